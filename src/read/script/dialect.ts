// What one system adds to the language of scripts. The parser knows only numbers, strings, lists and calls.

import type { Field } from "../../field/field.js";
import type { Parsed } from "../interpret.js";
import type { Scanner } from "../text/scanner.js";
import type { Context } from "./context.js";
import type { Call, Described, List, Value } from "./values.js";

/** Makes a value and does nothing else, or makes nothing if the arguments are another constructor's. */
export type Constructor = (call: Call, context: Context) => Value | undefined;

/** Makes one of the objects that the file describes, or nothing if the arguments are another dialect's. */
export type ObjectConstructor = (call: Call, context: Context) => Described | undefined;

export type PresentationReader = (scanner: Scanner, integers: (name: string) => bigint | undefined) => Parsed;

export type Operator = "+" | "-" | "*" | "/" | "^" | "." | "!" | "mod" | "=";

/** A name that ends with "<" stands for `Name< … >`. */
export interface Dialect {
  readonly values?: Readonly<Record<string, Constructor>>;
  readonly objects?: Readonly<Record<string, ObjectConstructor>>;
  /** The functions that start or change a draft. */
  readonly edits?: Readonly<Record<string, (call: Call, context: Context) => Value>>;
  /** The objects `Name< a, b | … >` that bring their own names, and read what is between the brackets themselves. */
  readonly presentations?: Readonly<Record<string, PresentationReader>>;
  /** The value of `(a, b)`, of `()` or of `(1, 2)(3, 4)`. */
  tuples?(tuples: readonly (readonly Value[])[]): Value | undefined;
  /** The result of an operator, if the dialect gives it a meaning for these operands. */
  operate?(left: Value, operator: Operator, right: Value, context: Context): Value | undefined;
  /** The object that an operator makes, as in `R / I`. */
  makes?(left: Value, operator: Operator, right: Value, context: Context): Described | undefined;
  /** What the names stand for after Magma's `P<x, y> := value`. */
  generators?(value: Value, names: readonly string[]): readonly Value[] | undefined;
  /** The object that the system prints as this list, if there is one. */
  printed?(list: List, field: Field, context: Context): Parsed | undefined;
}

/** A file seldom says which system it is for, so all are read at once. Of two constructors with one name, the first that fits is taken. */
export function together(...dialects: Dialect[]): Required<Dialect> {
  const first = <T>(ask: (dialect: Dialect) => T | undefined): T | undefined => {
    for (const dialect of dialects) {
      const answer = ask(dialect);
      if (answer !== undefined) return answer;
    }
    return undefined;
  };
  // Without a prototype, so that `constructor` is not a known name.
  const all = <T>(tables: (Readonly<Record<string, T>> | undefined)[]): Record<string, T> =>
    Object.assign(Object.create(null), ...tables);
  type Table<T> = Readonly<Record<string, (call: Call, context: Context) => T | undefined>>;
  const overloaded = <T>(tableOf: (dialect: Dialect) => Table<T> | undefined): Table<T> =>
    all(
      dialects
        .flatMap((dialect) => Object.keys(tableOf(dialect) ?? {}))
        .map((name): Table<T> => ({ [name]: (...given) => first((dialect) => tableOf(dialect)?.[name]?.(...given)) })),
    );
  return {
    values: overloaded(({ values }) => values),
    objects: overloaded(({ objects }) => objects),
    edits: all(dialects.map(({ edits }) => edits)),
    presentations: all(dialects.map(({ presentations }) => presentations)),
    tuples: (tuples) => first((dialect) => dialect.tuples?.(tuples)),
    operate: (...operands) => first((dialect) => dialect.operate?.(...operands)),
    makes: (...operands) => first((dialect) => dialect.makes?.(...operands)),
    generators: (...named) => first((dialect) => dialect.generators?.(...named)),
    printed: (...data) => first((dialect) => dialect.printed?.(...data)),
  };
}
