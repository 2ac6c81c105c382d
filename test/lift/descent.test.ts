import { describe, expect, it } from "vitest";
import { range } from "../../src/field/integers.js";
import { automorphisms, disguise, type GradedAlgebra, isomorphism } from "../../src/index.js";
import { orderGeneratedBy } from "../solve/exhaustion.js";
import { countIsomorphisms } from "./brute-force.js";
import { FILIFORM, filtered, type Kind, ofMatrices, table } from "./specimens.js";

/** Groups above this order take too long to count. */
const LISTABLE = 1500n;
const SEEDS = range(1, 10);

const withTails: Record<string, Kind> = {
  "nilpotent, GF(2)": filtered(2, [1, 1, 2, 3, 4]),
  "nilpotent, GF(4)": filtered(4, [1, 2, 4]),
  "with degree 0, GF(2)": filtered(2, [0, 0, 1, 1, 2]),
  "with degree 0, GF(4)": filtered(4, [0, 1, 2]),
  "commutative, GF(2)": filtered(2, [0, 0, 0, 1], "symmetric"),
};

const withLaws: Record<string, Kind> = {
  "associative, GF(2)": ofMatrices(2, [0, 0, 1, 1], "associative", 5),
  "associative, GF(3)": ofMatrices(3, [0, 0, 1], "associative", 4),
  "Lie, GF(2)": ofMatrices(2, [0, 0, 1, 2], "lie", 5),
};

const kinds = { ...withTails, "alternating, GF(3)": filtered(3, [0, 1, 1, 2], "alternating"), ...withLaws };

/** The algebra on x, y, x² and x³ in which y² and xy are these multiples of x³, and yx = 0. */
function cubeWithTails(q: number, [square, product]: readonly number[]): GradedAlgebra {
  return table(q, 4, [
    [1, 1, 3],
    [1, 3, 4],
    [3, 1, 4],
    [2, 2, 4, square],
    [1, 2, 4, product],
  ]);
}

describe("against brute force", () => {
  it.each(Object.entries(kinds))("orders and generators: %s", (_, kind) => {
    let compared = 0;
    for (const seed of SEEDS) {
      const algebra = kind(seed, -seed * seed);
      const { order, generators } = automorphisms(disguise(algebra, seed), { seed });
      if (order > LISTABLE) continue;
      compared++;
      expect(order).toBe(BigInt(countIsomorphisms(algebra, algebra)));
      expect(BigInt(orderGeneratedBy(generators))).toBe(order);
      expect(isomorphism(algebra, disguise(algebra, seed)).status).toBe("isomorphic");
    }
    expect(compared).toBeGreaterThan(2);
  });

  it("verdicts on pairs with the same leading terms", () => {
    const tally = { isomorphic: 0, "same gr": 0, "other gr": 0 };
    for (const kind of Object.values(withTails)) {
      for (const seed of SEEDS) {
        const [a, b] = [kind(seed, 100 + seed), kind(seed, 200 + seed)];
        const result = isomorphism(disguise(a, seed), disguise(b, seed + 1), { seed });
        expect(result.status).toBe(countIsomorphisms(a, b, 1) > 0 ? "isomorphic" : "not isomorphic");
        tally[
          result.status === "isomorphic" ? result.status : /lifts past/.test(result.reason) ? "same gr" : "other gr"
        ]++;
      }
    }
    expect(Math.min(tally.isomorphic, tally["same gr"])).toBeGreaterThan(5);
  });

  it.each(Object.entries(withLaws))("verdicts on unrelated pairs: %s", (_, kind) => {
    const algebras = SEEDS.map((seed) => kind(seed, -seed * seed));
    for (const [i, a] of algebras.entries()) {
      for (const b of algebras.slice(0, i).filter(({ dimension }) => dimension === a.dimension)) {
        const { status } = isomorphism(disguise(a, 1), disguise(b, 2));
        expect(status).toBe(countIsomorphisms(a, b, 1) > 0 ? "isomorphic" : "not isomorphic");
      }
    }
  });

  // Each tail lies below the leading terms, so all the algebras of one row have the same gr.
  it.each<[string, (c: readonly number[]) => GradedAlgebra, number]>([
    ["Lie, GF(2)", ([b, c]) => table(2, 5, [...FILIFORM, [2, 3, 5, b], [1, 2, 5, c]], true), 2],
    ["associative, GF(2)", (c) => cubeWithTails(2, c), 2],
    ["associative, GF(3)", (c) => cubeWithTails(3, c), 3],
  ])("verdicts on all the tails of one graded algebra: %s", (_, withTail, q) => {
    const algebras = range(q * q).map((code) => withTail([code % q, Math.floor(code / q)]));
    const verdicts = algebras.flatMap((a, i) =>
      algebras.slice(0, Math.min(i + 1, 3)).map((b) => {
        const result = isomorphism(disguise(a, 1), disguise(b, 2));
        expect(result.status).toBe(countIsomorphisms(a, b, 1) > 0 ? "isomorphic" : "not isomorphic");
        if (result.status === "not isomorphic") expect(result.reason).toMatch(/lifts past/);
        return result.status;
      }),
    );
    expect(verdicts).toContain("not isomorphic");
  });
});
