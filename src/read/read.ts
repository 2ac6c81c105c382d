import { InputError, UndecidedError } from "../run/errors.js";
import { checkFileSize } from "../run/limits.js";
import type { Structure } from "../solve/answers.js";
import { diagnosed } from "./diagnose.js";
import type { Input } from "./format.js";
import { READERS } from "./formats.js";
import { isReading, type Outcome } from "./outcome.js";
import type { Reading, ReadOptions } from "./reading.js";
import { decodeText, plainText } from "./text/decode.js";

export type { Origin, Reading, ReadOptions } from "./reading.js";
export { decodeText };

/** Only `full` gives a p-group as itself. */
type Graded = ReadOptions & { readonly full?: false };

/** The one object of a file, in any of the formats. */
export function read(input: string | Uint8Array, options?: Graded): Reading<Structure>;
export function read(input: string | Uint8Array, options: ReadOptions): Reading;
export function read(input: string | Uint8Array, options: ReadOptions = {}): Reading {
  const readings = readAll(input, options);
  if (readings.length === 1) return readings[0];
  throw new InputError(`expected one object, but found ${readings.length}`, { file: options.file });
}

/** The objects of a file, of which there is at least one. The format is recognised by content. */
export function readAll(input: string | Uint8Array, options?: Graded): Reading<Structure>[];
export function readAll(input: string | Uint8Array, options: ReadOptions): Reading[];
export function readAll(input: string | Uint8Array, options: ReadOptions = {}): Reading[] {
  return readEach(input, options).map((outcome) => {
    if (isReading(outcome)) return outcome;
    throw outcome;
  });
}

/** As {@link readAll}, but goes on after an object that is out of time. A file that cannot be split in time is one. */
export function readEach(input: string | Uint8Array, options: ReadOptions): Outcome[] {
  try {
    checkFileSize(input.length);
    const text = typeof input === "string" ? input : decodeText(input);
    return readText(text, options).map((outcome) => (isReading(outcome) ? withNoteOnEncoding(outcome) : outcome));
  } catch (error) {
    if (error instanceof UndecidedError) return [error];
    throw error instanceof InputError && options.file !== undefined ? error.at({ file: options.file }) : error;
  }
}

function withNoteOnEncoding(reading: Reading): Reading {
  const { object, warnings } = reading;
  const names = [object.name, ...((object.kind === "algebra" && object.basisNames) || [])];
  if (!names.some((name) => name?.includes("\ufffd"))) return reading;
  return {
    ...reading,
    warnings: [...warnings, "a name has characters that could not be read; save the file as UTF-8"],
  };
}

function readText(pasted: string, options: ReadOptions): Outcome[] {
  const raw = pasted.includes("```") ? pasted.replace(/^```\w*[ \t]*$/gm, "") : pasted;
  let plain: string | undefined;
  const input: Input = {
    raw,
    get text() {
      plain ??= plainText(raw);
      return plain;
    },
  };
  try {
    for (const reader of READERS) {
      const readings = reader(input, options);
      if (readings?.length) return readings;
      if (readings) break;
    }
    throw new InputError("found no algebra, bimap or group in any format that is read", { line: 1, column: 1 });
  } catch (error) {
    throw error instanceof InputError && !/^\s*\{\s*"/.test(raw) ? diagnosed(error, input.text) : error;
  }
}
