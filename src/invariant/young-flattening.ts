// If Δ is an invariant with Δ(T) ≠ 0, then the gradient of log Δ is a tensor on the dual spaces that T determines, and
// contractions of the two are operators that every isomorphism must conjugate. Δ is the determinant of a Young flattening.
// Stored keys depend on the order of the flattenings, and on the operators.
import { range } from "../field/integers.js";
import { multiply } from "../linear/arithmetic.js";
import { tryInverse } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";
import { pieriMap, pieriSteps, type Shape } from "../linear/pieri.js";
import { type Axis, Tensor, type Triple } from "../linear/tensor.js";

/** The map S_μ(A) ⊗ B → S_λ(A) ⊗ C* that a tensor on A, B and C gives, where it is square. */
export interface YoungFlattening {
  readonly axes: Triple<Axis>;
  readonly shape: Shape;
  readonly size: number;
}

/** Those that take A to be the first of these axes, with modules of at most this dimension. */
export function squareFlattenings(sizes: Triple<number>, [a, b, c]: Triple<Axis>, largest: number): YoungFlattening[] {
  const orders: Triple<Axis>[] = [
    [a, b, c],
    [a, c, b],
  ];
  const found = pieriSteps(sizes[a], largest).flatMap((shape) => {
    const [upper, lower] = [shape.dimension, shape.from?.shape.dimension ?? 0];
    const axes = orders.find(([, row, col]) => upper * sizes[row] === lower * sizes[col]);
    // The plain flattenings, where one module is trivial, have no moduli.
    return axes && upper > 1 && lower > 1 ? [{ axes, shape, size: upper * sizes[axes[1]] }] : [];
  });
  // A step and its dual give the same determinant, and the first has fewer boxes.
  return found.filter(({ size }, i) => found.findIndex((other) => other.size === size) === i);
}

/** The axes of a tensor, the shortest first. */
export function byLength({ shape }: Tensor): Triple<Axis> {
  const [a, b, c] = ([0, 1, 2] as const).toSorted((x, y) => shape[x] - shape[y]);
  return [a, b, c];
}

/**
 * Contracting T with its dual over the longest side gives an operator on A ⊗ B, for the two shorter sides, and so this one
 * on A ⊗ B*. There is none if the flattening is singular.
 */
export function covariantOperator(tensor: Tensor, { axes, shape }: YoungFlattening): Matrix | undefined {
  const pieri = pieriMap(tensor.field, shape);
  const gradient = pieri && logarithmicGradient(tensor.select(axes), pieri);
  if (!gradient) return undefined;
  const order = byLength(tensor);
  const place = (axis: Axis): Axis => axes.indexOf(axis) as Axis;
  const dual = gradient.select([place(order[0]), place(order[1]), place(order[2])]);
  const [a, b] = dual.shape;
  const contraction = multiply(tensor.select(order).asProducts(), dual.asProducts().transpose());
  return swapIndices(contraction, [a, b, a, b], [0, 3, 2, 1]);
}

/** The gradient of log det F at the tensor, for its flattening F by a Pieri map of its first axis, if F is invertible. */
function logarithmicGradient(tensor: Tensor, pieri: Tensor): Tensor | undefined {
  const [[upper, lower], [, b, c]] = [pieri.shape, tensor.shape];
  if (upper * b !== lower * c) return undefined;
  const blocks = multiply(pieri.asProducts(), tensor.asSlices());
  const inverse = tryInverse(swapIndices(blocks, [upper, lower, b, c], [0, 2, 1, 3]));
  if (!inverse) return undefined;
  const byBlocks = swapIndices(inverse, [lower, c, upper, b], [2, 0, 3, 1]);
  return new Tensor(tensor.field, tensor.shape, multiply(pieri.asProducts().transpose(), byBlocks).data);
}

type Four = readonly [number, number, number, number];

/** A matrix with two indices for its rows and two for its columns, of these sizes, with the indices in another order. */
function swapIndices({ field, data }: Matrix, sizes: Four, order: Four): Matrix {
  const strides = [sizes[1] * sizes[2] * sizes[3], sizes[2] * sizes[3], sizes[3], 1];
  const offsets = (first: number, second: number): number[] =>
    range(sizes[first]).flatMap((i) => range(sizes[second]).map((j) => i * strides[first] + j * strides[second]));
  const [rows, cols] = [offsets(order[0], order[1]), offsets(order[2], order[3])];
  const result = new Matrix(field, rows.length, cols.length);
  let at = 0;
  for (const row of rows) for (const col of cols) result.data[at++] = data[row + col];
  return result;
}
