import { expect, test } from "vitest";
import { range } from "../../../src/field/integers.js";
import { fromCommutators } from "../../../src/group/commutators.js";
import { automorphisms, disguiseGroup, extraspecialGroup, isomorphism, PGroup } from "../../../src/index.js";
import { orderOfMatrixGroup } from "../schreier-sims.js";

/** The central product of some D₈ and of nothing, C₄ or Q₈, times an elementary abelian group. */
function groupOf(pairs: number, anisotropic: number, singular: number): PGroup {
  const [a, z] = [2 * pairs, 2 * pairs + anisotropic];
  const centre = [[z + singular, 1] as const];
  const power = (i: number) => (i >= a && i < z ? centre : []);
  const commutator = (j: number, i: number) => (j === i + 1 && i % 2 === 0 && j < z ? centre : []);
  return new PGroup(fromCommutators(2, z + singular + 1, power, commutator));
}

const TYPES = range(4)
  .flatMap((pairs) => range(3).flatMap((anisotropic) => range(4).map((singular) => [pairs, anisotropic, singular])))
  .filter(([pairs, anisotropic, singular]) => pairs + anisotropic > 0 && 2 * pairs + anisotropic + singular <= 7);

test.each(TYPES)("with %i pairs, %i and %i more, the order is the search's and the generators give it", (m, a, z) => {
  const group = groupOf(m, a, z);
  const { order, generators, gr } = automorphisms(group);
  expect(automorphisms(disguiseGroup(group, 5)).order).toBe(order);
  expect(automorphisms(group, { without: ["linear"] }).order).toBe(order);
  const first = range(group.length - 1);
  const onFirst = generators.map((map) => map.select(first, first));
  expect(orderOfMatrixGroup(onFirst, gr?.order ?? 0n)).toBe(gr?.order);
});

test("groups of one order are isomorphic just if they have one type", () => {
  const groups = TYPES.filter(([m, a, z]) => 2 * m + a + z === 6).map(([m, a, z]) => groupOf(m, a, z));
  for (const [i, group] of groups.entries()) {
    const verdicts = groups.map((other) => isomorphism(disguiseGroup(group, 1), disguiseGroup(other, 2)).status);
    expect(verdicts).toEqual(groups.map((_, j) => (i === j ? "isomorphic" : "not isomorphic")));
  }
});

test("a large extraspecial group has the order 2^2n · |O⁻(2n, 2)|", () => {
  const orthogonal = range(1, 13).reduce((order, i) => order * (4n ** BigInt(i) - 1n), 2n ** 157n * (2n ** 13n + 1n));
  expect(automorphisms(disguiseGroup(extraspecialGroup(2 ** 27, "-"))).order).toBe(2n ** 26n * orthogonal);
});
