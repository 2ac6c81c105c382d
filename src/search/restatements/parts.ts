// A system as a direct sum of parts whose products with one another vanish.
import { range } from "../../field/integers.js";
import { multiply } from "../../linear/arithmetic.js";
import { inverse, nullspace } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import type { Blocks } from "../../linear/matrix-space.js";
import { substitute } from "../../linear/substitute.js";
import { newRows, span } from "../../ring/spans.js";
import { decompose } from "../../ring/structure/decomposition.js";
import type { Random } from "../../run/random.js";
import { centroidOf } from "../nuclei.js";
import type { System } from "../system.js";

export interface Part {
  /** It has only the spaces and products of the whole that are not zero on it. */
  readonly system: System;
  /** The numbers of those spaces. */
  readonly spaces: readonly number[];
  /** It names those spaces and products, so it is the same for isomorphic parts. */
  readonly key: string;
  /** For each space of the whole, the part's basis as rows, and its coordinates as columns. */
  readonly vectors: Blocks;
  readonly coordinates: Blocks;
}

/**
 * The largest part without products and the rest, if there is such a part. Otherwise the parts that cannot be divided, if
 * `budget` is enough to find them. Either way they are unique up to an automorphism. A single part is not listed.
 */
export function partsOf(system: System, random: Random, budget?: number): Part[] {
  const bases = besideIdlePart(system) ?? indecomposables(system, random, budget);
  if (bases.length < 2) return [];
  const inverses = system.spaces.map((_, space) => inverse(Matrix.stack(bases.map((vectors) => vectors[space]))));
  const ends = system.spaces.map(() => 0);
  return bases.map((vectors) => {
    const coordinates = vectors.map(({ rows }, space) => {
      ends[space] += rows;
      return inverses[space].select(undefined, range(ends[space] - rows, ends[space]));
    });
    return partOn(system, vectors, coordinates);
  });
}

/** The idle part is a complement to the products in the radical. */
function besideIdlePart(system: System): Blocks[] | undefined {
  const splits = system.spaces.map(({ dimension }, space) => {
    const [products, radical] = [productsIn(system, space), radicalIn(system, space)];
    const idle = radical.select(newRows(products, radical));
    const identity = Matrix.identity(system.field, dimension);
    return { idle, rest: Matrix.stack([products, identity.select(newRows(Matrix.stack([products, idle]), identity))]) };
  });
  if (splits.every(({ idle }) => idle.rows === 0)) return undefined;
  return [splits.map(({ rest }) => rest), splits.map(({ idle }) => idle)];
}

/** Without an idle part the centroid is commutative modulo its radical, so each simple factor has one idempotent. */
function indecomposables(system: System, random: Random, budget?: number): Blocks[] {
  const centroid = centroidOf(system, random, budget);
  const factors = centroid && centroid.dimension > 1 ? decompose(centroid, random).factors : [];
  return factors.map((factor) => factor.embed(factor.identity).map((idempotent) => span([idempotent])));
}

function partOn(whole: System, vectors: Blocks, coordinates: Blocks): Part {
  const spaces = range(vectors.length).filter((space) => vectors[space].rows > 0);
  const restricted = whole.products.map(({ left, right, target, tensor, symmetry }) => {
    const factors = substitute(substitute(tensor, 0, vectors[left]), 1, vectors[right]);
    const [a, b, c] = [left, right, target].map((space) => spaces.indexOf(space));
    return { left: a, right: b, target: c, symmetry, tensor: substitute(factors, 2, coordinates[target].transpose()) };
  });
  const kept = range(restricted.length).filter((i) => !restricted[i].tensor.isZero());
  const system = {
    field: whole.field,
    spaces: spaces.map((space) => ({ ...whole.spaces[space], dimension: vectors[space].rows })),
    products: kept.map((i) => restricted[i]),
  };
  return { system, spaces, key: `${spaces} ${kept}`, vectors, coordinates };
}

/** The linear forms on one space of the whole that vanish on all products and on the other parts, as rows. */
export function topOf({ system, spaces, coordinates }: Part, space: number): Matrix {
  const all = coordinates[space].transpose();
  return all.rows === 0 ? all : multiply(nullspace(productsIn(system, spaces.indexOf(space)).transpose()), all);
}

/** The part's vectors in one space of the whole whose products all vanish. */
export function radicalOf({ system, spaces, vectors }: Part, space: number): Matrix {
  const all = vectors[space];
  return all.rows === 0 ? all : multiply(radicalIn(system, spaces.indexOf(space)), all);
}

function productsIn({ field, spaces, products }: System, space: number): Matrix {
  const values = products.filter(({ target }) => target === space).map(({ tensor }) => tensor.asProducts());
  return span([new Matrix(field, 0, spaces[space].dimension), ...values]);
}

function radicalIn({ field, spaces, products }: System, space: number): Matrix {
  const forms = products.flatMap(({ left, right, tensor }) => [
    ...(left === space ? [tensor.select([1, 2, 0]).asProducts()] : []),
    ...(right === space ? [tensor.select([0, 2, 1]).asProducts()] : []),
  ]);
  return nullspace(span([new Matrix(field, 0, spaces[space].dimension), ...forms]).transpose());
}
