// Most of a polycyclic sequence for the kernel on gr is left out of the answer, as commutators, powers and conjugates.
import { describe, expect, it } from "vitest";
import { withoutDegrees } from "../../src/algebra/ungraded.js";
import { range } from "../../src/field/integers.js";
import {
  abelianGroup,
  automorphisms,
  blockTriangular,
  dihedralGroup,
  directSum,
  disguise,
  disguiseGroup,
  Field,
  freeNilpotentLie,
  type GradedAlgebra,
  type PGroup,
  randomGroup,
  truncatedPolynomials,
} from "../../src/index.js";
import { generalLinearOrder as gl } from "../../src/linear/listed-group.js";
import { orderOfGroupMaps, orderOfMatrixGroup } from "./schreier-sims.js";
import { BENT, filtered, matrices, table } from "./specimens.js";

const GF = Field.of;
const groupOf = (algebra: GradedAlgebra, seed = 1) => automorphisms(disguise(withoutDegrees(algebra), seed), { seed });

describe("the generators give the whole group of an algebra of dimension 12 or more", () => {
  it.each<[string, GradedAlgebra, bigint]>([
    ["polynomials over GF(2)", truncatedPolynomials(GF(2), 2, 4), gl(2, 2) * 2n ** 24n],
    ["polynomials over GF(4)", truncatedPolynomials(GF(4), 2, 4), gl(2, 4) * 4n ** 24n],
    ["a free Lie algebra", freeNilpotentLie(GF(3), 3, 3), gl(3, 3) * 3n ** 33n],
    ["strictly triangular Lie", blockTriangular(GF(5), range(6).fill(1), "lie"), 2n * 4n ** 5n * 5n ** 19n],
    ["triangular matrices", matrices(4, 5, [0, 1], (i, j) => i <= j), 3n ** 4n * 4n ** 10n],
    ["M2(K[x]/x³)", matrices(3, 2, [0, 0, 0, 1]), 24n * 3n ** 6n * 2n * 3n],
    ["a sum with an abelian algebra", table(2, 12, BENT, true), 2n ** (7n + 3n * 7n) * gl(7, 2)],
  ])("%s", (_, algebra, order) => {
    expect(algebra.dimension).toBeGreaterThanOrEqual(12);
    const group = groupOf(algebra);
    expect([group.order, orderOfMatrixGroup(group.generators, order)]).toEqual([order, order]);
  });

  it.each([2, 3])("three equal summands without a law, over GF(%i)", (q) => {
    for (const seed of range(1, 4)) {
      const summand = filtered(q, [1, 1, 2, 3])(seed, -seed);
      const { order, generators } = groupOf(directSum([summand, summand, summand]), seed);
      expect(orderOfMatrixGroup(generators, order)).toBe(order);
    }
  });

  it("though they are fewer than the kernel alone would need", () => {
    // The kernel maps onto Hom(V, Λ²V), of rank 3 · 3.
    const { order, generators } = groupOf(freeNilpotentLie(GF(2), 3, 3));
    expect(generators.length).toBeLessThan(3 * 3);
    expect(orderOfMatrixGroup(generators, order)).toBe(order);
  });
});

it.each<[string, PGroup, bigint]>([
  ["a dihedral group", dihedralGroup(2 ** 8), 2n ** 13n],
  ["a homocyclic 2-group", abelianGroup([16, 16]), gl(2, 2) * 2n ** 12n],
  ["a homocyclic 3-group", abelianGroup([27, 27]), gl(2, 3) * 3n ** 8n],
  ["a free 2-group of class 3", randomGroup(2, [2, 3, 5]), gl(2, 2) * 2n ** 16n],
  ["a free 3-group of class 3", randomGroup(3, [2, 3, 5]), gl(2, 3) * 3n ** 16n],
])("the generators give the whole group of %s", (_, plain, expected) => {
  const group = disguiseGroup(plain);
  const { order, generators, gr } = automorphisms(group);
  expect([order, orderOfGroupMaps(group, generators, gr?.layers ?? [], order)]).toEqual([expected, expected]);
});
