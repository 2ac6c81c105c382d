import type { Field } from "../../field/field.js";
import { multiply } from "../../linear/arithmetic.js";
import { increasing } from "../../linear/census/tally.js";
import { Matrix } from "../../linear/matrix.js";
import { checkpoint } from "../../run/run.js";

const BATCH_ENTRIES = 2 ** 18;

/** Points of a projective space. A point's code is its vector with leading entry 1, read as a number in base q. */
export class PointSet {
  readonly field: Field;
  readonly dimension: number;
  readonly codes: readonly number[];

  constructor(field: Field, dimension: number, codes: readonly number[]) {
    this.field = field;
    this.dimension = dimension;
    this.codes = codes;
  }

  get size(): number {
    return this.codes.length;
  }

  /** The vectors of the points from `start` up to `end`. */
  vectors(start: number, end: number): Matrix {
    const { field, dimension, codes } = this;
    const vectors = new Matrix(field, end - start, dimension);
    for (let i = start; i < end; i++) {
      for (let j = dimension - 1, rest = codes[i]; rest > 0; j--) {
        const digit = rest % field.q;
        vectors.set(i - start, j, digit);
        rest = (rest - digit) / field.q;
      }
    }
    return vectors;
  }

  /** A number for each point, computed from its vector times `matrix`. */
  evaluate(matrix: Matrix, value: (image: Uint16Array) => number): number[] {
    const values: number[] = [];
    const batch = Math.ceil(BATCH_ENTRIES / (matrix.cols + 16));
    for (let start = 0; start < this.size; start += batch) {
      checkpoint();
      const images = multiply(this.vectors(start, Math.min(this.size, start + batch)), matrix);
      for (let i = 0; i < images.rows; i++) values.push(value(images.row(i)));
    }
    return values;
  }

  /** In the order of their codes. A census lists them in an order that depends on how its work was shared. */
  sorted(): PointSet {
    return new PointSet(this.field, this.dimension, increasing(this.codes));
  }

  /** The index of the point that a vector spans, or -1. The set must be sorted. */
  indexOf(vector: Uint16Array): number {
    const { field, codes } = this;
    let [code, lead] = [0, 0];
    for (const entry of vector) {
      lead ||= entry;
      if (lead !== 0) code = code * field.q + field.div(entry, lead);
    }
    let [low, high] = [0, codes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (codes[middle] < code) low = middle + 1;
      else high = middle;
    }
    return codes[low] === code ? low : -1;
  }

  filter(keep: (index: number) => boolean): PointSet {
    return new PointSet(
      this.field,
      this.dimension,
      this.codes.filter((_, i) => keep(i)),
    );
  }
}
