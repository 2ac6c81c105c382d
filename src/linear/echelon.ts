import type { Field } from "../field/field.js";
import { range } from "../field/integers.js";
import type { Random } from "../run/random.js";
import { Kernel, roomFor } from "./kernel.js";
import { Matrix } from "./matrix.js";
import type { Tensor } from "./tensor.js";

/** The reduced row echelon form, without its zero rows. */
export interface Echelon {
  readonly basis: Matrix;
  /** The leading column of each row, increasing. */
  readonly pivots: readonly number[];
}

export function echelon({ field, rows, cols, data }: Matrix): Echelon {
  const pivots: number[] = [];
  if (rows === 0 || cols === 0) return { basis: new Matrix(field, 0, cols), pivots };
  const kernel = Kernel.open(field, roomFor(rows, cols));
  const matrix = kernel.put(data);
  const list = kernel.reserve(2 * Math.min(rows, cols));
  const dimension = kernel.exports.echelon(kernel.free, matrix, list, rows, cols);
  for (let i = 0; i < dimension; i++) pivots.push(kernel.words[(list >>> 2) + i]);
  return { basis: new Matrix(field, dimension, cols, kernel.take(matrix, dimension * cols)), pivots };
}

export function rank({ field, rows, cols, data }: Matrix): number {
  if (rows === 0 || cols === 0) return 0;
  const kernel = Kernel.open(field, roomFor(rows, cols));
  const matrix = kernel.put(data);
  return kernel.exports.rank(kernel.free, matrix, rows, cols);
}

/** A basis of the rows v with v·matrix = 0. */
export function nullspace({ field, rows, cols, data }: Matrix): Matrix {
  if (rows === 0 || cols === 0) return Matrix.identity(field, rows);
  const kernel = Kernel.open(field, roomFor(rows, cols) + 2 * rows * rows);
  const matrix = kernel.put(data, rows * Math.max(rows, cols));
  const dimension = kernel.exports.nullspace(kernel.free, matrix, rows, cols);
  return new Matrix(field, dimension, rows, kernel.take(matrix, dimension * rows));
}

/** The bases of the nullspaces of the slices, one below the other. */
export function nullspaces({ field, shape, data }: Tensor): Matrix {
  const [count, rows, cols] = shape;
  if (data.length === 0) return Matrix.identity(field, rows).select(range(count * rows).map((i) => i % rows));
  const room = count * rows * rows + rows * cols;
  const kernel = Kernel.open(field, roomFor(rows, cols) + 2 * (data.length + room));
  const matrices = kernel.put(data);
  const result = kernel.reserve(room);
  const total = kernel.exports.nullspaces(kernel.free, result, matrices, count, rows, cols);
  return new Matrix(field, total, rows, kernel.take(result, total * rows));
}

/** Some x with x·a = b, if there is one. */
export function solve(a: Matrix, b: Matrix): Matrix | undefined {
  const { field, rows, cols } = a;
  if (rows === 0 || cols === 0 || b.rows === 0) return b.isZero() ? new Matrix(field, b.rows, rows) : undefined;
  const kernel = Kernel.open(field, roomFor(rows + b.rows, cols) + 2 * b.rows * rows);
  const matrix = kernel.put(a.data, Math.max((rows + b.rows) * cols, b.rows * rows));
  kernel.write(matrix + 2 * rows * cols, b.data);
  if (!kernel.exports.solve(kernel.free, matrix, rows, b.rows, cols)) return undefined;
  return new Matrix(field, b.rows, rows, kernel.take(matrix, b.rows * rows));
}

/** The inverse of a square matrix, unless it is singular. */
export function tryInverse(matrix: Matrix): Matrix | undefined {
  return solve(matrix, Matrix.identity(matrix.field, matrix.rows));
}

/** The inverse of a matrix known to have one. */
export function inverse(matrix: Matrix): Matrix {
  const result = tryInverse(matrix);
  if (!result) throw new RangeError("the matrix is singular");
  return result;
}

export function randomInvertible(field: Field, n: number, random: Random): Matrix {
  for (;;) {
    const matrix = Matrix.random(field, n, n, random);
    if (rank(matrix) === n) return matrix;
  }
}
