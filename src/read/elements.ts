// Fields and their elements, as users' files name them.
import { Field, MAX_FIELD_ORDER } from "../field/field.js";
import { InputError } from "../run/errors.js";
import type { Integer } from "./text/scanner.js";

export const DECIMAL = "a decimal has no meaning in a finite field; write a fraction";

/** GF(base^exponent). */
export function fieldOfOrder(base: Integer, exponent: Integer = 1): Field {
  const q = Number(base) ** Number(exponent);
  if (q > MAX_FIELD_ORDER) throw new InputError(`the order of the field is above the limit of ${MAX_FIELD_ORDER}`);
  return Field.of(q);
}

/** The integers modulo a prime. */
export function primeField(modulus: number): Field {
  const field = fieldOfOrder(modulus);
  if (field.degree === 1) return field;
  throw new InputError(`the integers modulo ${modulus} are not a field; the field of that order is GF(${modulus})`);
}

/** The field that a file names, unless the user asked for another. */
export function agreedField(named: Field, asked: number | undefined): Field {
  if (asked === undefined || asked === named.q) return named;
  throw new InputError(`the file is over GF(${named.q}), but --field asks for GF(${asked})`);
}

/** An element of one field as an element of another. Conway's roots are compatible: Z(r) = Z(q)^((q - 1)/(r - 1)). */
export function embed(from: Field, element: number, into: Field): number {
  if (from === into || (from.p === into.p && element < from.p)) return element;
  const exponent = (from.log(element) * (into.q - 1)) / (from.q - 1);
  if (from.p === into.p && Number.isInteger(exponent)) return into.exp(exponent);
  const name = element === 0 ? `0*Z(${from.q})` : `Z(${from.q})^${from.log(element)}`;
  throw new InputError(`${name} is not an element of GF(${into.q})`);
}

export function divide(field: Field, a: number, b: number): number {
  if (b === 0) throw new InputError(`this divides by 0, since the characteristic is ${field.p}`);
  return field.div(a, b);
}

export function power(field: Field, a: number, exponent: Integer): number {
  if (exponent < 0) return divide(field, 1, power(field, a, -exponent));
  if (a === 0) return exponent > 0 ? 0 : 1;
  return field.pow(a, typeof exponent === "number" ? exponent : Number(exponent % BigInt(field.q - 1)));
}
