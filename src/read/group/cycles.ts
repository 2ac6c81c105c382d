import { knownConsistent } from "../../group/consistency.js";
import type { Permutation } from "../../group/permutation.js";
import { permutationGroup } from "../../group/permutation-group.js";
import { InputError } from "../../run/errors.js";
import { inCycles } from "./notations.js";
import type { ResolvedGroup } from "./presented.js";

/** The generators times the points that they move. */
const MAX_IMAGES = 2 ** 24;

/** A permutation as the image of each point that it moves. */
export type Moves = ReadonlyMap<number, number>;

export function movesOf(cycles: readonly (readonly number[])[]): Moves {
  const moves = new Map<number, number>();
  for (const cycle of cycles) {
    for (const [at, point] of cycle.entries()) {
      if (moves.has(point))
        throw new InputError(`the cycles of a permutation must be disjoint, but ${point} is repeated`);
      moves.set(point, cycle[(at + 1) % cycle.length]);
    }
  }
  return moves;
}

/** The permutation with these images of 1, 2, …. */
export function movesTo(images: readonly number[]): Moves {
  if (new Set(images).size < images.length || images.some((image) => image < 1 || image > images.length)) {
    throw new InputError(`the images are not a permutation of 1, …, ${images.length}`);
  }
  return new Map(images.map((image, at) => [at + 1, image]));
}

/** The permutations on the points that any of them moves, which are numbered in the order of their labels. */
export function onCommonPoints(all: readonly Moves[]): { labels: number[]; permutations: Permutation[] } {
  const labels = [...new Set(all.flatMap((moves) => [...moves.keys()]))].sort((a, b) => a - b);
  if (labels.length * all.length > MAX_IMAGES) {
    throw new InputError(`the generators times their points are above the limit of ${MAX_IMAGES.toLocaleString("en")}`);
  }
  const points = new Map(labels.map((label, point) => [label, point]));
  const permutations = all.map((moves) =>
    Int32Array.from(labels, (label) => points.get(moves.get(label) ?? label) ?? 0),
  );
  return { labels, permutations };
}

export interface Permutations {
  readonly generators: readonly Moves[];
  readonly names?: readonly (string | undefined)[];
}

export function generatedGroup({ generators, names = [] }: Permutations): ResolvedGroup {
  const { labels, permutations } = onCommonPoints(generators);
  const group = permutationGroup(permutations);
  return { presentation: knownConsistent(group.presentation), notation: inCycles(group, labels, names) };
}
