// The objects of a file as plain data, so that any thread can read any of them.
import { isFillerLine } from "../read/json/file.js";
import { isReading, type Outcome } from "../read/outcome.js";
import { decodeText, type Reading, type ReadOptions, read, readEach } from "../read/read.js";
import { InputError, type Place, UndecidedError } from "../run/errors.js";
import { InputFile, nameOf } from "./files.js";

/** One line of a file of JSON lines. */
interface LineEntry {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** One of the objects of a file that is read whole. Threads share its bytes, and each parses them once. */
interface PartEntry {
  readonly file: string;
  readonly id: number;
  readonly bytes: Uint8Array;
  readonly index: number;
  readonly count: number;
  /** Why the thread that opened the file could not read this object in time. */
  readonly undecided?: string;
}

export type Entry = LineEntry | PartEntry;

/** The objects of the two files last read whole, since `iso` walks through two at once. */
const parsed = new Map<number, readonly Outcome[]>();
let filesRead = 0;

/** Is told of each file that is read whole, and of each line of JSON, on the thread that opens the files. */
interface Watcher {
  whole(file: string, outcomes: readonly Outcome[]): void;
  line(file: string, text: string): void;
}

let watcher: Watcher | undefined;

export function watchFiles(next: Watcher): void {
  watcher = next;
}

/** One entry for each object of a file, or of standard input for "-". JSON lines stream, and are not parsed here. */
export async function* entriesOf(path: string, options: ReadOptions): AsyncGenerator<Entry> {
  const file = nameOf(path);
  let count = 0;
  try {
    for await (const entry of split(new InputFile(path), file, options)) {
      count++;
      yield entry;
    }
    if (count === 0) throw new InputError("there is no object in it");
  } catch (error) {
    throw error instanceof InputError ? error.at({ file }) : error;
  }
}

/** The object of an entry, under the options with which the entry was made. A fault names its file and line. */
export function readEntry(entry: Entry, options: ReadOptions): Reading {
  try {
    return "text" in entry ? read(entry.text, options) : readPart(entry, options);
  } catch (error) {
    throw error instanceof InputError ? error.at(placeOf(entry)) : error;
  }
}

export function placeOf(entry: Entry): Place {
  if ("line" in entry) return { file: entry.file, line: entry.line };
  return entry.count > 1 ? { file: entry.file, path: `object ${entry.index + 1}` } : { file: entry.file };
}

/** Whether this is known to be the only object of its file. */
export function isAlone(entry: Entry): boolean {
  return "count" in entry && entry.count === 1;
}

/** Such as "a.txt" or "many.jsonl, line 7". */
export function labelOf(entry: Entry): string {
  const { file, line, path } = placeOf(entry);
  return [file, line && `line ${line}`, path].filter(Boolean).join(", ");
}

async function* split(input: InputFile, file: string, options: ReadOptions): AsyncGenerator<Entry> {
  const start = await input.peek((bytes) => bytes.includes("\n"));
  // Only lines that end in the byte LF can be told apart before decoding. A zero byte marks UTF-16.
  const canStream = !start.includes(0) && (start.includes("\n") || !start.includes("\r"));
  if (canStream && isJsonLines(file, start.toString())) return yield* lineEntries(input.lines(), file);
  const bytes = await input.whole();
  const text = decodeText(bytes);
  if (isJsonLines(file, text)) return yield* lineEntries(text.split(text.includes("\n") ? "\n" : "\r"), file);
  const id = filesRead++;
  const outcomes = remember(id, readEach(text, options));
  const { length } = outcomes;
  watcher?.whole(file, outcomes);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  const reasons = outcomes.map((outcome) => (isReading(outcome) ? undefined : outcome.message));
  for (const [index, undecided] of reasons.entries())
    yield { file, id, bytes: shared, index, count: length, undecided };
}

/** By the file's name, or else by a whole JSON object on the first line. */
function isJsonLines(file: string, start: string): boolean {
  if (/\.(json|jsonl|ndjson)$/i.test(file)) return !/\.json$/i.test(file);
  const text = start.trimStart();
  const line = text.slice(0, text.indexOf("\n") + 1).trimEnd();
  return /^\{\s*"/.test(line) && line.endsWith("}") && line.split("{").length === line.split("}").length;
}

async function* lineEntries(lines: AsyncIterable<Buffer> | string[], file: string): AsyncGenerator<Entry> {
  let line = 0;
  for await (const content of lines) {
    const text = content.toString().replace(/^\uFEFF/, "");
    line++;
    if (isFillerLine(text)) continue;
    watcher?.line(file, text);
    yield { file, line, text };
  }
}

/** Another thread may run out of time where the first did not, even before it has split the file. */
function readPart({ id, bytes, index, count, undecided }: PartEntry, options: ReadOptions): Reading {
  if (undecided !== undefined) throw new UndecidedError(undecided);
  const outcomes = remember(id, parsed.get(id) ?? readEach(decodeText(bytes), options));
  const outcome =
    outcomes.length === count ? outcomes[index] : new UndecidedError("the time limit passed while reading");
  if (isReading(outcome)) return outcome;
  throw outcome;
}

function remember(id: number, outcomes: readonly Outcome[]): readonly Outcome[] {
  parsed.delete(id);
  parsed.set(id, outcomes);
  if (parsed.size > 2) parsed.delete([...parsed.keys()][0]);
  return outcomes;
}
