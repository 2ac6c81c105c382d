// The nuclei of a system, which several methods ask for. Each is found once.
import { nucleus } from "../bimap/rings.js";
import type { MatrixSpace } from "../linear/matrix-space.js";
import { centralFields } from "../ring/structure/centre.js";
import type { SimpleFactor } from "../ring/structure/simple-factor.js";
import type { Random } from "../run/random.js";
import type { Leg, System } from "./system.js";

/** A number is a budget that did not suffice. */
const known = new WeakMap<System, Map<string, MatrixSpace | number>>();

/** The adjoints of a leg's forms, as pairs of maps on their rows and columns, unless that takes more than `budget`. */
export function nucleusOfLeg(
  system: System,
  { product, axes }: Leg,
  random: Random,
  budget = Number.POSITIVE_INFINITY,
): MatrixSpace | undefined {
  const [byLeg, key] = [known.get(system) ?? new Map<string, MatrixSpace | number>(), `${product} ${axes}`];
  known.set(system, byLeg);
  const earlier = byLeg.get(key) ?? 0;
  if (typeof earlier !== "number") return earlier;
  if (budget <= earlier) return undefined;
  const ring = nucleus(system.products[product].tensor.select(axes), [1, 2], random, budget);
  byLeg.set(key, ring ?? budget);
  return ring;
}

/** The fields in the centre of that ring. There are none if it is just the scalars, or if the budget is too small. */
export function centralFieldsOfLeg(system: System, leg: Leg, random: Random, budget?: number): readonly SimpleFactor[] {
  const ring = nucleusOfLeg(system, leg, random, budget);
  return ring && ring.dimension > 1 ? centralFields(ring, random) : [];
}
