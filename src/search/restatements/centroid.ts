// Where the centroid holds a canonical field F, the system is one over F with smaller spaces, and each isomorphism is
// semilinear. So it is an F-linear one to some Galois conjugate of the other system.
import { conwayPolynomial } from "../../field/conway.js";
import { Field, MAX_FIELD_ORDER } from "../../field/field.js";
import { gcd, range } from "../../field/integers.js";
import { echelon } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import type { Blocks } from "../../linear/matrix-space.js";
import { Tensor } from "../../linear/tensor.js";
import { inverseOf, product } from "../../ring/blocks.js";
import { conjugateRoots } from "../../ring/conjugate-roots.js";
import { krylov } from "../../ring/spans.js";
import { centralFields } from "../../ring/structure/centre.js";
import type { Setting } from "../context.js";
import { centroidOf } from "../nuclei.js";
import type { System } from "../system.js";
import { systemIn } from "../tori/frame.js";
import { nucleusBudget, type Recipe, type Restated, SURE_SHARES } from "./restatement.js";

export const overCentroid: Recipe = {
  heuristic: "nuclei",
  manner: "over the field of its centroid",
  shares: SURE_SHARES,
  racing: true,
  restate(setting, system) {
    const { field: base, spaces } = system;
    const divisor = spaces.reduce((common, { dimension }) => gcd(common, dimension), 0);
    if (divisor < 2 || base.degree > 1 || base.q ** 2 > MAX_FIELD_ORDER || spaces.some(({ frozen }) => frozen))
      return undefined;
    const roots = rootsIn(setting, system, nucleusBudget(setting, system));
    if (roots.length === 0) return undefined;
    const field = Field.of(base.q ** roots.length);
    const back = inverseOf(basesFor(field, roots[0]));
    const over = (other: System, root: Blocks): Restated => {
      const bases = basesFor(field, root);
      return {
        system: extended(field, systemIn({ bases, summands: [] }, other)),
        restore: (map) => product(back, map.map(restricted), bases),
      };
    };
    return {
      own: over(system, roots[0]),
      of(other) {
        const theirs = rootsIn(setting, other);
        return theirs.length === roots.length ? theirs.map((root) => over(other, root)) : "their centroids";
      },
      conjugates(solver) {
        // The automorphisms act on the roots through a cyclic group, which the least step generates.
        for (const step of range(1, roots.length).filter((j) => roots.length % j === 0)) {
          const conjugate = over(system, roots[step]);
          const found = solver.isomorphismTo(conjugate.system);
          const generator = typeof found === "string" ? undefined : conjugate.restore(found);
          if (generator) return { generators: [generator], count: BigInt(roots.length / step) };
        }
        return { generators: [], count: 1n };
      },
    };
  },
};

/** The roots of F's Conway polynomial in the centroid, each the p-th power of the last. None unless F is a larger field that we have. */
function rootsIn({ run }: Setting, system: System, budget?: number): Blocks[] {
  const { field } = system;
  const centroid = centroidOf(system, run.random, budget);
  const [factor, ...others] = centroid && centroid.dimension > 1 ? centralFields(centroid, run.random) : [];
  const degree = factor?.field.degree ?? 1;
  if (others.length > 0 || degree === 1 || field.q ** degree > MAX_FIELD_ORDER) return [];
  return conjugateRoots(factor.field, conwayPolynomial(field.p, degree), run.random).map((root) =>
    factor.embed(factor.field.scalar(1, root)),
  );
}

/** For each space, the vectors v, v·z, v·z², … for each v in a basis over F. */
function basesFor({ degree }: Field, root: Blocks): Blocks {
  return root.map((z) => {
    const identity = Matrix.identity(z.field, z.rows);
    const all = Matrix.stack([
      identity.select([]),
      ...range(z.rows).map((i) => krylov(identity.select([i]), z, degree)),
    ]);
    // The multiples of a vector are all new or all old.
    return all.select(echelon(all.transpose()).pivots);
  });
}

/** A system that is written in such bases, as one over F. */
function extended(field: Field, { spaces, products }: System): System {
  const { p, degree: k } = field;
  return {
    field,
    spaces: spaces.map((space) => ({ ...space, dimension: space.dimension / k })),
    products: products.map((block) => {
      const [a, b, c] = block.tensor.shape.map((n) => n / k);
      const { data } = block.tensor.select([0, 1, 2], [range(a).map((i) => i * k), range(b).map((j) => j * k)]);
      const tensor = new Tensor(field, [a, b, c]);
      for (const [at, digit] of data.entries()) tensor.data[Math.floor(at / k)] += digit * p ** (at % k);
      return { ...block, tensor };
    }),
  };
}

/** A map over F, as one over the prime field. */
function restricted(map: Matrix): Matrix {
  const { field, rows, cols } = map;
  const { p, degree: k } = field;
  const result = new Matrix(Field.of(p), k * rows, k * cols);
  for (let i = 0; i < k * rows; i++) {
    for (let j = 0; j < cols; j++) {
      const entry = field.mul(p ** (i % k), map.get(Math.floor(i / k), j));
      for (let t = 0; t < k; t++) result.set(i, k * j + t, Math.floor(entry / p ** t) % p);
    }
  }
  return result;
}
