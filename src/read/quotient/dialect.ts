// Quotients of polynomial rings in Magma, `quo< P | x^2, y^2 >`, and in GAP, `P / Ideal(P, [P.1^2, P.2^2])`.
import { InputError } from "../../run/errors.js";
import type { ReadOptions } from "../reading.js";
import { argumentsOf, type Context } from "../script/context.js";
import type { Dialect } from "../script/dialect.js";
import {
  asDimension,
  asNatural,
  asString,
  type Call,
  type Described,
  List,
  unexpected,
  type Value,
} from "../script/values.js";
import { checkGenerators, type Ideal, numberedNames, operateInRing, Ring, RingElement, ringOf } from "./values.js";

export const QUOTIENTS: Dialect = {
  values: {
    PolynomialRing: (call, context) => polynomialRing(call, context, false),
    PolynomialAlgebra: (call, context) => polynomialRing(call, context, false),
    LocalPolynomialRing: (call, context) => polynomialRing(call, context, true),
    "ideal<": (call) => asRing(argumentsOf(call, 1)[0]).ideal(itemsOf(call.more)),
    Ideal: (call) => {
      const args = argumentsOf(call, 1, 2);
      const items = itemsOf(args.at(-1));
      return asRing(args.length === 2 ? args[0] : ringOf(items)).ideal(items);
    },
  },
  objects: {
    "quo<": (call, { options }) => {
      if (!(call.args[0] instanceof Ring)) return undefined;
      return quotientBy(asRing(argumentsOf(call, 1)[0]).ideal(itemsOf(call.more)), options);
    },
  },
  makes: (left, _, right, { options }) =>
    left instanceof Ring ? quotientBy(left.ideal(itemsOf(right)), options) : undefined,
  generators(value, names) {
    if (!(value instanceof Ring) || names.length !== value.names.length || new Set(names).size < names.length)
      return undefined;
    value.names = names;
    return value.variables;
  },
  operate(left, operator, right, { options }) {
    if (!(left instanceof Ring))
      return [left, right].some((value) => value instanceof List)
        ? undefined
        : operateInRing(left, operator, right, options);
    if (operator === "!") return new RingElement(left, left.element(right));
    if (operator !== ".") return undefined;
    return left.variables[asNatural(right) - 1] ?? unexpected(right, `a variable from 1 to ${left.names.length}`);
  },
};

function quotientBy(ideal: Ideal, options: ReadOptions): Described {
  return () => ideal.quotient(options);
}

/** After the field comes a number of variables, GAP's list of their names, or Magma's list of their degrees. */
function polynomialRing(call: Call, context: Context, isLocal: boolean): Ring {
  const [ring, variables = 1, ...order] = argumentsOf(call, 1, 4);
  const field = context.fieldOf(ring);
  if (order.length > 0 && typeof order[0] !== "string") throw new InputError("expected the name of a monomial order");
  if (!(variables instanceof List))
    return new Ring(field, numberedNames("x", asNatural(variables)), undefined, isLocal);
  asDimension(variables.length);
  if (typeof variables.first() === "string") return new Ring(field, variables.map(asString), undefined, isLocal);
  return new Ring(field, numberedNames("x", variables.length), variables.map(asNatural), isLocal);
}

function asRing(value: Value | undefined): Ring {
  return value instanceof Ring ? value : unexpected(value, "a polynomial ring");
}

/** Polynomials and ideals, alone, in a list, or in lists within a list. */
function itemsOf(value: Value | undefined, depth = 2): Value[] {
  if (!(value instanceof List) || depth === 0) return value === undefined ? [] : [value];
  const items: Value[] = [];
  value.forEach((item) => {
    for (const inner of itemsOf(item, depth - 1)) checkGenerators(items.push(inner));
  });
  return items;
}
