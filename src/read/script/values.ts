// What an expression of a script can stand for, and the checks that it stands for what is needed.

import { Field } from "../../field/field.js";
import { Matrix } from "../../linear/matrix.js";
import { InputError } from "../../run/errors.js";
import { checkDimension } from "../../run/limits.js";
import type { Parsed } from "../interpret.js";
import { isPlaceless, type Source } from "../text/source.js";
import { combine, Element, inField, isInteger, isScalar, join, type Scalar } from "./scalars.js";
import { ScriptScanner } from "./scanner.js";

/** The integers or the rationals, whose constants are reduced into the field that the user asks for. */
export const CHARACTERISTIC_ZERO = { kind: "characteristic 0" } as const;

/** Magma's `MatrixAlgebra(K, n)` or `MatrixLieAlgebra(K, n)`. */
export interface MatrixRing {
  readonly kind: "matrix ring";
  readonly field: Field;
  readonly size: number;
  readonly product: "lie" | "associative";
}

/** An object, or the way to one that takes long to work out. That is done once the whole script has been read. */
export type Described = Parsed | (() => Parsed);

/** An algebra, bimap or group that the script has made. */
export interface Made {
  readonly kind: "made";
  readonly described?: Described;
}

/** A value that only its own dialect understands. */
export abstract class Special {
  /** What it is, for messages: "a table". */
  abstract readonly what: string;
  /** Whether a statement could change it in place. */
  readonly isMutable: boolean = false;
}

/** The result of a statement that was skipped. */
export class Unknown extends Special {
  readonly what = "the result of a statement that was skipped";
  /** It is, if it may be a part of some list, matrix or table. */
  override readonly isMutable: boolean;

  constructor(isMutable: boolean) {
    super();
    this.isMutable = isMutable;
  }
}

export type Value =
  Scalar | string | boolean | List | Matrix | Field | typeof CHARACTERISTIC_ZERO | MatrixRing | Special | Made;

/** A constructor as it is called. For `Name< a, b | c >` the items after the bar are `more`. */
export interface Call {
  readonly name: string;
  readonly start: number;
  readonly args: readonly Value[];
  readonly more?: List;
}

/** A list or a tuple. The items of a long one are not kept, but parsed again when they are needed. */
export class List {
  readonly length: number;
  private readonly items: Iterable<Value>;
  private readonly source: Source;
  /** The offset just after the opening bracket. */
  private readonly start: number;
  /** What multiplies every scalar within, as in `[[0, 1], [2, 0]] * Z(3)^0`. */
  private readonly factor: Scalar;

  constructor(items: Iterable<Value>, length: number, source: Source, start: number, factor: Scalar = 1) {
    this.items = items;
    this.length = length;
    this.source = source;
    this.start = start;
    this.factor = factor;
  }

  get isTuple(): boolean {
    return this.source.text[this.start - 1] === "<";
  }

  times(factor: Scalar): List {
    return new List(this.items, this.length, this.source, this.start, combine(this.factor, "*", factor));
  }

  /** Visits the first `count` items. A fault in a visit is placed at its item. */
  forEach(visit: (item: Value, index: number) => void, count = this.length): void {
    let index = 0;
    try {
      for (const item of this.items) {
        visit(this.factor === 1 ? item : scale(item, this.factor), index);
        if (++index >= count) return;
      }
    } catch (error) {
      throw this.blame(error, index);
    }
  }

  /** The same fault, placed at one item unless it has a place. */
  blame(error: unknown, index: number): unknown {
    if (!isPlaceless(error)) return error;
    const scanner = new ScriptScanner(this.source);
    scanner.seek(this.start);
    for (let n = 0; n < index; n++) {
      scanner.skipTo(",");
      scanner.advance();
    }
    return error.at(this.source.place(scanner.start));
  }

  map<T>(read: (item: Value, index: number) => T): T[] {
    const results: T[] = [];
    this.forEach((item, index) => {
      results.push(read(item, index));
    });
    return results;
  }

  first(): Value | undefined {
    let first: Value | undefined;
    this.forEach((item) => {
      first = item;
    }, 1);
    return first;
  }
}

export function scale(value: Value, factor: Scalar): Value {
  if (value instanceof List) return value.times(factor);
  if (!(value instanceof Matrix)) return combine(asScalar(value), "*", factor);
  const { field, rows, cols, data } = value;
  const c = inField(field, factor);
  return new Matrix(
    field,
    rows,
    cols,
    data.map((entry) => field.mul(c, entry)),
  );
}

