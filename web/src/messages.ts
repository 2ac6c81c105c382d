// What the page and its worker say to each other.
import type { IntegerFactors } from "../../src/field/factor-integer.js";
import type { Place } from "../../src/run/errors.js";

export type Side = "A" | "B";

/** The form of options, as typed. */
export interface Options {
  readonly field: string;
  readonly prime: string;
  readonly set: string;
  readonly topDegree: string;
  readonly as: string;
  readonly gr: boolean;
  readonly full: boolean;
  readonly lookup: boolean;
}

/** Everything that the user has entered. B may be blank. */
export interface Input extends Readonly<Record<Side, string>> {
  readonly options: Options;
}

export type Request =
  | { readonly task: "describe"; readonly input: Input; readonly side: Side }
  | { readonly task: "disguise"; readonly input: Input; readonly seed: number }
  | { readonly task: "solve"; readonly input: Input };

/** A result as the files that the command line would print, by their extensions. */
export type Downloads = Readonly<Record<"json" | "g" | "m", Blob>>;

export interface Description {
  readonly kind: "description";
  readonly summary: string;
  readonly warnings: readonly string[];
}

export interface Fault {
  readonly kind: "fault";
  readonly reason: string;
  readonly place: Place;
  /** Absent if the fault is in neither text alone. */
  readonly side?: Side;
}

export interface Verdict {
  readonly kind: "verdict";
  readonly status: "isomorphic" | "not isomorphic" | "undecided";
  /** Such as "as graded algebras", if the verdict is only about those. */
  readonly restriction?: string;
  readonly reason: string;
  readonly scope?: string;
  /** The images of A's basis, or of its generators if it is a group. */
  readonly map?: string;
  readonly downloads: Downloads;
}

export interface Group extends IntegerFactors {
  readonly kind: "group";
  readonly title: string;
  readonly order: bigint;
  readonly scope?: string;
  readonly generatorCount: number;
  readonly generators: string;
  readonly downloads: Downloads;
}

export interface Picture {
  readonly kind: "picture";
  readonly name: string;
  readonly title: string;
  readonly svg: string;
}

export type Reply =
  | Description
  | Fault
  | Verdict
  | Group
  | Picture
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "progress"; readonly activity: string }
  | { readonly kind: "done" };
