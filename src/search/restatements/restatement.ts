import { branchCost } from "../choices/cost.js";
import type { Setting } from "../context.js";
import type { Heuristic } from "../heuristics.js";
import type { Group } from "../path.js";
import type { Product, Space, Summand, System, SystemMap } from "../system.js";

/**
 * For a recipe that applies only where the plain search is known to be weak. Measured on polynomial rings over GF(2) with
 * one relation.
 */
export const SURE_SHARES = 32;

/** A nucleus that takes longer than this many branches to find is too large to be of use. Most take a tenth of it. */
const NUCLEUS_IN_BRANCHES = 400;

/** Declares the work of finding a nucleus or the centroid, and returns the most that may go into it. */
export function nucleusBudget({ allowance }: Setting, system: System): number {
  const budget = NUCLEUS_IN_BRANCHES * branchCost(system);
  allowance.spend(budget / 8);
  return budget;
}

/** Both questions about one system. */
export interface Solver {
  automorphisms(): Group;
  /** An isomorphism, or the reason that there is none. */
  isomorphismTo(other: System): SystemMap | string;
}

/** A system made from another, and the way back for maps. */
export interface Restated {
  readonly system: System;
  /**
   * The isomorphism of the original systems that one of the restated systems stands for, from the first to this one.
   * Only a restatement that forgets something can find that there is none.
   */
  restore(map: SystemMap): SystemMap | undefined;
}

/** A system put in other words, in a way that can be repeated on any system with its outline. */
export interface Restatement {
  readonly own: Restated;
  /**
   * Another system put in the same words, in each way that an isomorphism might need; or the invariant in which it
   * differs; or nothing, if that did not succeed.
   */
  of(other: System): readonly Restated[] | string | undefined;
  /**
   * If the restatement made a choice: automorphisms of the original that carry it to all others, and their number.
   * Nothing if these cannot be proved complete.
   */
  readonly conjugates?: (
    solver: Solver,
  ) => { readonly generators: readonly SystemMap[]; readonly count: bigint } | undefined;
  /** If the recipe is racing and its questions come down to smaller systems: the solver that puts their answers together. */
  readonly divide?: (solverOf: (part: System) => Solver) => Solver;
}

/** A way to restate systems. */
export interface Recipe {
  readonly heuristic: Heuristic;
  /** To follow "searching for an isomorphism". */
  readonly manner: string;
  /** Whether the search is to be wary of blind branching. */
  readonly wary?: boolean;
  /** Whether it adds forms that are likely to make the problem linear, so that this is tried before any choice. */
  readonly linear?: boolean;
  /** Whether the restated system may need restating in its turn, and so gets a race of its own. */
  readonly racing?: boolean;
  /** How many shares of work it gets, if not one. */
  readonly shares?: number;
  /** Nothing if it does not apply. It declares its work to the allowance, and is run again if that runs out. */
  restate(setting: Setting, system: System): Restatement | undefined;
}

export function unchanged(system: System): Restatement {
  const of = (other: System): Restated => ({ system: other, restore: (map) => map });
  return { own: of(system), of: (other) => [of(other)] };
}

/** Further spaces, numbered after a system's own, and products that involve them. */
export interface Additions {
  readonly spaces: readonly Space[];
  readonly products: readonly Product[];
  /** A decomposition of all the spaces, old and new. */
  readonly summands?: readonly Summand[];
}

/**
 * Adds structure that the system determines. Each isomorphism must extend to the new spaces in exactly one way, so that
 * nothing changes but what the search can see. For another system `derive` may name the invariant in which it differs.
 */
export function enlargement(
  system: System,
  additions: Additions,
  derive: (other: System) => Additions | string,
): Restatement {
  const enlarge = ({ field, spaces, products }: System, more: Additions): Restated => ({
    system: {
      field,
      spaces: [...spaces, ...more.spaces],
      products: [...products, ...more.products],
      summands: more.summands,
    },
    restore: (map) => map.slice(0, spaces.length),
  });
  return {
    own: enlarge(system, additions),
    of(other) {
      const more = derive(other);
      return typeof more === "string" ? more : [enlarge(other, more)];
    },
  };
}
