// Pieri's maps S_μ(A) → S_λ(A) ⊗ A between Schur modules of GL(A), where the partition μ is λ with one more box.
import type { Field } from "../field/field.js";
import { range } from "../field/integers.js";
import { checkpoint } from "../run/run.js";
import { add, multiply, subtract } from "./arithmetic.js";
import { echelon, nullspace } from "./echelon.js";
import { Matrix } from "./matrix.js";
import { substitute } from "./substitute.js";
import { Tensor } from "./tensor.js";

/** A partition with at most n parts, as the last of a chain that grows box by box. */
export interface Shape {
  /** All n of them, zeros included. */
  readonly parts: readonly number[];
  /** That of its module in characteristic 0, by Weyl's formula. */
  readonly dimension: number;
  /** The shape before it, and the row that gained a box. */
  readonly from?: { readonly shape: Shape; readonly row: number };
}

/** Each way to add a box to a shape, among modules of GL(n) up to a dimension, and up to twists by the determinant. */
export function pieriSteps(n: number, largest: number): Shape[] {
  const shapes = new Map<string, Shape>([["", { parts: range(n).map(() => 0), dimension: 1 }]]);
  const steps: Shape[] = [];
  for (const shape of shapes.values()) {
    for (const row of range(n).filter((i) => i === 0 || shape.parts[i] < shape.parts[i - 1])) {
      const parts = shape.parts.with(row, shape.parts[row] + 1);
      const next = { parts, dimension: weylDimension(parts), from: { shape, row } };
      if (next.dimension > largest) continue;
      steps.push(next);
      if (parts[n - 1] === 0 && !shapes.has(String(parts))) shapes.set(String(parts), next);
    }
  }
  return steps;
}

function weylDimension(parts: readonly number[]): number {
  let dimension = 1;
  parts.forEach((part, i) => {
    for (let j = i + 1; j < parts.length; j++) dimension *= (part - parts[j] + j - i) / (j - i);
  });
  return Math.round(dimension);
}

/**
 * The inclusion of the shape's module in M ⊗ A, where M is that of the shape before: a tensor on the two modules and A.
 * The module is an eigenspace of Σ E_ij ⊗ E_ji, which commutes with GL(A). So the map is equivariant in every
 * characteristic. In a small one the modules can grow far past Weyl's dimensions, and then there is no map. Exterior
 * powers are written down directly, and so are right in every characteristic.
 */
export function pieriMap(field: Field, shape: Shape): Tensor | undefined {
  const { parts } = shape;
  return parts[0] === 1 ? koszulMap(field, parts.length, parts.lastIndexOf(1) + 1) : moduleOf(field, shape)?.inclusion;
}

/** Λ^k → Λ^(k-1) ⊗ A, on subsets of the basis as bit masks. */
function koszulMap(field: Field, n: number, k: number): Tensor {
  const membersOf = (subset: number): number[] => range(n).filter((i) => (subset >> i) & 1);
  const [upper, lower] = [k, k - 1].map((size) => range(2 ** n).filter((subset) => membersOf(subset).length === size));
  const map = new Tensor(field, [upper.length, lower.length, n]);
  for (const [row, subset] of upper.entries()) {
    for (const [place, i] of membersOf(subset).entries()) {
      map.set(row, lower.indexOf(subset ^ (1 << i)), i, place % 2 === 0 ? 1 : field.neg(1));
    }
  }
  return map;
}

interface Module {
  readonly inclusion: Tensor;
  /** The matrix of E_ij at index i·n + j. */
  action(): readonly Matrix[];
}

const modules = new WeakMap<Field, Map<string, Module | undefined>>();

function moduleOf(field: Field, shape: Shape): Module | undefined {
  const known = modules.get(field) ?? new Map<string, Module | undefined>();
  const module = known.has(chainOf(shape)) ? known.get(chainOf(shape)) : makeModule(field, shape);
  modules.set(field, known.set(chainOf(shape), module));
  return module;
}

function chainOf({ parts, from }: Shape): string {
  return from ? `${chainOf(from.shape)} ${from.row}` : `${parts.length}:`;
}

function makeModule(field: Field, { parts, from, dimension }: Shape): Module | undefined {
  const n = parts.length;
  if (!from)
    return { inclusion: new Tensor(field, [1, 0, n]), action: () => range(n * n).map(() => new Matrix(field, 1, 1)) };
  const before = moduleOf(field, from.shape)?.action();
  if (!before) return undefined;
  const m = before[0].rows;
  // The entry from u ⊗ e_j to v ⊗ e_i is that of E_ij from u to v.
  const casimir = new Matrix(field, m * n, m * n);
  before.forEach(({ data }, index) => {
    const [i, j] = [Math.floor(index / n), index % n];
    for (let at = 0; at < data.length; at++) casimir.set(Math.floor(at / m) * n + j, (at % m) * n + i, data[at]);
  });
  const content = field.fromInteger(parts[from.row] - 1 - from.row);
  const { basis, pivots } = echelon(nullspace(subtract(casimir, Matrix.scalar(field, m * n, content))));
  if (basis.rows === 0 || basis.rows > 2 * dimension) return undefined;
  const inclusion = new Tensor(field, [basis.rows, m, n], basis.data);
  const restrict = (onModule: Matrix, index: number): Matrix => {
    checkpoint();
    const unit = new Matrix(field, n, n);
    unit.data[index] = 1;
    const first = substitute(inclusion, 1, onModule.transpose()).asSlices();
    return add(first, multiply(inclusion.asProducts(), unit).reshape(basis.rows, m * n)).select(undefined, pivots);
  };
  let action: Matrix[] | undefined;
  return {
    inclusion,
    action() {
      action ??= before.map(restrict);
      return action;
    },
  };
}
