// The nuclei and the centroid of a system, which several methods ask for. Each is found once, or not within a budget.
import { arrowsBetween, nucleus } from "../bimap/rings.js";
import type { MatrixSpace } from "../linear/matrix-space.js";
import { homomorphisms } from "../ring/homomorphisms/homomorphisms.js";
import { centralFields } from "../ring/structure/centre.js";
import type { SimpleFactor } from "../ring/structure/simple-factor.js";
import type { Random } from "../run/random.js";
import type { Leg, System } from "./system.js";

/** The adjoints of a leg's forms, as pairs of maps on their rows and columns. */
export function nucleusOfLeg(system: System, leg: Leg, random: Random, budget?: number): MatrixSpace | undefined {
  const { product, axes } = leg;
  return once(system, `${product} ${axes}`, budget, () =>
    nucleus(system.products[product].tensor.select(axes), [1, 2], random, budget),
  );
}

/** The fields in the centre of that ring, unless it is just the scalars. */
export function centralFieldsOfLeg(system: System, leg: Leg, random: Random, budget?: number): readonly SimpleFactor[] {
  const ring = nucleusOfLeg(system, leg, random, budget);
  return ring && ring.dimension > 1 ? centralFields(ring, random) : [];
}

/** The tuples x of linear maps, one on each space, with (u x)·v = u·(v x) = (u·v) x in every product. */
export function centroidOf(system: System, random: Random, budget?: number): MatrixSpace | undefined {
  return once(system, "centroid", budget, () => {
    const arrows = system.products.flatMap(({ left, right, target, tensor }) => [
      ...arrowsBetween(tensor, tensor, [0, 2], left, target),
      ...arrowsBetween(tensor, tensor, [1, 2], right, target),
    ]);
    const vertices = system.spaces.map(({ dimension }) => ({ dimension }));
    return homomorphisms(system.field, vertices, arrows, random, budget);
  });
}

/** A number is a budget that did not suffice. */
const known = new WeakMap<System, Map<string, MatrixSpace | number>>();

function once(
  system: System,
  key: string,
  budget: number | undefined,
  find: () => MatrixSpace | undefined,
): MatrixSpace | undefined {
  const rings = known.get(system) ?? new Map<string, MatrixSpace | number>();
  known.set(system, rings);
  const earlier = rings.get(key) ?? 0;
  if (typeof earlier !== "number") return earlier;
  if (budget !== undefined && budget <= earlier) return undefined;
  const ring = find();
  rings.set(key, ring ?? budget ?? 0);
  return ring;
}
