// A journal is a header and then one line for each finished key, order or comparison, in any order. The thread that
// finishes a step appends its line at once. A line starts with its newline and its checksum, so a torn one spoils
// no other: it is skipped, and its step is done again. Journals with equal headers may be joined by `cat`.
import { appendFileSync, closeSync, fstatSync, openSync, readSync } from "node:fs";
import { KEY_METHOD } from "../../classify/key.js";
import type { Fact, Form } from "../../classify/sorter.js";
import { InputError } from "../../run/errors.js";
import { InputFile } from "../files.js";
import { digestOf } from "./items.js";

const FORMAT = "isograd-journal/1";
/** Every header starts so, and no step holds this, since quotes within a string are escaped. */
const HEADER_START = Buffer.from('{"format":"isograd-journal/');
const MAX_HEADER_BYTES = 4096;

export interface KeyFact {
  readonly about: "key";
  readonly object: number;
  readonly key: string;
  /** Null if the object has none. Release 0.1.0 did not look for one. */
  readonly form?: Form | null;
}

/** Maps are JSON texts. */
export type Step = KeyFact | Fact<string>;

/** What a run must share with the one that wrote the journal, by the words that a refusal uses for it. */
export type Identity = Readonly<Record<string, string | number | boolean>>;

export function headerOfClassification(identity: Identity): Identity {
  return headerFor({ "key method": KEY_METHOD, ...identity });
}

export function headerFor(identity: Identity): Identity {
  return { format: FORMAT, ...identity };
}

/** Opens the journal of this run for appending, and creates it if need be. */
export function openJournal(path: string, header: Identity): number {
  const line = `${JSON.stringify(header)}\n`;
  const descriptor = openSync(path, "a+");
  try {
    const bytes = Buffer.alloc(Math.min(MAX_HEADER_BYTES, fstatSync(descriptor).size));
    const start = bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, bytes.length, 0));
    if (line.startsWith(start)) appendFileSync(descriptor, line.slice(start.length));
    else if (!start.startsWith(line)) throw new InputError(objectionTo(start, header), { file: path });
    return descriptor;
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

function objectionTo(start: string, header: Identity): string {
  const found = parsedOrEmpty(start.split("\n", 1)[0]);
  if (!String(found.format).startsWith("isograd-journal/")) return "this is not a journal, and is left as it is";
  const difference = Object.keys(header).find((name) => found[name] !== header[name]) ?? "header";
  return `this journal is of a run whose ${difference} was different; repeat that run, or name a new journal`;
}

function parsedOrEmpty(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

export function record(descriptor: number, step: Step, timeLimit: number | undefined): void {
  appendLine(descriptor, JSON.stringify(isUndecided(step) ? { ...step, timeLimit } : step));
}

export function appendLine(descriptor: number, text: string): void {
  appendFileSync(descriptor, `\n${digestOf(text)} ${text}`);
}

/** The text of a line, unless it is torn. */
export function textOf(bytes: Buffer): string | undefined {
  const line = bytes.toString();
  const text = line.slice(line.indexOf(" ") + 1);
  return line.startsWith(`${digestOf(text)} `) ? text : undefined;
}

/** The lines of a journal without its headers, each with its position in bytes. Refuses any header but the given one. */
export async function* linesIn(path: string, header: Identity): AsyncGenerator<{ bytes: Buffer; start: number }> {
  const expected = JSON.stringify(header);
  let [line, start] = [0, 0];
  for await (const bytes of new InputFile(path).lines()) {
    // A journal has no final newline, so `cat` puts the next header at the end of its last line.
    const end = line++ === 0 ? 0 : bytes.indexOf(HEADER_START);
    for (const found of end < 0 ? [] : bytes.toString("utf8", end).split(/(?=\{"format":)/)) {
      if (expected.startsWith(found)) continue;
      throw new InputError(objectionTo(found, header), { file: path, line: line > 1 ? line : undefined });
    }
    yield { bytes: end < 0 ? bytes : bytes.subarray(0, end), start };
    start += bytes.length + 1;
  }
}

/** The finished steps, but for those that ran out of less time than there is now. */
export async function* stepsIn(
  path: string,
  header: Identity,
  timeLimit = Number.POSITIVE_INFINITY,
): AsyncGenerator<Step> {
  for await (const { bytes } of linesIn(path, header)) {
    const text = textOf(bytes);
    if (text === undefined) continue;
    const step: Step & { timeLimit?: number } = JSON.parse(text);
    if ((step.timeLimit ?? timeLimit) >= timeLimit) yield step;
  }
}

function isUndecided(step: Step): boolean {
  return step.about !== "key" && step.status === "undecided";
}
