import { range } from "../../field/integers.js";
import { multiply, scale } from "../../linear/arithmetic.js";
import { echelon, rank } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { type Blocks, MatrixSpace } from "../../linear/matrix-space.js";
import { substitute } from "../../linear/substitute.js";
import { basisOf, commutator, flatten, isZero, product, sum } from "../../ring/blocks.js";
import { newRows } from "../../ring/spans.js";
import { checkpoint } from "../../run/run.js";
import type { System } from "../system.js";
import { entrySummands } from "./frame.js";
import type { MaximalTorus } from "./maximal-torus.js";
import { plus, signOf, type Weight } from "./weights.js";
import { countBorels, type Root } from "./weyl-group.js";

/** The derivations of one nonzero weight. */
interface RootSpace {
  readonly weight: Weight;
  readonly derivations: MatrixSpace;
}

/**
 * The number of maximal split tori of the automorphism group G, and unipotent automorphisms that move this one to all the
 * others. The system and its derivations are written in the torus' bases.
 *
 * The number is |G°| / |N(S)|, which Bruhat's decomposition gives from the dimensions of the root spaces. These are read off
 * the derivations, which is right if each is tangent to G. Nothing is returned unless that is shown.
 */
export function conjugatesOf(
  system: System,
  torus: MaximalTorus,
  derivations: MatrixSpace,
): { readonly generators: Blocks[]; readonly count: bigint } | undefined {
  const { p, q } = system.field;
  const spaces = rootSpacesOf(torus, derivations);
  const halves = [1, -1].map((sign) =>
    unipotentGenerators(
      system,
      [...spaces.values()]
        .filter(({ weight }) => signOf(weight) === sign)
        .sort((a, b) => sign * signOf(plus(a.weight, -1, b.weight))),
    ),
  );
  if (!halves.every((half) => half !== undefined)) return undefined;
  const roots: Root[] = [];
  for (const { weight, derivations: own } of spaces.values()) {
    const opposite = spaces.get(String(plus(weight, -2, weight)))?.derivations;
    if (!opposite || signOf(weight) < 0) continue;
    const multiplicity = rankOfPairing(torus, own, opposite);
    // In characteristic 2 opposite root vectors may commute, as in PGL(2), and would pass for part of the radical.
    if (p === 2 && multiplicity < Math.min(own.dimension, opposite.dimension)) return undefined;
    if (multiplicity > 0) roots.push({ weight, multiplicity });
  }
  const { borels, weylOrder } = countBorels(q, roots);
  const all = [...spaces.values()].reduce((total, space) => total + space.derivations.dimension, 0);
  const exponent = roots.reduce((rest, { multiplicity }) => rest - multiplicity, all);
  return { generators: halves.flat(), count: (BigInt(q) ** BigInt(exponent) * borels) / weylOrder };
}

/** The torus acts on the derivations, so their entries of each weight form a derivation. */
function rootSpacesOf(torus: MaximalTorus, { field, shapes, basis }: MatrixSpace): Map<string, RootSpace> {
  const { weights } = torus;
  const entries = entrySummands(torus);
  // The reduced echelon basis of a graded subspace is homogeneous.
  const { basis: homogeneous, pivots } = echelon(basis);
  const rows = new Map<string, { readonly weight: Weight; readonly list: Uint16Array[] }>();
  pivots.forEach((pivot, i) => {
    const weight = plus(weights[entries[pivot][1]], -1, weights[entries[pivot][0]]);
    const list = [...(rows.get(String(weight))?.list ?? []), homogeneous.row(i)];
    if (signOf(weight) !== 0) rows.set(String(weight), { weight, list });
  });
  return new Map(
    [...rows].map(([key, { weight, list }]) => [
      key,
      { weight, derivations: new MatrixSpace(shapes, Matrix.from(field, list)) },
    ]),
  );
}

/**
 * The dimension of a root space in the reductive quotient. A vector of the unipotent radical has only nilpotent brackets.
 * Any other has a part in some absolute root β, and its bracket with the vector of -β is then a multiple of β's coroot,
 * which can vanish only in characteristic 2. There the rank is a lower bound.
 */
function rankOfPairing(torus: MaximalTorus, own: MatrixSpace, opposite: MatrixSpace): number {
  const brackets = basisOf(own).flatMap((x) => basisOf(opposite).map((y) => commutator(x, y)));
  const residues = torus.residues(new MatrixSpace(own.shapes, flatten(own.field, own.shapes, brackets)));
  return rank(residues.reshape(own.dimension, opposite.dimension * residues.cols));
}

/**
 * Generators of the group with these root spaces, which are of one sign and in order, if the root vectors that generate
 * their Lie algebra have exponentials that are automorphisms. The torus turns each into a curve in G with that tangent.
 */
function unipotentGenerators(system: System, spaces: readonly RootSpace[]): Blocks[] | undefined {
  const { field } = system;
  const byWeight = new Map(spaces.map(({ weight, derivations }) => [String(weight), derivations]));
  const vectors: { readonly weight: Weight; readonly vector: Blocks }[] = [];
  for (const { weight, derivations } of spaces) {
    checkpoint();
    const brackets = vectors.flatMap((x) => {
      const partners = byWeight.get(String(plus(weight, -1, x.weight)));
      return partners ? basisOf(partners).map((y) => commutator(x.vector, y)) : [];
    });
    for (const i of newRows(flatten(field, derivations.shapes, brackets), derivations.basis))
      vectors.push({ weight, vector: derivations.element(i) });
  }
  const multiples = (vector: Blocks): Blocks[] =>
    range(field.degree).map((i) => vector.map((block) => scale(field.p ** i, block)));
  const generators = vectors.flatMap(({ vector }) => multiples(vector)).map(exponential);
  return generators.every((map) => map !== undefined) && generators.every((map) => isAutomorphism(system, map))
    ? generators
    : undefined;
}

/** Nothing unless the p-th power vanishes. */
function exponential(nilpotent: Blocks): Blocks | undefined {
  const [{ field }] = nilpotent;
  let total: Blocks = nilpotent.map(({ rows }) => Matrix.identity(field, rows));
  let [power, coefficient] = [nilpotent, 1];
  for (let k = 1; !isZero(power); k++) {
    if (k === field.p) return undefined;
    coefficient = field.div(coefficient, field.fromInteger(k));
    [total, power] = [sum(total, power, coefficient), product(power, nilpotent)];
  }
  return total;
}

function isAutomorphism({ products }: System, map: Blocks): boolean {
  checkpoint();
  return products.every(({ left, right, target, tensor }) =>
    substitute(substitute(tensor, 0, map[left]), 1, map[right])
      .asProducts()
      .equals(multiply(tensor.asProducts(), map[target])),
  );
}