export function hasKind<K extends string>(value: Value | undefined, kind: K): value is Extract<Value, { kind: K }> {
  return typeof value === "object" && "kind" in value && value.kind === kind;
}

/** The number of levels of lists above the first entry. A matrix has two. */
export function depthOf(value: Value | undefined): number {
  let [depth, inner] = [0, value];
  for (; inner instanceof List && depth < 5; inner = inner.first()) depth++;
  return inner instanceof Matrix ? depth + 2 : depth;
}

/** The smallest field that holds `field` and the elements down to this depth, if there are any. */
export function fieldOfEntries(value: Value, depth: number, field?: Field): Field | undefined {
  if (value instanceof Element || value instanceof Matrix) return field ? join(field, value.field) : value.field;
  if (!(value instanceof List) || depth === 0) return field;
  let joined = field;
  value.forEach((item) => {
    joined = fieldOfEntries(item, depth - 1, joined);
  });
  return joined;
}

export function asList(value: Value | undefined, what: string, length?: number): List {
  return value instanceof List && (length ?? value.length) === value.length ? value : unexpected(value, what);
}

export function asScalar(value: Value | undefined): Scalar {
  return isScalar(value) ? value : unexpected(value, "a number or an element of a field");
}

export function asBigInt(value: Value | undefined): bigint {
  return isInteger(value) ? BigInt(value) : unexpected(value, "an integer");
}

export function asNatural(value: Value | undefined): number {
  return isInteger(value) && value >= 0 ? Math.abs(Number(value)) : unexpected(value, "a natural number");
}

export function asDimension(value: Value | undefined): number {
  const n = asNatural(value);
  checkDimension(n);
  return n;
}

/** A position from 1 in the file, and from 0 here. */
export function asPosition(value: Value | undefined, dimension: number): number {
  if (typeof value === "number" && value >= 1 && value <= dimension) return value - 1;
  return unexpected(value, `a position from 1 to the dimension ${dimension}`);
}

export function asString(value: Value | undefined): string {
  return typeof value === "string" ? value : unexpected(value, "a string");
}

export function asField(value: Value | undefined): Field {
  return value instanceof Field ? value : unexpected(value, "a finite field");
}

/** A matrix, or a list of rows. */
export function asMatrix(value: Value | undefined, field: Field): Matrix {
  if (value instanceof Matrix) {
    return new Matrix(
      field,
      value.rows,
      value.cols,
      value.data.map((c) => inField(field, Element.of(value.field, c))),
    );
  }
  const rows = asList(value, "a matrix");
  const { length, isTuple } = asList(rows.first(), "a matrix, as a list of rows");
  if (isTuple) throw new InputError("tuples are not rows: write Matrix(K, m, n, […]) or Algebra< K, n | […] >");
  const matrix = new Matrix(field, asDimension(rows.length), asDimension(length));
  rows.forEach((row, i) => {
    fill(matrix.row(i), asList(row, `a row of ${length} entries, like the first`, length), field);
  });
  return matrix;
}

/** The number of entries at this depth if all lists are like the first. Variables can make it far exceed the file. */
export function sizeOf(value: Value | undefined, depth: number): number {
  if (value instanceof Matrix) return value.data.length;
  return value instanceof List && depth > 0 ? value.length * sizeOf(value.first(), depth - 1) : 1;
}

/** Puts the items of a list into an array of the same length. */
export function fill(entries: Uint16Array, list: List, field: Field): void {
  list.forEach((item, index) => {
    entries[index] = inField(field, asScalar(item));
  });
}

export function unexpected(value: Value | undefined, what: string): never {
  throw new InputError(`expected ${what}, but found ${describeValue(value)}`);
}

function describeValue(value: Value | undefined): string {
  if (value === undefined) return "nothing";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (typeof value === "string") return "a string";
  if (value instanceof List) return `a list of length ${value.length}`;
  if (value instanceof Element) return `an element of GF(${value.field.q})`;
  if (value instanceof Special) return value.what;
  if (isScalar(value)) return isInteger(value) ? "a large integer" : "a fraction";
  return value instanceof Matrix ? "a matrix" : value instanceof Field ? "a field" : "another kind of object";
}
