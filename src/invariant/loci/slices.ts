// A point p of a module's support gives a functional φ on M' with φ(x_i·m) = p_i·ψ(m). So the rational points are found one
// coordinate at a time, each as an eigenvalue, and only as many coordinates as the locus has dimensions are free.
import { range } from "../../field/integers.js";
import { addMultiple } from "../../linear/arithmetic.js";
import { nullspace } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { pointsOfLowRank } from "../../linear/rank-census.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import type { Random } from "../../run/random.js";
import { checkpoint } from "../../run/run.js";

/** The functionals φ: slice i has a row m ↦ φ(x_i·m) for each. */
type Functionals = Tensor;

/** Those functionals with slice i equal to c times slice `lead`. */
function where(functionals: Functionals, lead: number, i: number, c: number): Functionals {
  checkpoint();
  const difference = addMultiple(functionals.slice(i), functionals.field.neg(c), functionals.slice(lead));
  return substitute(functionals, 1, nullspace(difference));
}

/**
 * The dimensions of the space of functionals as coordinates are given random values, while there are any. Their number is
 * one more than that of the free coordinates.
 */
export function sliceDimensions(module: Tensor, random: Random): number[] {
  const dimensions: number[] = [];
  let functionals = module.select([0, 2, 1]);
  for (let i = 1; functionals.shape[1] > 0; i++) {
    dimensions.push(functionals.shape[1]);
    if (i === module.shape[0]) break;
    functionals = where(functionals, 0, i, random.below(module.field.q));
  }
  return dimensions;
}

/** The rational points that have such a functional, each with 1 as its first nonzero entry, unless there are more than `most`. */
export function rationalPoints(module: Tensor, most: number): Matrix[] | undefined {
  const { field } = module;
  const [x] = module.shape;
  const points: Matrix[] = [];
  const extend = (functionals: Functionals, lead: number, point: readonly number[]): boolean => {
    const [i, count] = [point.length, functionals.shape[1]];
    if (count === 0) return true;
    if (i === x) return points.push(Matrix.from(field, [point])) <= most;
    return eigenvalues(functionals, lead, i).every((c) => extend(where(functionals, lead, i, c), lead, [...point, c]));
  };
  let functionals = module.select([0, 2, 1]);
  for (const lead of range(x)) {
    if (!extend(functionals, lead, [...range(lead).map(() => 0), 1])) return undefined;
    functionals = where(functionals, lead, lead, 0);
  }
  return points;
}

/** The values c, or more, for which slice i minus c times slice `lead` has dependent rows. */
function eigenvalues(functionals: Functionals, lead: number, i: number): number[] {
  const { field, shape } = functionals;
  const base = functionals.slice(lead).data;
  const first = base.findIndex(Boolean);
  if (shape[1] === 1) return first < 0 ? [] : [field.div(functionals.slice(i).data[first], base[first])];
  // The code q + t stands for slice i plus t times the other.
  const singular = pointsOfLowRank(functionals.select([0, 1, 2], [[lead, i]]), 1, field.q, shape[1] - 1);
  return singular.flatMap((points = []) => points.map((code) => field.neg(code - field.q)));
}
