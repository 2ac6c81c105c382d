import type { Outcome } from "./outcome.js";
import type { ReadOptions } from "./reading.js";

/** A user's file, as the formats see it. */
export interface Input {
  /** As it was decoded. */
  readonly raw: string;
  /** With one kind of line end and of space. */
  readonly text: string;
}

/** Gives the objects of a file, or nothing if its content is not in this format. */
export type FormatReader = (input: Input, options: ReadOptions) => Outcome[] | undefined;
