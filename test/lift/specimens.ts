import { GradedAlgebra } from "../../src/algebra/algebra.js";
import { algebraGeneratedBy } from "../../src/algebra/matrix-generators.js";
import { withoutDegrees } from "../../src/algebra/ungraded.js";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { Matrix } from "../../src/linear/matrix.js";
import { ExtensionField } from "../../src/ring/extension-field.js";
import { Random } from "../../src/run/random.js";

type Symmetry = "none" | "symmetric" | "alternating";

/** Draws an algebra in degree 0. Two of one kind with the same first seed differ only in terms that gr forgets. */
export type Kind = (leading: number, trailing: number) => GradedAlgebra;

/** Products that go at least as deep as these weights say. Each constant is nonzero with a chance drawn anew. */
export function filtered(q: number, weights: readonly number[], symmetry: Symmetry = "none"): Kind {
  const field = Field.of(q);
  const entries = (random: Random): (() => number) => {
    const density = [1, 2, 4, 7][random.below(4)];
    return () => (random.below(10) < density ? 1 + random.below(q - 1) : 0);
  };
  return (leading, trailing) => {
    const [lead, trail] = [entries(new Random(leading)), entries(new Random(trailing))];
    return new GradedAlgebra(field, range(weights.length).fill(0), (put) => {
      for (const [i, s] of weights.entries()) {
        for (const [j, t] of weights.entries()) {
          if ((symmetry !== "none" && j < i) || (symmetry === "alternating" && i === j)) continue;
          for (const [k, u] of weights.entries()) {
            const c = u < s + t ? 0 : u === s + t ? lead() : trail();
            put(i, j, k, c);
            if (symmetry !== "none" && i !== j) put(j, i, k, symmetry === "symmetric" ? c : field.neg(c));
          }
        }
      }
    });
  };
}

/** The algebra that two sparse block triangular matrices generate, drawn again until its dimension is in bounds. */
export function ofMatrices(q: number, cells: readonly number[], kind: "lie" | "associative", most: number): Kind {
  const field = Field.of(q);
  return (leading, trailing) => {
    for (const random = new Random(leading + trailing); ; ) {
      const draw = (): Matrix =>
        Matrix.from(
          field,
          cells.map((s) => cells.map((t) => (s <= t && random.below(3) === 0 ? random.below(q) : 0))),
        );
      const algebra = withoutDegrees(algebraGeneratedBy([draw(), draw()], kind));
      if (algebra.dimension <= most && 2 * algebra.dimension > most) return algebra;
    }
  };
}

/** An algebra from a list of products [i, j, k, c], counted from 1. A bracket gives only one of each pair. */
export function table(q: number, n: number, products: readonly number[][], isBracket = false): GradedAlgebra {
  return new GradedAlgebra(Field.of(q), range(n).fill(0), (put) => {
    for (const [i, j, k, c = 1] of products) {
      put(i - 1, j - 1, k - 1, c);
      if (isBracket) put(j - 1, i - 1, k - 1, -c);
    }
  });
}

/** The matrices over K[x]/(f) with entry (i, j) where `keep` allows it. Coefficients start with the constant. */
export function matrices(q: number, n: number, f = [0, 1], keep = (_i: number, _j: number) => true): GradedAlgebra {
  const ring = new ExtensionField(Field.of(q), f);
  const basis = range(n).flatMap((i) =>
    range(n).flatMap((j) => (keep(i, j) ? range(ring.degree).map((t) => [i, j, t]) : [])),
  );
  const power = (t: number): number[] => [...range(t).fill(0), 1];
  return new GradedAlgebra(Field.of(q), range(basis.length).fill(0), (put) => {
    for (const [a, [i, j, s]] of basis.entries()) {
      for (const [b, [k, l, t]] of basis.entries()) {
        const first = basis.findIndex(([row, col]) => row === i && col === l);
        if (j === k) for (const [u, c] of ring.mul(power(s), power(t)).entries()) put(a, b, first + u, c);
      }
    }
  });
}

export const FILIFORM = [
  [1, 2, 3],
  [1, 3, 4],
  [1, 4, 5],
];
/** The filiform algebra of dimension 5 that is not its own gr. */
export const BENT = [...FILIFORM, [2, 3, 5]];
