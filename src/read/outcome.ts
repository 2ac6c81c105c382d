// What comes of reading one object. Most take time in proportion to their text, but a few need a long computation.
import { UndecidedError } from "../run/errors.js";
import { Run } from "../run/run.js";
import type { Reading, ReadOptions } from "./reading.js";

/** An object for which the time ran out keeps its place among the others. */
export type Outcome = Reading | UndecidedError;

/** Does one of the long computations, which has the whole time limit to itself. */
export function withinTimeLimit<T>({ timeLimit }: ReadOptions, activity: string, work: () => T): T {
  if (timeLimit === undefined) return work();
  const run = new Run({ timeLimit });
  run.activity = activity;
  return run.within(work);
}

export function orUndecided<T>(read: () => T): T | UndecidedError {
  try {
    return read();
  } catch (error) {
    if (error instanceof UndecidedError) return error;
    throw error;
  }
}

export function isReading(outcome: Outcome): outcome is Reading {
  return !(outcome instanceof UndecidedError);
}

/** What concerns several objects is said once, with the first that was read. */
export function withWarnings<T extends Outcome>(outcomes: readonly T[], warnings: readonly string[]): T[] {
  const first = outcomes.findIndex(isReading);
  return outcomes.map((outcome, n) =>
    n === first && isReading(outcome) ? { ...outcome, warnings: [...warnings, ...outcome.warnings] } : outcome,
  );
}
