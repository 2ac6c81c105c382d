// A 2-group whose Frattini subgroup has order 2, such as an extraspecial one, has one quadratic form q over GF(2) for its
// top. Witt's theorem gives the group of q, and Arf's its normal form, so nothing is searched.
import { range } from "../../field/integers.js";
import type { WeightedGroup } from "../../group/weighted.js";
import { add, multiply } from "../../linear/arithmetic.js";
import { echelon, inverse, nullspace } from "../../linear/echelon.js";
import { generalLinearOrder } from "../../linear/listed-group.js";
import { Matrix } from "../../linear/matrix.js";
import { checkpoint } from "../../run/run.js";
import type { Shortcut } from "../filtered.js";
import { leadingTerms, operations, triangular } from "./top.js";

/** A basis of hyperbolic pairs eᵢ, fᵢ, then of a space on which q has no zero, and then of the singular radical. */
interface NormalBasis {
  readonly basis: Matrix;
  readonly pairs: number;
  /** The dimensions of the last two parts. The first is at most 2. */
  readonly anisotropic: number;
  readonly singular: number;
}

type Plane = readonly [Matrix, Matrix];
/** An entry in which a matrix differs from the identity. */
type Flip = readonly [row: number, col: number];

export function byNormalForm(group: WeightedGroup): Shortcut<WeightedGroup> | undefined {
  if (group.field.p !== 2 || group.layers.length !== 2 || group.layers[1].length !== 1) return undefined;
  const own = normalBasisOf(group);
  const coordinates = inverse(own.basis);
  const automorphismWith = (flips: readonly Flip[]): Matrix[] => {
    const matrix = Matrix.identity(group.field, group.rank);
    for (const [i, j] of flips) matrix.set(i, j, 1 - matrix.get(i, j));
    return [multiply(coordinates, multiply(matrix, own.basis))];
  };
  return {
    automorphisms: () => ({ order: orderOf(own), generators: generatorsOf(own).map(automorphismWith) }),
    isomorphismTo(other) {
      const theirs = normalBasisOf(other);
      return own.pairs === theirs.pairs && own.anisotropic === theirs.anisotropic
        ? [multiply(coordinates, theirs.basis)]
        : "the squares of layer 1 are quadratic forms of different types";
    },
  };
}

function normalBasisOf(group: WeightedGroup): NormalBasis {
  const { field, rank } = group;
  const { bracket, power } = operations(group, 2, 2, leadingTerms(group, 2));
  const form = triangular(bracket.tensor, power.tensor).asSlices();
  const polar = add(form, form.transpose());
  const q = (x: Matrix): number => multiply(multiply(x, form), x.transpose()).get(0, 0);
  const hyperbolic = ([x, y]: Plane): Plane => (q(x) ? [y, add(x, y)] : [x, q(y) ? add(x, y) : y]);

  const radical = rowsOf(nullspace(polar));
  const odd = radical.find(q);
  const singular = radical.filter((x) => x !== odd).map((x) => (odd && q(x) ? add(x, odd) : x));
  const pairs: Plane[] = [];
  let spare: Plane | undefined;
  for (let rest = Matrix.identity(field, rank).select(echelon(polar).pivots); rest.rows > 0; ) {
    checkpoint();
    const x = rest.select([0]);
    const y = rest.select([multiply(multiply(x, polar), rest.transpose()).data.indexOf(1)]);
    rest = multiply(nullspace(multiply(rest, multiply(polar, Matrix.stack([x, y]).transpose()))), rest);
    if (!q(x) || !q(y)) pairs.push(hyperbolic([x, y]));
    else if (odd) pairs.push(hyperbolic([add(x, odd), y]));
    else if (!spare) spare = [x, y];
    else {
      // Two planes without zeros add up to two hyperbolic ones.
      pairs.push(hyperbolic([add(spare[0], x), spare[1]]), hyperbolic([x, add(spare[1], y)]));
      spare = undefined;
    }
  }
  const anisotropic = odd ? [odd] : (spare ?? []);
  const basis = Matrix.stack([...pairs.flat(), ...anisotropic, ...singular]);
  return { basis, pairs: pairs.length, anisotropic: anisotropic.length, singular: singular.length };
}

function rowsOf(matrix: Matrix): Matrix[] {
  return range(matrix.rows).map((i) => matrix.select([i]));
}

/** Each pair in turn can go to any hyperbolic pair that is orthogonal to those before it. */
function orderOf({ pairs, anisotropic, singular }: NormalBasis): bigint {
  const [a, z] = [BigInt(anisotropic), BigInt(singular)];
  let order = generalLinearOrder(singular, 2) * 2n ** (a * z) * (a === 2n ? 6n : 1n);
  for (let k = 1n; k <= pairs; k++) {
    const zeros = 2n ** (2n * k + a - 1n) + [1n, 0n, -2n][anisotropic] * 2n ** (k - 1n);
    order *= (zeros - 1n) * 2n ** z * 2n ** (2n * k + a + z - 2n);
  }
  return order;
}

/**
 * Let W be the space after a pair e, f. Eichler's maps f ↦ f + u + q(u)·e, w ↦ w + (w, u)·e for u in W, with the swap of e
 * and f, take that pair to any other. They add up like the u, so it is enough that the orbits of some u span W.
 */
function generatorsOf({ pairs, anisotropic, singular }: NormalBasis): Flip[][] {
  const [a, z] = [2 * pairs, 2 * pairs + anisotropic];
  const cycle = (start: number, length: number): Flip[] =>
    range(length).flatMap((i): Flip[] => [
      [start + i, start + i],
      [start + i, start + ((i + 1) % length)],
    ]);
  const generalLinear = (start: number, n: number): Flip[][] => (n > 1 ? [cycle(start, n), [[start, start + 1]]] : []);
  const eichler = (e: number, u: number): Flip[] => {
    const flips: Flip[] = [[e + 1, u]];
    if (u >= a && u < z) flips.push([e + 1, e]);
    if (u + 1 < z) flips.push([u + 1, e]);
    return flips;
  };
  const starts = [...(anisotropic > 0 ? [a] : []), ...(singular > 0 ? [z] : [])];
  const generators = range(pairs).flatMap((i) => [
    cycle(2 * i, 2),
    ...(i + 1 < pairs ? [2 * i + 2] : starts).map((u) => eichler(2 * i, u)),
  ]);
  if (starts.length === 2) generators.push([[a, z]]);
  return [...generators, ...generalLinear(a, anisotropic), ...generalLinear(z, singular)];
}
