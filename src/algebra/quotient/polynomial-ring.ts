// Polynomials in several commuting variables, with their terms in the weighted degree reverse lexicographic order.
import type { Field } from "../../field/field.js";
import { InputError } from "../../run/errors.js";
import { checkpoint } from "../../run/run.js";

/** The exponent of each variable, and then the weighted degree. */
export type Monomial = readonly number[];

export interface Term {
  readonly coefficient: number;
  readonly monomial: Monomial;
}

/** The nonzero terms, largest first. */
export type Polynomial = readonly Term[];

const MAX_VARIABLES = 200;
const MAX_DEGREE = 2 ** 31;
/** The exponents that one polynomial may hold. */
const MAX_SIZE = 2 ** 23;
/** A ring may be read without a time limit, so its work is bounded: this many steps took 4 to 8 s, on quadrics and on powers. */
const MAX_STEPS = 2 ** 30;

export class PolynomialRing {
  readonly field: Field;
  readonly weights: readonly number[];
  readonly one: Monomial;
  private steps = 0;

  constructor(field: Field, weights: readonly number[]) {
    checkVariables(weights.length);
    if (!weights.every((weight) => Number.isInteger(weight) && weight > 0 && weight < MAX_DEGREE)) {
      throw new InputError("the degree of each variable must be a positive integer");
    }
    this.field = field;
    this.weights = weights;
    this.one = new Array<number>(weights.length + 1).fill(0);
  }

  /** Counts operations on this many monomials, each of which costs about as much to make as 16 exponents do. */
  spend(monomials: number): void {
    this.steps += monomials * (this.one.length + 16);
    if (this.steps > MAX_STEPS) throw new InputError("the work on these polynomials is above the limit");
    checkpoint();
  }

  monomial(exponents: readonly number[]): Monomial {
    return [...exponents, exponents.reduce((degree, e, i) => degree + e * this.weights[i], 0)];
  }

  /** x_i^exponent. */
  powerOfVariable(i: number, exponent = 1): Monomial {
    return this.monomial(this.weights.map((_, j) => (i === j ? exponent : 0)));
  }

  term(coefficient: number, monomial = this.one): Polynomial {
    return coefficient === 0 ? [] : [{ coefficient, monomial }];
  }

  lcm(a: Monomial, b: Monomial): Monomial {
    return this.monomial(this.weights.map((_, i) => Math.max(a[i], b[i])));
  }

  /** f + c·m·g, without the first `from` terms of f. */
  addMultiple(f: Polynomial, c: number, m: Monomial, g: Polynomial, from = 0): Polynomial {
    const { field } = this;
    this.spend(f.length - from + g.length + 1);
    if (g.length > 0 && degreeOf(m) + degreeOf(g[0].monomial) > MAX_DEGREE) {
      throw new InputError("the degree of this polynomial is above the limit");
    }
    const sum: Term[] = [];
    let at = from;
    for (const term of c === 0 ? [] : g) {
      const monomial = times(term.monomial, m);
      let order = 1;
      for (; at < f.length; at++) {
        order = compare(f[at].monomial, monomial);
        if (order <= 0) break;
        sum.push(f[at]);
      }
      const coefficient = field.add(order === 0 ? f[at++].coefficient : 0, field.mul(c, term.coefficient));
      if (coefficient !== 0) sum.push({ coefficient, monomial });
    }
    while (at < f.length) sum.push(f[at++]);
    if (sum.length * m.length > MAX_SIZE) throw new InputError("the number of terms is above the limit");
    return sum;
  }

  multiply(f: Polynomial, g: Polynomial): Polynomial {
    return f.reduce<Polynomial>(
      (sum, { coefficient, monomial }) => this.addMultiple(sum, coefficient, monomial, g),
      [],
    );
  }

  power(f: Polynomial, exponent: number): Polynomial {
    if (exponent === 0) return this.term(1);
    const half = this.power(f, Math.floor(exponent / 2));
    const square = this.multiply(half, half);
    return exponent % 2 === 0 ? square : this.multiply(f, square);
  }

  derivative(f: Polynomial, i: number): Polynomial {
    const { field } = this;
    const variable = this.powerOfVariable(i);
    return f.flatMap(({ coefficient, monomial }) =>
      this.term(field.mul(coefficient, monomial[i] % field.p), over(monomial, variable)),
    );
  }
}

export function checkVariables(count: number): void {
  if (count > MAX_VARIABLES) throw new InputError(`the number of variables is above the limit of ${MAX_VARIABLES}`);
}

export function degreeOf(monomial: Monomial): number {
  return monomial[monomial.length - 1];
}

export function isHomogeneous(f: Polynomial): boolean {
  return f.every(({ monomial }) => degreeOf(monomial) === degreeOf(f[0].monomial));
}

export function compare(a: Monomial, b: Monomial): number {
  const last = a.length - 1;
  if (a[last] !== b[last]) return a[last] - b[last];
  for (let i = last - 1; i >= 0; i--) if (a[i] !== b[i]) return b[i] - a[i];
  return 0;
}

export function times(a: Monomial, b: Monomial): Monomial {
  return a.map((e, i) => e + b[i]);
}

export function over(a: Monomial, b: Monomial): Monomial {
  return a.map((e, i) => e - b[i]);
}

export function divides(a: Monomial, b: Monomial): boolean {
  for (let i = a.length - 1; i >= 0; i--) if (a[i] > b[i]) return false;
  return true;
}
