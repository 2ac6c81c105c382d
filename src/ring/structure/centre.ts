import { multiply } from "../../linear/arithmetic.js";
import { nullspace } from "../../linear/echelon.js";
import { MatrixSpace } from "../../linear/matrix-space.js";
import type { Random } from "../../run/random.js";
import { checkpoint } from "../../run/run.js";
import { basisOf, commutator, flatten } from "../blocks.js";
import { decompose } from "./decomposition.js";
import type { SimpleFactor } from "./simple-factor.js";

/** Random elements go before the basis, since two of them seldom leave more than the centre. */
const SAMPLES = 2;

/**
 * The fields in the centre of a ring, one for each of its blocks. A commutative ring has only one complement to its
 * radical, so an isomorphism of rings carries these to one another.
 */
export function centralFields(ring: MatrixSpace, random: Random): readonly SimpleFactor[] {
  return decompose(centreOf(ring, random), random).factors;
}

function centreOf(ring: MatrixSpace, random: Random): MatrixSpace {
  const { field, shapes } = ring;
  let centre = ring;
  for (const element of [...Array.from({ length: SAMPLES }, () => ring.random(random)), ...basisOf(ring)]) {
    if (centre.dimension <= 1) break;
    checkpoint();
    const commutators = basisOf(centre).map((z) => commutator(z, element));
    centre = new MatrixSpace(shapes, multiply(nullspace(flatten(field, shapes, commutators)), centre.basis));
  }
  return centre;
}
