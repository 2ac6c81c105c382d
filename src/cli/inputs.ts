// Reading the files that a command is given, with their warnings and faults printed.

import { type Entry, entriesOf, labelOf, placeOf, readEntry } from "../node/entries.js";
import { nameOf } from "../node/files.js";
import type { Reading, ReadOptions } from "../read/read.js";
import { InputError } from "../run/errors.js";
import type { Structure, Subject } from "../solve/answers.js";
import { reportError } from "./exit-status.js";
import type { ReadFlags } from "./options.js";
import { warn } from "./output.js";

/** The reader's options alone, as plain data. */
export function readOptionsOf({
  field,
  set,
  as,
  gr,
  full,
  topDegree,
  lookup,
  prime,
  timeLimit,
}: ReadFlags): ReadOptions {
  return { field, set, as, gr, full, topDegree, lookup, prime, timeLimit };
}

/** The one object of a file, or of standard input for "-". */
export async function readOne(path: string, flags: ReadFlags): Promise<Reading> {
  const options = readOptionsOf(flags);
  const entries: Entry[] = [];
  for await (const entry of entriesOf(path, options)) {
    if (entries.push(entry) > 1) throw new InputError("expected one object, but found more", { file: nameOf(path) });
  }
  return readAndWarn(entries[0], options);
}

/** As {@link readOne}, but a p-group gives gr G. */
export async function readStructure(path: string, flags: ReadFlags): Promise<Structure> {
  const { object, origin } = await readOne(path, { ...flags, full: undefined });
  if (origin.kind === "group") warn(`${nameOf(path)}: taking the graded Lie algebra gr G of the group`);
  return object as Structure;
}

/**
 * Visits the objects of the files in turn. A fault in a file or an object is reported with its place, and the
 * others are still visited.
 */
export async function forEachReading(
  paths: readonly string[],
  flags: ReadFlags,
  visit: (reading: Reading, entry: Entry) => void,
): Promise<void> {
  const options = readOptionsOf(flags);
  const visitEntry = (entry: Entry): void => {
    try {
      visit(readAndWarn(entry, options), entry);
    } catch (error) {
      reportError(error instanceof InputError ? error.at(placeOf(entry)) : error);
    }
  };
  for (const path of paths) {
    try {
      for await (const entry of entriesOf(path, options)) visitEntry(entry);
    } catch (error) {
      reportError(error);
    }
  }
}

/**
 * What `convert` and `make disguise` write. A p-group stays itself, unless gr G is asked for. `PcGroupCode` and
 * `PCGroup` have always given gr G there, and need --full.
 */
export function objectToWrite({ object, origin }: Reading, entry: Entry, { gr }: ReadFlags): Subject {
  if (origin.kind !== "group" || gr) return object;
  if (origin.itself && !origin.encoded) return origin.itself;
  warn(`${labelOf(entry)}: writing the graded Lie algebra gr G of the group; --full writes the group itself`);
  return object;
}

function readAndWarn(entry: Entry, options: ReadOptions): Reading {
  const reading = readEntry(entry, options);
  for (const warning of reading.warnings) warn(`${labelOf(entry)}: warning: ${warning}`);
  return reading;
}
