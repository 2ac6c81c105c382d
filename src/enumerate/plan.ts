// A list is made in parts, which may be done in any order and by any thread. A part is the subspaces of one step that
// grow from one subspace of the dimension below.
import { checkpoint } from "../run/run.js";
import type { Subject } from "../solve/answers.js";
import { checkLength, massOf } from "./estimate.js";
import type { Address, Family } from "./families/family.js";

/** A step as plain data, with the right side of its identity. */
export interface PlannedStep {
  readonly address: Address;
  readonly title: string;
  readonly parts: number;
  /** The number of all its subspaces, by formula. */
  readonly candidates: bigint;
  readonly mass: number;
  /** Equal in two runs of one list only if they cut the step into the same parts, but for a chance of 2^-32. */
  readonly fingerprint: number;
}

export interface Part {
  /** The position of the step in the plan. */
  readonly step: number;
  readonly address: Address;
  readonly index: number;
}

/** One class of a list. */
export interface ListedClass {
  readonly object: Subject;
  /** The order of its automorphism group. */
  readonly order: bigint;
}

/** What a part has found. */
export interface Tally {
  readonly classes: number;
  /** The sum of the lengths of their orbits. */
  readonly covered: bigint;
}

/** Finds everything that the classes of the list grow from, and none of the classes themselves. */
export function planOf(family: Family): PlannedStep[] {
  let total = 0;
  return Array.from(family.steps(), (step) => {
    checkpoint();
    const { address, title, orbits, dimension } = step;
    const candidates = orbits.candidates(dimension);
    const mass = massOf(step);
    total += mass;
    checkLength(Math.log10(total));
    const fingerprint = orbits.fingerprint(dimension);
    return { address, title, parts: orbits.parts(dimension), candidates, mass, fingerprint };
  });
}

export function* partsOf(plan: readonly PlannedStep[]): Generator<Part> {
  for (const [step, { address, parts }] of plan.entries()) {
    for (let index = 0; index < parts; index++) yield { step, address, index };
  }
}

/** Does one part. Without `visit`, its objects are never made. */
export function doPart(family: Family, { address, index }: Part, visit?: (found: ListedClass) => void): Tally {
  checkpoint();
  const { orbits, dimension, kernel, objectOf } = family.stepAt(address);
  let [classes, covered] = [0, 0n];
  for (const { basis, order } of orbits.part(dimension, index)) {
    classes++;
    covered += orbits.action.order / order;
    visit?.({ object: objectOf(basis), order: order * kernel });
  }
  return { classes, covered };
}
