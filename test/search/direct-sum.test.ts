import { describe, expect, it } from "vitest";
import { range } from "../../src/field/integers.js";
import {
  Bimap,
  directSum,
  Field,
  fieldBimap,
  freeNilpotentLie,
  heisenberg,
  isomorphism,
  randomBimap,
  randomClassTwo,
  type Structure,
  Tensor,
} from "../../src/index.js";
import { generalLinearOrder } from "../../src/linear/listed-group.js";
import { Random } from "../../src/run/random.js";
import { allIsomorphisms } from "../solve/exhaustion.js";
import { plainOrder, restated } from "./restated.js";
import { convolution, cyclicCode, inDegreeZero } from "./structures.js";

const GF = Field.of;
const byParts = (object: Structure, other?: Structure) => restated("direct sum", object, other);
const zero = (q: number, ...shape: [number, number, number]) => new Tensor(GF(q), shape);

/** The algebra with the basis t, t², …, tⁿ and no grading, or one of that size whose products are random but triangular. */
function nilpotent(q: number, n: number, random?: Random) {
  const tensor = zero(q, n, n, n);
  for (const i of range(n)) {
    for (const j of range(n)) {
      if (random) for (const k of range(Math.max(i, j) + 1, n)) tensor.set(i, j, k, random.below(q));
      else if (i + j + 1 < n) tensor.set(i, j, i + j + 1, 1);
    }
  }
  return inDegreeZero(tensor);
}

describe("a direct sum", () => {
  it.each<[string, Structure, bigint]>([
    ["equal parts", directSum(range(3).map(() => heisenberg(GF(5), 1))), 6n * generalLinearOrder(2, 5) ** 3n],
    ["fields", directSum([4, 8, 4].map((q) => fieldBimap(GF(q)))), 2n * (2n * 9n) ** 2n * (3n * 49n)],
    [
      "parts with different spaces",
      directSum([heisenberg(GF(4), 1), freeNilpotentLie(GF(4), 2, 3)]),
      generalLinearOrder(2, 4) ** 2n,
    ],
    // GL₂ on the idle rows, which also move the other two by 9⁴ maps; then a scalar and 9² maps for the idle form.
    [
      "an idle part",
      directSum([convolution(GF(9), 2, 1), new Bimap(zero(9, 2, 0, 1))]),
      8n * generalLinearOrder(2, 9) ** 2n * 9n ** 4n * 8n * 9n ** 2n,
    ],
    [
      "a coordinate of Golay's ternary code that is always zero",
      directSum([cyclicCode(GF(3), 11, [2, 0, 1, 2, 1, 1]), new Bimap(zero(3, 1, 1, 0))]),
      2n * 7920n * 2n ** 11n * (2n * 3n ** 11n) ** 2n,
    ],
  ])("has the known order, with %s", (_, object, order) => {
    expect(byParts(object)).toMatchObject({ order, toCopy: "isomorphic" });
  });

  it.each([
    [2, 2, 2],
    [2, 3, 1],
    [3, 2, 1],
  ])("over GF(%i), of tᵏ up to k = %i and %i, has the automorphisms that exhaustion finds", (q, m, n) => {
    const sum = directSum([nilpotent(q, m), nilpotent(q, n)]);
    expect(byParts(sum).order).toBe(BigInt(allIsomorphisms(sum, sum).length));
  });

  it("has generators for the maps between its parts, over an extension field too", () => {
    expect(byParts(directSum([nilpotent(4, 2), nilpotent(4, 2)])).order).toBe(2n * (3n * 4n) ** 2n * 4n ** 2n);
  });

  it("agrees with the plain search on sums of random nilpotent algebras", () => {
    const verdicts = range(1, 25).map((seed) => {
      const [random, q] = [new Random(seed), 2 + (seed % 3)];
      const common = nilpotent(q, 3, random);
      const [a, b] = range(2).map(() => directSum([common, nilpotent(q, 2, random), nilpotent(q, 2, random)]));
      const toOther = isomorphism(a, b, { without: ["sums"] }).status;
      expect(byParts(a, b)).toMatchObject({ order: plainOrder(a), toCopy: "isomorphic", toOther });
      return toOther;
    });
    expect(new Set(verdicts).size).toBe(2);
  });

  it("differs from one with the same parts in other numbers", () => {
    const [x, y] = [1, 2].map((seed) => randomClassTwo(GF(5), 8, 3, seed));
    expect(isomorphism(x, y).status).toBe("not isomorphic");
    expect(byParts(directSum([x, x, y]), directSum([y, x, y])).toOther).toBe("not isomorphic");
    expect(byParts(directSum([x, x, y]), directSum([y, x, x])).toOther).toBe("isomorphic");
  });

  it("is not claimed of what cannot be divided", () => {
    expect(byParts(randomBimap(GF(5), [3, 3, 3])).order).toBeUndefined();
    expect(byParts(fieldBimap(GF(16))).order).toBeUndefined();
  });
});
