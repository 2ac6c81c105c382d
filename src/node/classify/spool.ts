// The input is read once and may be a pipe, but comparisons need its objects again. They wait on disk, not in memory.
import { appendFileSync, closeSync, mkdtempSync, openSync, readSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ReadOptions } from "../../read/read.js";
import type { Subject } from "../../solve/answers.js";
import { type Item, readItem } from "./items.js";

const BUFFERED_BYTES = 2 ** 20;
/** Items are mostly wanted in order, and reading this much costs about as much as reading one. */
const READ_BYTES = 2 ** 15;
const [OPEN_OBJECT, NEWLINE] = Buffer.from("{\n");

/** What any thread needs to read a spool. */
export interface SpoolHandle {
  readonly descriptor: number;
  /** Item n is the `extents[2n + 1]` bytes from `extents[2n]`. */
  readonly extents: Float64Array;
}

export interface Loaded {
  readonly object: Subject;
  /** Where it came from. */
  readonly label: string;
}

export interface Title {
  readonly name: string | undefined;
  readonly label: string;
}

export class Spool {
  private readonly descriptor: number;
  private readonly places: number[] = [];
  private readonly buffer = Buffer.allocUnsafe(BUFFERED_BYTES);
  private written = 0;
  private size = 0;
  private last = 0;

  /** The file loses its name at once, so that not even a killed process leaves it behind. */
  constructor() {
    const folder = mkdtempSync(join(tmpdir(), "isograd-"));
    this.descriptor = openSync(join(folder, "spool"), "a+");
    rmSync(folder, { recursive: true });
  }

  add(item: Item): void {
    const record = recordOf(item);
    // A unit of UTF-16 takes at most three bytes.
    if (this.size - this.written + 3 * record.length > BUFFERED_BYTES) this.flush();
    const start = this.size;
    if (3 * record.length <= BUFFERED_BYTES) this.size += this.buffer.write(record, this.size - this.written);
    else {
      appendFileSync(this.descriptor, record);
      this.written = this.size += Buffer.byteLength(record);
    }
    this.places.push(item.number, start, this.size - start);
    this.last = Math.max(this.last, item.number);
  }

  /** Ends the writing. */
  seal(): SpoolHandle {
    this.flush();
    const extents = new Float64Array(new SharedArrayBuffer(16 * (this.last + 1)));
    const places = this.places.splice(0);
    for (let at = 0; at < places.length; at += 3) {
      extents[2 * places[at]] = places[at + 1];
      extents[2 * places[at] + 1] = places[at + 2];
    }
    return { descriptor: this.descriptor, extents };
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private flush(): void {
    appendFileSync(this.descriptor, this.buffer.subarray(0, this.size - this.written));
    this.written = this.size;
  }
}

/** An item as JSON, but a line follows its place as it is, since escaping it would cost more than all the rest. */
function recordOf(item: Item): string {
  if (item.kind !== "line") return JSON.stringify(item);
  const { file, line, text } = item.entry;
  return `${JSON.stringify([item.label, file, line])}\n${text}`;
}

function itemOf(record: Buffer, number: number): Item {
  if (record[0] === OPEN_OBJECT) return JSON.parse(record.toString());
  const end = record.indexOf(NEWLINE);
  const [label, file, line] = JSON.parse(record.toString("utf8", 0, end));
  return { number, label, kind: "line", entry: { file, line, text: record.toString("utf8", end + 1) } };
}

/** Gives the items by their numbers. */
export function readerOf({ descriptor, extents }: SpoolHandle): (number: number) => Item {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  let [from, to] = [0, 0];
  return (number) => {
    const [start, length] = [extents[2 * number], extents[2 * number + 1]];
    if (length > READ_BYTES) {
      const bytes = Buffer.allocUnsafe(length);
      return itemOf(bytes.subarray(0, readSync(descriptor, bytes, 0, length, start)), number);
    }
    if (start < from || start + length > to) {
      to = start + readSync(descriptor, buffer, 0, READ_BYTES, start);
      from = start;
    }
    return itemOf(buffer.subarray(start - from, start - from + length), number);
  };
}

export function loaderOf(spool: SpoolHandle, options: ReadOptions): (number: number) => Loaded {
  const itemAt = readerOf(spool);
  return (number) => {
    const item = itemAt(number);
    return { object: readItem(item, options).object, label: item.label };
  };
}

/** An object is read again only if `names` does not say what its name is, or that it has none. */
export function titlesOf(
  spool: SpoolHandle,
  options: ReadOptions,
  names: ReadonlyMap<number, string | undefined>,
): (number: number) => Title {
  const itemAt = readerOf(spool);
  return (number) => {
    const item = itemAt(number);
    return { name: names.has(number) ? names.get(number) : readItem(item, options).object.name, label: item.label };
  };
}
