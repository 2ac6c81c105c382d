import type { Blocks, MatrixSpace } from "../../linear/matrix-space.js";
import type { Random } from "../../run/random.js";
import { checkpoint } from "../../run/run.js";
import { identityOf, norm, product, sum } from "../blocks.js";
import { type Decomposition, decompose } from "../structure/decomposition.js";
import { findInvertible } from "../units/invertible.js";
import { compositionLength, normalGenerators } from "../units/unipotent-group.js";
import { diagonalFactors } from "./diagonal.js";
import { type StarFactor, starFactors } from "./involution.js";
import { unitaryRadical } from "./unitary-radical.js";

/** The group {r : r·r* = 1} of an algebra with involution. */
export interface UnitaryGroup {
  readonly order: bigint;
  readonly generators: readonly Blocks[];
  /**
   * Such as "5^12 ⋊ (Sp(4, 243) × O⁻(2, 3) × GL(3, 3))", where 5^12 stands for some group of that order. Trivial
   * factors are left out. Over a field of even order Q, a symmetric form that is not alternating gives Sp(n − 1, Q) for
   * odd n, and (2^a ⋊ Sp(n − 2, Q)) with 2^a = Q^(n−1) for even n.
   */
  readonly structure: string;
  readonly decomposition: Decomposition;
  /**
   * An element h with h·h* = 1 of Hom(A, B), where the algebra is End(A), or `undefined` if there is none. What is used
   * is that the space is a left module, that each h·h* lies in the algebra, and that any invertible h generates it.
   */
  transporter(homomorphisms: MatrixSpace, random: Random): Blocks | undefined;
}

/**
 * The unitary group of an algebra R of pairs of blocks (x_0, y_0, x_1, y_1, …) that is closed under the involution
 * (x, y)* = (yᵀ, xᵀ): the classical groups of R/J, lifted through the radical (Brooksbank and Wilson; Ivanyos and Qiao
 * for the transporter). In characteristic 2 some unitary element of R/J may not lift, and then there is no result.
 */
export function unitaryGroup(algebra: MatrixSpace, random: Random): UnitaryGroup | undefined {
  let known: Decomposition | undefined;
  const decomposition = (): Decomposition => {
    known ??= decompose(algebra, random);
    return known;
  };
  const diagonal = diagonalFactors(algebra);
  const factors = diagonal ?? starFactors(decomposition().factors, random);
  const radical = diagonal ? undefined : unitaryRadical(decomposition());
  const one = identityOf(algebra);
  /** The multiple u·g with u in 1 + J that is unitary, if there is one, for g that is unitary modulo J. */
  const lift = (g: Blocks): Blocks | undefined => {
    if (!radical) return g;
    checkpoint();
    const u = radical.normalise(norm(g));
    return u && product(u, g);
  };
  const lifted: Blocks[] = [];
  for (const displacement of factors.flatMap(({ generators }) => generators)) {
    const g = lift(sum(one, displacement));
    if (!g) return undefined;
    lifted.push(g);
  }
  const { p } = algebra.field;
  const strata = radical?.strata ?? [];
  const exponent = compositionLength(strata);
  return {
    order: factors.reduce((total, { order }) => total * order, BigInt(p) ** BigInt(exponent)),
    generators: [...lifted, ...normalGenerators(strata, lifted, random)],
    structure: structureOf(factors, p, exponent),
    get decomposition() {
      return decomposition();
    },
    transporter(homomorphisms, choices) {
      const h = findInvertible(homomorphisms, algebra.dimension, decomposition, choices);
      if (!h) return undefined;
      const r = normalising(norm(h), factors, one, choices);
      // The solutions r modulo J form a coset of U(R/J), all of which lifts: if one of them lifts, then all do.
      return r && lift(product(r, h));
    },
  };
}

/** An element r with r·hermitian·r* = 1 modulo J, if there is one. */
function normalising(
  hermitian: Blocks,
  factors: readonly StarFactor[],
  one: Blocks,
  random: Random,
): Blocks | undefined {
  let r = one;
  for (const factor of factors) {
    const displacement = factor.normalise(hermitian, random);
    if (!displacement) return undefined;
    r = sum(r, displacement);
  }
  return r;
}

function structureOf(factors: readonly StarFactor[], p: number, exponent: number): string {
  const names = factors
    .filter(({ order }) => order > 1n)
    .sort((a, b) => Number(b.order > a.order) - Number(b.order < a.order) || (a.name < b.name ? -1 : 1))
    .map(({ name }) => name);
  const powers = [...new Set(names)].map((name) => {
    const count = names.lastIndexOf(name) - names.indexOf(name) + 1;
    if (count === 1) return name;
    return name.endsWith(")") ? `${name}^${count}` : `(${name})^${count}`;
  });
  const reductive = powers.join(" × ");
  if (exponent === 0) return reductive || "1";
  const unipotent = exponent === 1 ? `${p}` : `${p}^${exponent}`;
  if (powers.length === 0) return unipotent;
  // In odd characteristic the radical has a *-invariant complement (Taft). Otherwise the extension may not split.
  return `${unipotent} ${p === 2 ? "." : "⋊"} ${powers.length === 1 ? reductive : `(${reductive})`}`;
}
