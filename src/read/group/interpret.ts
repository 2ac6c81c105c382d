import type { FinitePresentation } from "../../group/free-word.js";
import { gradedOfNamed } from "../../group/graded-group.js";
import { PGroup, primeField } from "../../group/p-group.js";
import { InputError } from "../../run/errors.js";
import { agreedField } from "../elements.js";
import { withinTimeLimit } from "../outcome.js";
import type { Reading, ReadOptions } from "../reading.js";
import { generatedGroup, type Permutations } from "./cycles.js";
import { polycyclicGroup, presentedGroup, type ResolvedGroup } from "./presented.js";

export interface PresentedGroup extends FinitePresentation {
  /** Whether generators commute unless a relation says otherwise. A later statement of a script may set it. */
  isPolycyclic: boolean;
}

export type ParsedGroup = (
  | ResolvedGroup
  | { readonly presented: PresentedGroup }
  | { readonly permutations: Permutations }
) & {
  readonly kind: "group";
  readonly name?: string;
  readonly encoded?: boolean;
};

/** The group itself under `full`, and otherwise gr G. */
export function interpretGroup(parsed: ParsedGroup, options: ReadOptions, earlier: readonly string[]): Reading {
  const prime = options.prime === undefined ? undefined : primeField(options.prime).p;
  const { presentation, notation, caveat } = resolve(parsed, prime, options);
  const itself = new PGroup(presentation, { name: parsed.name, notation });
  agreedField(itself.field, options.field);
  if ((prime ?? itself.prime) !== itself.prime) {
    throw new InputError(`this is a ${itself.prime}-group, but --prime ${prime} was given`);
  }
  const notes = caveat === undefined ? { warnings: earlier } : { warnings: [...earlier, caveat], caveat };
  if (options.full) return { object: itself, origin: { kind: "in full", asked: true }, ...notes };
  const group = gradedOfNamed(itself);
  return { object: group.algebra, origin: { kind: "group", group, itself, encoded: parsed.encoded }, ...notes };
}

function resolve(parsed: ParsedGroup, prime: number | undefined, options: ReadOptions): ResolvedGroup {
  if ("presentation" in parsed) return parsed;
  return withinTimeLimit(options, "finding a power-commutator presentation", () => {
    if ("permutations" in parsed) return generatedGroup(parsed.permutations);
    const { presented } = parsed;
    return presented.isPolycyclic ? polycyclicGroup(presented) : presentedGroup(presented, prime);
  });
}
