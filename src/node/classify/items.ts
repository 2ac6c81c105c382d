// The objects of several files as numbered texts, which can be stored and read again in any order.
import { createHash } from "node:crypto";
import { readJson } from "../../read/json/read.js";
import type { Origin, Reading, ReadOptions } from "../../read/read.js";
import { InputError, UndecidedError } from "../../run/errors.js";
import { toJson } from "../../write/json.js";
import { type Entry, entriesOf, labelOf, readEntry } from "../entries.js";
import { nameOf } from "../files.js";

export type Item = {
  /** Counts objects across the files from 1, bad ones included. */
  readonly number: number;
  readonly label: string;
} & (
  | { readonly kind: "line"; readonly entry: Extract<Entry, { readonly text: string }> }
  | {
      readonly kind: "parsed";
      readonly json: string;
      readonly warnings: readonly string[];
      readonly origin?: Origin["kind"];
      readonly caveat?: string;
    }
  | { readonly kind: "fault"; readonly message: string; readonly isUndecided?: boolean }
);

/** Lines of JSON are not parsed here. A file that cannot be read, or the rest of one, counts as one bad object. */
export async function* itemsOf(paths: readonly string[], options: ReadOptions): AsyncGenerator<Item> {
  let number = 1;
  for (const path of paths) {
    try {
      for await (const entry of entriesOf(path, options)) yield itemOf(entry, number++, options);
    } catch (error) {
      yield faultOf(error, number++, nameOf(path));
    }
  }
}

function itemOf(entry: Entry, number: number, options: ReadOptions): Item {
  const label = labelOf(entry);
  if ("text" in entry) return { number, label, kind: "line", entry };
  try {
    const { object, origin, warnings, caveat } = readEntry(entry, options);
    return {
      number,
      label,
      kind: "parsed",
      json: JSON.stringify(toJson(object)),
      warnings,
      origin: origin.kind,
      caveat,
    };
  } catch (error) {
    return faultOf(error, number, label);
  }
}

function faultOf(error: unknown, number: number, label: string): Item {
  if (error instanceof UndecidedError)
    return { number, label, kind: "fault", message: error.message, isUndecided: true };
  if (!(error instanceof InputError)) throw error;
  return { number, label, kind: "fault", message: error.message };
}

export function readItem(item: Item, options: ReadOptions): Pick<Reading, "object" | "warnings"> {
  if (item.kind === "fault") throw new (item.isUndecided ? UndecidedError : InputError)(item.message);
  return item.kind === "line"
    ? readEntry(item.entry, options)
    : { object: readJson(item.json), warnings: item.warnings };
}

/** Whether the item is a p-group that is taken as gr G. Lines of JSON for other kinds are still not parsed. */
export function standsForGroup(item: Item, options: ReadOptions): boolean {
  if (item.kind !== "line") return item.kind === "parsed" && item.origin === "group";
  if (options.full || /"kind"\s*:\s*"(?:algebra|bimap)"/.test(item.entry.text)) return false;
  try {
    return readEntry(item.entry, options).origin.kind === "group";
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether the item is a table with no grading, which is taken in full unasked. JSON always gives degrees. */
export function lacksGrading(item: Item, options: ReadOptions): boolean {
  return !options.full && item.kind === "parsed" && item.origin === "in full";
}

/** Tells apart items that may be different objects. File names play no part, since they vary between machines. */
export function digestOfItem(item: Item, options: ReadOptions): string {
  if (item.kind === "fault") return digestOf("");
  if (item.kind === "line")
    return digestOf(JSON.stringify({ ...options, timeLimit: undefined }) + item.entry.text.trim());
  return digestOf(options.full ? `full ${item.json}` : item.json);
}

/** Tells apart whole inputs, by the digests of their items in turn. */
export class InputDigest {
  private readonly hash = createHash("sha256");

  static async of(paths: readonly string[], options: ReadOptions): Promise<string> {
    const whole = new InputDigest();
    for await (const item of itemsOf(paths, options)) whole.add(digestOfItem(item, options));
    return whole.finish();
  }

  add(digest: string): void {
    this.hash.update(digest);
  }

  finish(): string {
    return this.hash.digest("hex");
  }
}

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
