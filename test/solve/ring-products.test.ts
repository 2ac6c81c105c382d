import { describe, expect, it } from "vitest";
import { tableOf } from "../../src/algebra/ungraded.js";
import { range } from "../../src/field/integers.js";
import {
  automorphisms,
  Bimap,
  directSum,
  disguise,
  Field,
  type GradedAlgebra,
  isomorphism,
  randomBimap,
} from "../../src/index.js";
import { generalLinearOrder as gl } from "../../src/linear/listed-group.js";
import { Random } from "../../src/run/random.js";
import { matrices } from "../lift/specimens.js";
import { orderGeneratedBy } from "./exhaustion.js";

const productOf = (ring: GradedAlgebra, seed = 1) => disguise(new Bimap(tableOf(ring)), seed);
const quotient = (q: number, f: number[]) => matrices(q, 1, f);
const SEARCH = { without: ["rings"] } as const;

describe("the product of a ring", () => {
  it.each<[string, GradedAlgebra, bigint]>([
    ["a field", quotient(2, [1, 1, 0, 0, 1]), 4n * 15n ** 2n],
    ["matrices", matrices(7, 3), gl(3, 7) ** 3n / 6n],
    ["K[C₇] over GF(101)", quotient(101, [100, 0, 0, 0, 0, 0, 0, 1]), 6n * (100n * (101n ** 6n - 1n)) ** 2n],
    ["triangular matrices", matrices(3, 2, [0, 1], (i, j) => i <= j), 6n * 12n ** 2n],
  ])("has the autotopisms of the formula, for %s", (_, ring, order) => {
    const group = automorphisms(productOf(ring));
    expect(group.order).toBe(order);
    expect(group).not.toHaveProperty("gr");
    if (order < 3000n) expect(BigInt(orderGeneratedBy(group.generators))).toBe(order);
    expect(isomorphism(productOf(ring), productOf(ring, 2)).status).toBe("isomorphic");
  });

  it("is not isotopic to a generic tensor, or to a tensor of another shape", () => {
    const ring = productOf(matrices(5, 2));
    for (const other of [randomBimap(Field.of(5), [4, 4, 4]), productOf(quotient(5, [0, 0, 1]))]) {
      expect(isomorphism(ring, other).status).toBe("not isomorphic");
      expect(isomorphism(other, ring).status).toBe("not isomorphic");
    }
  });
});

describe.each([2, 3])("quotients of polynomials over GF(%i), against the search", (q) => {
  const random = new Random(q);
  const rings = range(7).map(() => quotient(q, [...range(6 - q).map(() => random.below(q)), 1]));

  it.each<[string, (ring: GradedAlgebra, seed: number) => Bimap | GradedAlgebra]>([
    ["as rings", disguise],
    ["as products", productOf],
  ])("%s", (_, take) => {
    for (const [i, ring] of rings.entries()) {
      const object = take(ring, i);
      expect(automorphisms(object).order).toBe(automorphisms(object, SEARCH).order);
      for (const other of rings.slice(0, i + 1).map((one) => take(one, 9)))
        expect(isomorphism(object, other).status).toBe(isomorphism(object, other, SEARCH).status);
    }
  });
});

describe("a semisimple ring", () => {
  const [two, four] = [quotient(2, [0, 1]), quotient(2, [1, 1, 1])];

  it("has wreath products for its automorphisms", () => {
    const { order, generators, gr } = automorphisms(disguise(directSum([four, two, four, two, four, matrices(2, 2)])));
    expect(order).toBe(2n ** 3n * 6n * 2n * 6n);
    expect(BigInt(orderGeneratedBy(generators))).toBe(order);
    expect(gr).toEqual({ layers: [12], order, index: 1n });
  });

  it("is told from another by its factors", () => {
    expect(isomorphism(directSum([four, two, two]), directSum([four, four]))).toMatchObject({
      status: "not isomorphic",
      reason: expect.stringContaining("the factors M1(GF(2)) number 2 in the first, and 0 in the second"),
    });
  });
});
