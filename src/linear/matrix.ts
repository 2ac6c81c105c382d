import { elementOf } from "../field/element.js";
import type { Field } from "../field/field.js";
import { range } from "../field/integers.js";
import { InputError } from "../run/errors.js";
import type { Random } from "../run/random.js";
import { zeros } from "./entries.js";
import { gather } from "./gather.js";
import { transposed } from "./transpose.js";

/** Up to this length a loop copies a row faster than a call. */
const SHORT_ROW = 32;
/** More entries than this are picked out by the kernel. */
const MANY_ENTRIES = 1024;

/** A dense matrix over GF(q), stored by rows. Vectors are rows, and matrices act on the right. */
export class Matrix {
  readonly field: Field;
  readonly rows: number;
  readonly cols: number;
  /** Entry (i, j) is `data[i * cols + j]`. Whoever makes a matrix may fill it; after that it does not change. */
  readonly data: Uint16Array;

  /** The zero matrix, or a view of `data`. */
  constructor(field: Field, rows: number, cols: number, data: Uint16Array = zeros(rows * cols)) {
    this.field = field;
    this.rows = rows;
    this.cols = cols;
    this.data = data;
  }

  static identity(field: Field, n: number): Matrix {
    return Matrix.scalar(field, n, 1);
  }

  static scalar(field: Field, n: number, c: number): Matrix {
    const m = new Matrix(field, n, n);
    for (let i = 0; i < n; i++) m.data[i * n + i] = c;
    return m;
  }

  /** From rows of elements. A `Uint16Array` is trusted; other rows are checked, and reduced in a prime field. */
  static from(field: Field, rows: readonly ArrayLike<number>[], cols: number = rows[0]?.length ?? 0): Matrix {
    const m = new Matrix(field, rows.length, cols);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      if (row instanceof Uint16Array) m.data.set(row, i * cols);
      else if (row.length !== cols) throw new InputError(`row ${i + 1} has ${row.length} entries, not ${cols}`);
      else for (let j = 0; j < cols; j++) m.data[i * cols + j] = elementOf(field, row[j]);
    }
    return m;
  }

  static random(field: Field, rows: number, cols: number, random: Random): Matrix {
    const m = new Matrix(field, rows, cols);
    for (let i = 0; i < m.data.length; i++) m.data[i] = random.below(field.q);
    return m;
  }

  /** The rows of all the parts, of which there is at least one. */
  static stack(parts: readonly Matrix[]): Matrix {
    const rows = parts.reduce((sum, part) => sum + part.rows, 0);
    const m = new Matrix(parts[0].field, rows, parts[0].cols);
    let offset = 0;
    for (const part of parts) {
      m.data.set(part.data, offset);
      offset += part.data.length;
    }
    return m;
  }

  get(i: number, j: number): number {
    return this.data[i * this.cols + j];
  }

  set(i: number, j: number, value: number): void {
    this.data[i * this.cols + j] = value;
  }

  /** A view of row i. */
  row(i: number): Uint16Array {
    return this.data.subarray(i * this.cols, (i + 1) * this.cols);
  }

  /** The submatrix on these rows and columns, in the order given; `undefined` takes them all. */
  select(rows: readonly number[] | undefined, cols?: readonly number[]): Matrix {
    const height = rows?.length ?? this.rows;
    const width = cols?.length ?? this.cols;
    const { field, data } = this;
    if (cols && height * width > MANY_ENTRIES) {
      const starts = (rows ?? range(height)).map((i) => i * this.cols);
      return new Matrix(field, height, width, gather(field, data, [0], starts, cols));
    }
    const result = zeros(height * width);
    for (let i = 0, at = 0; i < height; i++, at += width) {
      const start = (rows ? rows[i] : i) * this.cols;
      if (cols) for (let j = 0; j < width; j++) result[at + j] = data[start + cols[j]];
      else if (width > SHORT_ROW) result.set(data.subarray(start, start + width), at);
      else for (let j = 0; j < width; j++) result[at + j] = data[start + j];
    }
    return new Matrix(field, height, width, result);
  }

  /** The same entries in another shape, without copying. */
  reshape(rows: number, cols: number): Matrix {
    return new Matrix(this.field, rows, cols, this.data);
  }

  transpose(): Matrix {
    const { field, rows, cols, data } = this;
    return new Matrix(field, cols, rows, transposed(field, data, 1, rows, cols, 1));
  }

  isZero(): boolean {
    for (let i = 0; i < this.data.length; i++) if (this.data[i] !== 0) return false;
    return true;
  }

  isIdentity(): boolean {
    for (let i = 0; i < this.rows; i++) {
      for (let j = 0; j < this.cols; j++) if (this.data[i * this.cols + j] !== (i === j ? 1 : 0)) return false;
    }
    return this.rows === this.cols;
  }

  equals(other: Matrix): boolean {
    if (this.rows !== other.rows || this.cols !== other.cols) return false;
    for (let i = 0; i < this.data.length; i++) if (this.data[i] !== other.data[i]) return false;
    return true;
  }

  toArray(): number[][] {
    return Array.from({ length: this.rows }, (_, i) => Array.from(this.row(i)));
  }
}
