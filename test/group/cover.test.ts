import { expect, test } from "vitest";
import { range } from "../../src/field/integers.js";
import { checkConsistency } from "../../src/group/consistency.js";
import { Cover } from "../../src/group/cover.js";
import { evaluator, type FreeWord, powerOf, productOf } from "../../src/group/free-word.js";
import { largestQuotient } from "../../src/group/p-quotient.js";
import { standardForm } from "../../src/group/standard.js";
import { WeightedGroup } from "../../src/group/weighted.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Random } from "../../src/run/random.js";
import { unitriangular } from "./presentations.js";

function freeGroup(p: number, rank: number, pClass: number): WeightedGroup {
  if (pClass === 1) return WeightedGroup.elementaryAbelian(p, rank);
  const cover = new Cover(freeGroup(p, rank, pClass - 1));
  return cover.quotient(new Matrix(cover.group.field, 0, cover.basis.length)).group;
}

test.each([
  [2, 2, [2, 3, 5, 8, 14]],
  [3, 2, [2, 3, 5, 8]],
  [3, 3, [3, 6, 14]],
  [101, 2, [2, 3, 5, 8]],
])("the layers of a free group are sums of Witt's numbers, for p = %i and rank %i", (p, rank, layers) => {
  const group = freeGroup(p, rank, layers.length);
  expect(group.layers.map(({ length }) => length)).toEqual(layers);
  checkConsistency(group.presentation);
});

test.each([2, 3, 65521])("a standard form is the same group on its central series, for p = %i", (p) => {
  for (const order of ["diagonals", "columns"] as const) {
    const { weighted, given, exponentsOf } = standardForm(unitriangular(5, p, order).presentation);
    expect(weighted.layers.map(({ length }) => length)).toEqual([4, 3, 2, 1]);
    const random = new Random(p);
    const [x, y] = range(2).map(() => range(given.n).map(() => random.below(p)));
    expect(weighted.collector.multiply(exponentsOf(x), exponentsOf(y))).toEqual(exponentsOf(given.multiply(x, y)));
  }
});

const [a, b, c] = [0, 1, 2];
const inverse = (word: FreeWord): FreeWord => powerOf(word, -1n);
const fourthPowers = [[a], [b], [a, b], [inverse(a), b], [a, a, b], [a, b, b], [inverse(a), inverse(b), a, b]]
  .concat([
    [a, a, b, b],
    [inverse(a), b, a, b],
    [a, inverse(b), a, b],
  ])
  .map((factors) => powerOf(productOf(...factors), 4n));

test.each([
  ["the Burnside group B(2, 4)", 2, 2, fourthPowers, 12],
  [
    "a dihedral group of order 2^20 · 3",
    2,
    2,
    [powerOf(a, 2n), powerOf(b, 2n), powerOf(productOf(a, b), 3n << 19n)],
    20,
  ],
  ["C_27 with spare generators", 3, 3, [powerOf(a, 27n), productOf(b, powerOf(a, 4n)), productOf(c, b, a)], 3],
])("the largest quotient of %s", (_, p, count, relators, length) => {
  const quotient = largestQuotient({ names: ["a", "b", "c"].slice(0, count), relators }, p);
  if (!quotient) throw new Error("the quotient is trivial");
  const { group, images } = quotient;
  expect(group.length).toBe(length);
  checkConsistency(group.presentation);
  expect(relators.map(evaluator(group.collector, images))).toEqual(relators.map(() => group.collector.identity()));
});
