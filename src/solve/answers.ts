import type { GradedAlgebra } from "../algebra/algebra.js";
import type { Bimap, Isotopism } from "../bimap/bimap.js";
import type { PGroup } from "../group/p-group.js";
import type { Matrix } from "../linear/matrix.js";
import type { Counters, RunOptions } from "../run/run.js";
import type { Heuristic } from "../search/heuristics.js";

/** Vector spaces with products among them. */
export type Structure = GradedAlgebra | Bimap;

/** What the solvers compare. */
export type Subject = Structure | PGroup;

/** One matrix for an algebra, and three for a bimap. Row i of a p-group's holds the exponents of the image of g_i. */
export type MapOf<S extends Subject> = S extends Bimap ? Isotopism : Matrix;

export interface FullOption {
  /** Every isomorphism counts: an algebra's degrees need not be kept. It changes nothing for a bimap. */
  readonly full?: boolean;
}

export interface SolveOptions extends RunOptions, FullOption {
  /** Heuristics to turn off. No answer depends on them. */
  readonly without?: readonly Heuristic[];
}

export interface Effort {
  readonly seconds: number;
  readonly counters: Readonly<Counters>;
}

export type IsomorphismResult<M> = Effort &
  (
    | { readonly status: "isomorphic"; readonly map: M }
    | { readonly status: "not isomorphic"; readonly reason: string }
    | { readonly status: "undecided"; readonly reason: string }
  );

export interface AutomorphismGroup<M> extends Effort {
  readonly order: bigint;
  readonly generators: readonly M[];
  /** Present if the group was found by lifting: for an object taken in full, or an algebra in degree 0. */
  readonly gr?: ActionOnGr;
}

/** Both questions about one object, answered without a check. What one answer finds out is kept for the next. */
export interface Method<S extends Subject> {
  automorphisms(): Omit<AutomorphismGroup<MapOf<S>>, keyof Effort>;
  /** An isomorphism, or the reason that there is none. */
  isomorphismTo(other: S): MapOf<S> | string;
}

/** What the whole automorphism group of an object X does to gr X. The kernel of the action is a p-group. */
export interface ActionOnGr {
  /** The dimensions of the nonzero layers of the filtration, from the top. */
  readonly layers: readonly number[];
  /** The order of the group induced on gr X. */
  readonly order: bigint;
  /** Its index in the group of all graded automorphisms of gr X. */
  readonly index: bigint;
  /** Present for a p-group, where only those count that keep the p-th power maps. */
  readonly withPowerMaps?: true;
}

/** The group that the automorphisms induce on one component of an algebra, or on one leg of a bimap. */
export interface InducedGroup {
  /** Such as "degree 2" or "U0". */
  readonly space: string;
  readonly dimension: number;
  readonly order: bigint;
}
