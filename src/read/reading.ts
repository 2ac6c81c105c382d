import type { Equivalence } from "../bimap/bimap.js";
import type { GradedGroup } from "../group/graded-group.js";
import type { PGroup } from "../group/p-group.js";
import type { Structure, Subject } from "../solve/answers.js";

export interface ReadOptions {
  /** The order of the field. A file that names another is refused. */
  readonly field?: number;
  /** The p for which a presentation stands for its largest p-quotient. By default it is inferred. */
  readonly prime?: number;
  /** The values of a table's parameters, such as `{ a: "-1/2" }`. The value "all" runs through the field. */
  readonly set?: Readonly<Record<string, string>>;
  /** Which maps of a bimap count, whatever the file says. */
  readonly as?: Equivalence;
  /** Forget any degrees, and take the associated graded algebra. */
  readonly gr?: boolean;
  /** Take the object as itself, so that every isomorphism counts: an algebra is put in degree 0, and a p-group is not replaced by gr G. */
  readonly full?: boolean;
  /** Cut a quotient of a polynomial ring off above this degree. */
  readonly topDegree?: number;
  /** Take lists of numbers as the look-up tables of quadratic maps over GF(2). */
  readonly lookup?: boolean;
  /** In seconds, for each Gröbner basis, p-quotient or permutation group. Past it an `UndecidedError` is thrown. */
  readonly timeLimit?: number;
  /** The name of the file, for messages. */
  readonly file?: string;
}

/** How an object was obtained from what the file describes. */
export type Origin =
  /** A bimap, or an algebra with the degrees that the file gives. */
  | { readonly kind: "given" }
  /** The file's algebra on the file's basis, graded so that degree 1 generates it. */
  | { readonly kind: "natural grading" }
  /** The file's p-group, or its algebra in degree 0: because `full` was asked for, or else because it has no grading, for a reason. */
  | { readonly kind: "in full"; readonly asked: boolean; readonly reason?: string }
  /** gr A, by the powers of the Jacobson radical or by the lower central series. */
  | { readonly kind: "associated graded"; readonly filtration: "radical" | "lower central series" }
  /** gr G for a p-group, which is `encoded` if it came as the numbers of `PcGroupCode` or `PCGroup`. */
  | { readonly kind: "group"; readonly group: GradedGroup; readonly itself?: PGroup; readonly encoded?: boolean };

export interface Reading<S extends Subject = Subject> {
  readonly object: S;
  /** What the object stands for, so that output can say exactly what was decided. */
  readonly origin: Origin;
  readonly warnings: readonly string[];
  /** What every answer must add, such as that a presentation was replaced by its largest p-quotient. */
  readonly caveat?: string;
  /** The options that only some files have a use for, and this one had: `"set a"`, `"topDegree"` or `"lookup"`. */
  readonly used?: readonly string[];
}

/** The library's names for these two leave p-groups out unless asked, so that a program need not expect one. */
export type GradedReading<S extends Subject = Structure> = Reading<S>;
export type GradedReadOptions = Omit<ReadOptions, "full">;
