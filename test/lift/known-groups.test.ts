import { describe, expect, it } from "vitest";
import { withoutDegrees } from "../../src/algebra/ungraded.js";
import { range } from "../../src/field/integers.js";
import {
  automorphisms,
  blockTriangular,
  directSum,
  disguise,
  Field,
  type GradedAlgebra,
  isomorphism,
  truncatedPolynomials,
} from "../../src/index.js";
import { generalLinearOrder as gl } from "../../src/linear/listed-group.js";
import { orderGeneratedBy } from "../solve/exhaustion.js";
import { BENT, FILIFORM, matrices, table } from "./specimens.js";

const pgl = (n: number, q: number): bigint => gl(n, q) / BigInt(q - 1);

const known: Record<string, [GradedAlgebra, bigint]> = {
  "the zero algebra": [table(5, 0, []), 1n],
  "no products": [table(3, 4, []), gl(4, 3)],
  "polynomials to degree 4": [truncatedPolynomials(Field.of(9), 2, 4), gl(2, 9) * 9n ** 24n],
  "strictly triangular Lie": [blockTriangular(Field.of(5), range(6).fill(1), "lie"), 2n * 4n ** 5n * 5n ** 19n],
  "filiform, over a large field": [table(32003, 5, BENT, true), 32002n * 32003n ** 7n],
  "repeated squares": [
    table(
      7,
      6,
      range(1, 6).map((i) => [i, i, i + 1]),
    ),
    6n * 7n,
  ],
  "M3(GF(1009))": [matrices(1009, 3), pgl(3, 1009)],
  "M4(GF(2))": [matrices(2, 4), pgl(4, 2)],
  "M2(GF(101³)) over GF(101)": [matrices(101, 2, [1, 1, 0, 1]), 3n * pgl(2, 101 ** 3)],
  "M3(K[x]/x²)": [matrices(5, 3, [0, 0, 1]), pgl(3, 5) * 5n ** 8n * 4n],
  "K[x]/(x² + 1)² over GF(1019)": [matrices(1019, 1, [1, 0, 2, 0, 1]), 2n * (1019n ** 2n - 1n)],
  "a parabolic subalgebra": [matrices(7, 5, [0, 1], (i, j) => i < 2 || j >= 2), (gl(2, 7) * gl(3, 7) * 7n ** 6n) / 6n],
  "M2 + M2 + K + K + K": [directSum([2, 2, 1, 1, 1].map((n) => matrices(11, n))), 2n * 6n * pgl(2, 11) ** 2n],
};

describe("in a random basis, the order is as the formula says", () => {
  it.each(Object.entries(known))("%s", (_, [algebra, order]) => {
    const [a, b] = [1, 2].map((seed) => disguise(withoutDegrees(algebra), seed));
    expect(automorphisms(a).order).toBe(order);
    expect(isomorphism(a, b).status).toBe("isomorphic");
  });
});

it("generates all the automorphisms of an algebra that is not basic", () => {
  for (const algebra of [matrices(2, 2, [0, 0, 1]), matrices(2, 2, [1, 1, 1]), matrices(2, 3, [0, 1], (i) => i < 2)]) {
    const { order, generators } = automorphisms(disguise(algebra));
    expect(BigInt(orderGeneratedBy(generators))).toBe(order);
  }
});

it("says what the group induces on gr", () => {
  expect(automorphisms(table(7, 5, BENT, true)).gr).toEqual({ layers: [2, 1, 1, 1], order: 6n * 7n, index: 6n });
  expect(automorphisms(matrices(5, 3, [0, 0, 1])).gr).toEqual({ layers: [9, 9], order: pgl(3, 5) * 4n, index: 1n });
});

it("names the level at which two algebras part", () => {
  const reason = (a: GradedAlgebra, b: GradedAlgebra): string => {
    const result = isomorphism(disguise(a), b);
    return result.status === "not isomorphic" ? result.reason : result.status;
  };
  expect(reason(table(7, 5, BENT, true), table(7, 5, FILIFORM, true))).toMatch(/no isomorphism of these lifts past/);
  expect(reason(table(7, 5, BENT, true), table(7, 5, FILIFORM.slice(0, 2), true))).toMatch(/graded algebras differ/);
  expect(reason(matrices(3, 2), matrices(3, 1, [2, 1, 0, 0, 1]))).toMatch(/graded algebras differ/);
});
