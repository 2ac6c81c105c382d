// The functions of Sage, Macaulay2 and Singular that make fields, rings, ideals and quotients.
import type { Field } from "../../field/field.js";
import { range } from "../../field/integers.js";
import { InputError } from "../../run/errors.js";
import { checkDimension } from "../../run/limits.js";
import { fieldOfOrder, primeField } from "../elements.js";
import { numberedNames, operateInRing, Ring, RingElement } from "../quotient/values.js";
import { generatorOf } from "../script/scalars.js";
import { Algebra, type Call, checkKeywords, type Functions, namesIn, type Sheet, type Value } from "./sheet.js";

const GLOBAL_ORDERS = ["degrevlex", "deglex", "lex", "invlex"];
const LOCAL_ORDERS = ["negdegrevlex", "negdeglex", "neglex"];

export const RING_FUNCTIONS: Functions = {
  GF: finiteField,
  FiniteField: finiteField,
  Integers: (call) => primeField(natural(only(call))),
  Zmod: (call) => primeField(natural(only(call))),
  PolynomialRing: (call, sheet) => polynomialRing(call, sheet, false),
  PowerSeriesRing: (call, sheet) => polynomialRing(call, sheet, true),
  ideal: ideal,
  Ideal: ideal,
  monomialIdeal: ideal,
  quotient: quotient,
  quo: quotient,
  quotient_ring: quotient,
  QuotientRing: quotient,
  // A standard basis generates the same ideal.
  std: ideal,
  groebner: ideal,
  trim: ideal,
  gens: variables,
  vars: variables,
  inject_variables: variables,
  maxideal: (call, sheet) =>
    operateInRing(sheet.ideal(sheet.ring?.variables ?? []), "^", natural(only(call)), sheet.options) ?? null,
  jacob: (call, sheet) => {
    const f = only(call);
    if (!(f instanceof RingElement)) throw new InputError("expected a polynomial");
    const { ring, terms } = f;
    return sheet.ideal(ring.names.map((_, i) => new RingElement(ring, ring.polynomials.derivative(terms, i))));
  },
  range: (call) => {
    const [end, start = 0, ...more] = call.args.map(natural).reverse();
    if (end === undefined || more.length > 0) throw new InputError("range is read with one or two arguments");
    checkDimension(end - start);
    return range(start, Math.max(start, end));
  },
};

export function natural(value: Value | undefined): number {
  if (typeof value === "number" && value >= 0) return Math.abs(value);
  throw new InputError("expected a natural number");
}

/** Each of these systems takes the root of the Conway polynomial as the generator, and calls it `a` unless told. */
export function nameGenerator(field: Field, name: Value | undefined, sheet: Sheet): Field {
  if (name !== undefined && typeof name !== "string")
    throw new InputError("expected the name of the field's generator");
  if (name !== undefined) sheet.variables.set(name, generatorOf(field));
  return field;
}

function only(call: Call): Value {
  checkKeywords(call);
  if (call.args.length !== 1) throw new InputError("expected one argument");
  return call.args[0];
}

function finiteField(call: Call, sheet: Sheet): Field {
  checkKeywords(call, "name", "names", "Variable");
  const [base, second, ...more] = call.args;
  if (more.length > 0) throw new InputError("a field is read by its order and the name of its generator");
  const field = fieldOfOrder(natural(base), typeof second === "number" ? second : 1);
  const named = typeof second === "number" ? undefined : second;
  return nameGenerator(field, named ?? [...call.keywords.values()][0] ?? sheet.generators?.[0], sheet);
}

/** After the field come the names, their number, or both in either order: `3, 'x'` means x0, x1, x2. */
function polynomialRing(call: Call, sheet: Sheet, isLocal: boolean): Ring {
  checkKeywords(call, "names", "order", "sparse", "implementation", "default_prec");
  const [field, ...rest] = call.args;
  const order = call.keywords.get("order") ?? GLOBAL_ORDERS[0];
  if (typeof order !== "string" || ![...GLOBAL_ORDERS, ...LOCAL_ORDERS].includes(order))
    throw new InputError("this monomial order is not read");
  const count = rest.find((value) => typeof value === "number");
  const given = call.keywords.get("names") ?? rest.find((value) => value !== count) ?? sheet.generators;
  if (given === undefined || rest.length > 2) throw new InputError("expected a field and the names of the variables");
  const listed = namesIn(given);
  const names = count === undefined || count === listed.length ? listed : spelt(listed, natural(count));
  return sheet.enter(new Ring(sheet.fieldOf(field), names, undefined, isLocal || LOCAL_ORDERS.includes(order)));
}

function spelt(listed: readonly string[], count: number): string[] {
  if (listed.length !== 1) throw new InputError(`expected ${count} names`);
  return listed[0].length === count ? [...listed[0]] : numberedNames(listed[0], count, 0);
}

function ideal(call: Call, sheet: Sheet): Value {
  checkKeywords(call);
  const [first, ...rest] = call.args;
  const ring = first instanceof Algebra ? first.ideal?.ring : first;
  // Macaulay2's `ideal A` gives the relations of a quotient.
  if (first instanceof Algebra && rest.length === 0 && first.ideal) return first.ideal;
  return ring instanceof Ring ? sheet.ideal(rest, ring) : sheet.ideal(call.args);
}

/** A last argument may name the images of the variables. */
function quotient(call: Call, sheet: Sheet): Value {
  checkKeywords(call, "names");
  const [base = null, generators, names, ...more] = call.args;
  if (generators === undefined || more.length > 0) throw new InputError("expected a ring and an ideal");
  if (names !== undefined) namesIn(names);
  return sheet.quotient(base, [generators], call.start);
}

function variables(call: Call, sheet: Sheet): Value {
  const ring = only(call);
  if (!(ring instanceof Ring)) throw new InputError("expected a ring of polynomials");
  return sheet.enter(ring).variables;
}
