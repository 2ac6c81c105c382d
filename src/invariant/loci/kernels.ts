// A matrix of rank at most r kills a vector of any r + 1 of its rows, and to kill a given vector is a linear condition.
// So the points of low rank in a large space of matrices can be listed through their kernels, at a cost that follows r.
import type { Field } from "../../field/field.js";
import { range } from "../../field/integers.js";
import { multiply, scale } from "../../linear/arithmetic.js";
import { nullspace, rank } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { pointsOfLowRank } from "../../linear/rank-census.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import type { Random } from "../../run/random.js";
import { checkpoint } from "../../run/run.js";

/** The estimated cost of a census of a space of this dimension, whose points are matrices of this size. */
export type CensusCost = (dimension: number, rows: number, cols: number) => number;

/** Solving for one vector of a kernel, in nanoseconds. */
const VECTOR_COST = 12_000;
const SAMPLES = 4;
/** The most vectors of kernels that one census may list. */
const MOST_VECTORS = 2 ** 22;

const pointCount = (q: number, dimension: number): number => (q ** dimension - 1) / (q - 1);

/** The points at which the rank is at most r, in spaces of matrices that are like a given one. */
export class LowRankPoints {
  /** Of one listing. */
  readonly cost: number;
  private readonly q: number;
  private readonly r: number;
  private readonly censusCost: CensusCost;
  /** Whether to look for the kernels among the columns. */
  private readonly transposed: boolean;

  constructor(model: Tensor, r: number, censusCost: CensusCost, random: Random) {
    this.q = model.field.q;
    this.r = r;
    this.censusCost = censusCost;
    const [byRows, byCols] = [model, model.select([0, 2, 1])].map((matrices) => {
      const [x, rows, cols] = matrices.shape;
      // To kill a vector may be fewer conditions than there are columns, as for alternating matrices.
      const samples = substitute(matrices, 1, Matrix.random(model.field, SAMPLES, rows, random)).select([1, 0, 2]);
      const conditions = Math.max(...range(SAMPLES).map((i) => rank(samples.slice(i))));
      return this.byKernels(x, rows, conditions < x ? conditions : cols);
    });
    this.cost = Math.min(byRows, byCols);
    this.transposed = byCols < byRows;
  }

  /**
   * Each as a row with 1 as its first nonzero entry, unless there are more than `most`, or the search takes more than `budget`.
   */
  list(matrices: Tensor, most: number, budget: number): Matrix[] | "too many" | "too slow" {
    const { field, shape } = matrices;
    const [x] = shape;
    const found = new Map<string, Matrix>();
    let left = budget;
    const add = (basis: Matrix, codes: readonly number[] | undefined): boolean =>
      codes?.every((code) => {
        const point = multiply(vectorOf(field, basis.rows, code), basis);
        const normal = scale(field.inv(point.data.find(Boolean) as number), point);
        left -= VECTOR_COST;
        return found.set(normal.data.join(), normal).size <= most && left > 0;
      }) ?? false;
    const search = (basis: Matrix, space: Tensor): boolean => {
      const [dimension, n, m] = space.shape;
      if (dimension === 1) return rank(space.slice(0)) > this.r || add(basis, [1]);
      const direct = this.censusCost(dimension, n, m);
      if (n <= this.r && pointCount(this.q, dimension) > most) return false;
      if (n <= this.r || direct <= this.byKernels(dimension, n, m)) {
        left -= direct;
        return left > 0 && pointsOfLowRank(space, 0, most, this.r).every((points) => add(basis, points));
      }
      const byVector = space.select([1, 0, 2], [range(this.r + 1)]);
      left -= this.censusCost(this.r + 1, dimension, m);
      const follow = (code: number): boolean => {
        checkpoint();
        left -= VECTOR_COST + space.data.length;
        const vector = vectorOf(field, this.r + 1, code);
        const solutions = nullspace(substitute(byVector, 0, vector).slice(0));
        const smaller = substitute(space, 0, solutions);
        if (solutions.rows === 1 && rank(smaller.slice(0)) > this.r) return left > 0;
        const rest = range(n).toSpliced(vector.data.findLastIndex(Boolean), 1);
        return left > 0 && search(multiply(solutions, basis), smaller.select([0, 1, 2], [undefined, rest]));
      };
      return left > 0 && pointsOfLowRank(byVector, 0, Infinity, dimension - 1).every((points) => points?.every(follow));
    };
    const oriented = this.transposed ? matrices.select([0, 2, 1]) : matrices;
    if (x === 0 || search(Matrix.identity(field, x), oriented)) return [...found.values()];
    return left > 0 ? "too many" : "too slow";
  }

  private byKernels(x: number, rows: number, cols: number): number {
    if (rows <= this.r) return Number.POSITIVE_INFINITY;
    const vectors = pointCount(this.q, this.r + 1) * this.q ** Math.min(0, x - cols - 1);
    const left = Math.max(1, x - cols);
    const rest = left > 1 ? Math.min(this.censusCost(left, rows - 1, cols), this.byKernels(left, rows - 1, cols)) : 0;
    return vectors > MOST_VECTORS
      ? Number.POSITIVE_INFINITY
      : this.censusCost(this.r + 1, x, cols) + vectors * (VECTOR_COST + x * rows * cols + rest);
  }
}

function vectorOf(field: Field, dimension: number, code: number): Matrix {
  const vector = new Matrix(field, 1, dimension);
  for (let i = 0, rest = code; rest > 0; i++, rest = Math.floor(rest / field.q)) vector.data[i] = rest % field.q;
  return vector;
}
