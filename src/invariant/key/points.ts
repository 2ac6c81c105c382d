import type { Field } from "../../field/field.js";
import { multiply } from "../../linear/arithmetic.js";
import { zeros } from "../../linear/entries.js";
import { Matrix } from "../../linear/matrix.js";

/** Spaces with at most this many vectors are indexed by a table. */
const MAX_TABLE = 20_000;

/** The entries for a vector that spans no point of a set, for the zero vector, and for the set's first point. */
export const ABSENT = 0;
const [ZERO, FIRST] = [1, 2];

/** The most entries of a list of all points that is kept for the next object. */
const MAX_KEPT = 2 ** 14;
const kept = new WeakMap<Field, PointSet[]>();

export function pointCount({ q }: Field, dimension: number): number {
  let count = 0;
  for (let i = 0; i < dimension; i++) count = count * q + 1;
  return count;
}

/** One vector for each point of the projective space of K^dimension. */
export function allPoints(field: Field, dimension: number): Matrix {
  const isKept = pointCount(field, dimension) * dimension <= MAX_KEPT;
  return isKept ? wholeSpace(field, dimension).vectors : listPoints(field, dimension);
}

export function wholeSpace(field: Field, dimension: number): PointSet {
  const spaces = kept.get(field) ?? [];
  if (spaces.length === 0) kept.set(field, spaces);
  const space = spaces[dimension] ?? new PointSet(listPoints(field, dimension));
  if (space.vectors.data.length <= MAX_KEPT) spaces[dimension] = space;
  return space;
}

function listPoints(field: Field, dimension: number): Matrix {
  const points = new Matrix(field, pointCount(field, dimension), dimension);
  for (let lead = 0, row = 0, count = 1; lead < dimension; lead++, count *= field.q) {
    for (let code = 0; code < count; code++, row++) {
      points.set(row, lead, 1);
      for (let j = 0, rest = code; rest > 0; j++, rest = (rest / field.q) | 0) points.set(row, j, rest % field.q);
    }
  }
  return points;
}

/** The row of {@link allPoints} that holds the point with this code of a rank census. */
export function rowOfCode({ q }: Field, code: number): number {
  let [before, power] = [0, 1];
  for (; power * q <= code; power *= q) before += power;
  return before + code - power;
}

/** One vector for each point in the span of independent rows. */
export function pointsOf(basis: Matrix): Matrix {
  return basis.rows <= 1 ? basis : multiply(allPoints(basis.field, basis.rows), basis);
}

/** Distinct points of a projective space, which can be found again from any vector that spans them. */
export class PointSet {
  /** One row for each point. */
  readonly vectors: Matrix;
  /** In a small space, the {@link entryOf} each vector, by its digits. */
  readonly entries: Uint16Array | undefined;
  private readonly names: Map<number | string, number> | undefined;
  private transposed: Uint16Array | undefined;

  /** From nonzero rows, of which some may be proportional. */
  constructor(rows: Matrix) {
    const { field, cols, data } = rows;
    this.vectors = rows;
    if (rows.rows === 0) return;
    const size = field.q ** cols;
    if (size <= MAX_TABLE) this.entries = zeros(size).fill(ZERO, 0, 1);
    else this.names = new Map();
    const { entries, names } = this;
    const timesPrimitive = zeros(entries ? field.q : 0);
    for (let x = 0; x < timesPrimitive.length; x++) timesPrimitive[x] = field.mul(x, field.exp(1));
    const vector = new Array<number>(cols).fill(0);
    const distinct: number[] = [];
    for (let i = 0; i < rows.rows; i++) {
      if (this.entryOf(data, i * cols) !== ABSENT) continue;
      for (let j = 0; j < cols; j++) vector[j] = data[i * cols + j];
      if (entries) enterMultiples(entries, vector, timesPrimitive, FIRST + distinct.length);
      else names?.set(this.name(data, i * cols), FIRST + distinct.length);
      distinct.push(i);
    }
    if (distinct.length < rows.rows) this.vectors = rows.select(distinct);
  }

  get size(): number {
    return this.vectors.rows;
  }

  /** The entries of the matrix with a column for each point, and with zero columns up to a multiple of eight. */
  get columns(): Uint16Array {
    if (this.transposed) return this.transposed;
    const { rows, cols, data } = this.vectors;
    const width = (rows + 7) & ~7;
    const columns = zeros(cols * width);
    for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) columns[j * width + i] = data[i * cols + j];
    this.transposed = columns;
    return columns;
  }

  /** For the vector that starts at `data[start]`: FIRST plus the index of its point, or ZERO, or ABSENT. */
  entryOf(data: Uint16Array, start: number): number {
    const { field, cols } = this.vectors;
    const { entries } = this;
    const end = start + cols;
    let at = start;
    if (entries) {
      let code = 0;
      for (const { q } = field; at < end; at++) code = (Math.imul(code, q) + data[at]) | 0;
      return entries[code];
    }
    while (at < end && data[at] === 0) at++;
    return at === end ? ZERO : (this.names?.get(this.name(data, start)) ?? ABSENT);
  }

  /** The digits of c times the vector, as one number. */
  private code(data: Uint16Array, start: number, c: number): number {
    const { field, cols } = this.vectors;
    let code = 0;
    for (let j = 0; j < cols; j++) code = code * field.q + field.mul(c, data[start + j]);
    return code;
  }

  /** The multiple of the vector whose first nonzero entry is 1, as a number if that is exact. */
  private name(data: Uint16Array, start: number): number | string {
    const { field, cols } = this.vectors;
    let lead = start;
    while (data[lead] === 0) lead++;
    const unit = field.inv(data[lead]);
    const code = this.code(data, start, unit);
    return Number.isSafeInteger(code)
      ? code
      : String(data.subarray(start, start + cols).map((x) => field.mul(unit, x)));
  }
}

/** Gives an entry to each nonzero multiple of a vector. A table of products has no branch on zero to mispredict. */
function enterMultiples(entries: Uint16Array, vector: number[], timesPrimitive: Uint16Array, entry: number): void {
  const q = timesPrimitive.length;
  for (let c = 1; c < q; c++) {
    let code = 0;
    for (let j = 0; j < vector.length; j++) {
      code = (Math.imul(code, q) + vector[j]) | 0;
      vector[j] = timesPrimitive[vector[j]];
    }
    entries[code] = entry;
  }
}
