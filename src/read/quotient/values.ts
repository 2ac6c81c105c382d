// Polynomial rings, their elements and their ideals, as values of a script or a worksheet.
import { checkVariables, degreeOf, type Polynomial, PolynomialRing } from "../../algebra/quotient/polynomial-ring.js";
import { quotientOf } from "../../algebra/quotient/quotient.js";
import type { Field } from "../../field/field.js";
import { InputError } from "../../run/errors.js";
import { divide } from "../elements.js";
import type { ParsedAlgebra } from "../interpret.js";
import { withinTimeLimit } from "../outcome.js";
import type { ReadOptions } from "../reading.js";
import { inField, isScalar } from "../script/scalars.js";
import { Special } from "../script/values.js";

const MAX_GENERATORS = 100_000;

export class Ring extends Special {
  readonly what = "a polynomial ring";
  readonly polynomials: PolynomialRing;
  /** Whether it stands for its localisation at the origin. */
  readonly isLocal: boolean;
  /** Magma names the variables only once the ring is made. */
  names: readonly string[];

  constructor(field: Field, names: readonly string[], weights?: readonly number[], isLocal = false) {
    super();
    if (names.length === 0 || new Set(names).size < names.length)
      throw new InputError("a ring needs variables with different names");
    if (weights && weights.length !== names.length) throw new InputError("each variable needs one degree");
    this.polynomials = new PolynomialRing(field, weights ?? names.map(() => 1));
    this.names = names;
    this.isLocal = isLocal;
  }

  get variables(): RingElement[] {
    const { polynomials } = this;
    return this.names.map((_, i) => new RingElement(this, polynomials.term(1, polynomials.powerOfVariable(i))));
  }

  /** A scalar or a polynomial as an element of this ring. */
  element(value: unknown): Polynomial {
    if (isScalar(value)) return this.polynomials.term(inField(this.polynomials.field, value));
    if (value instanceof RingElement && value.ring === this) return value.terms;
    throw new InputError(value instanceof RingElement ? "this mixes two rings" : "expected a polynomial");
  }

  /** The ideal that some polynomials and ideals generate. */
  ideal(items: readonly unknown[]): Ideal {
    const generatorsOf = (item: unknown): readonly Polynomial[] => {
      if (item instanceof Ideal && item.ring !== this) throw new InputError("this mixes two rings");
      return item instanceof Ideal ? item.generators : [this.element(item)];
    };
    let count = 0;
    return new Ideal(
      this,
      items.flatMap((item) => {
        const generators = generatorsOf(item);
        count += generators.length;
        checkGenerators(count);
        return generators;
      }),
    );
  }
}

export class RingElement extends Special {
  readonly what = "a polynomial";
  readonly ring: Ring;
  readonly terms: Polynomial;

  constructor(ring: Ring, terms: Polynomial) {
    super();
    this.ring = ring;
    this.terms = terms;
  }
}

export class Ideal extends Special {
  readonly what = "an ideal";
  readonly ring: Ring;
  readonly generators: readonly Polynomial[];

  constructor(ring: Ring, generators: readonly Polynomial[]) {
    super();
    this.ring = ring;
    this.generators = generators;
  }

  times(other: Ideal): Ideal {
    const { polynomials } = this.ring;
    const products = new Map<string, Polynomial>();
    for (const f of this.generators) {
      for (const g of other.generators) {
        const product = polynomials.multiply(f, g);
        polynomials.spend(32 * (product.length + 1));
        products.set(product.map(({ coefficient, monomial }) => `${coefficient}:${monomial}`).join(" "), product);
        checkGenerators(products.size);
      }
    }
    return new Ideal(this.ring, [...products.values()]);
  }

  /** The quotient by this ideal, with its identity. It has degrees if the ideal is homogeneous. */
  quotient(options: ReadOptions): ParsedAlgebra {
    const { topDegree } = options;
    const { polynomials, names, isLocal } = this.ring;
    if (topDegree !== undefined && !(Number.isSafeInteger(topDegree) && topDegree >= 0)) {
      throw new InputError("the top degree must be a natural number");
    }
    const quotient = withinTimeLimit(options, "finding a Gröbner basis", () =>
      quotientOf(polynomials, this.generators, { topDegree, isLocal }),
    );
    if (!quotient)
      throw new InputError("this quotient has infinite dimension; --top-degree n cuts it off above degree n");
    const { monomials, products, isGraded } = quotient;
    const basisNames = monomials.map(
      (m) => names.flatMap((name, i) => (m[i] === 0 ? [] : [m[i] === 1 ? name : `${name}^${m[i]}`])).join("*") || "1",
    );
    const degrees = isGraded ? monomials.map((m) => [degreeOf(m)]) : undefined;
    return {
      kind: "algebra",
      field: polynomials.field,
      dimension: monomials.length,
      products,
      basisNames,
      degrees,
      isQuotient: true,
    };
  }
}

/** The names x1, …, xn. */
export function numberedNames(stem: string, count: number, first = 1): string[] {
  checkVariables(count);
  return Array.from({ length: count }, (_, i) => stem + (first + i));
}

/** The ring of the first of these values that has one. */
export function ringOf(values: readonly unknown[]): Ring | undefined {
  return values.find((value) => value instanceof RingElement || value instanceof Ideal)?.ring;
}

/** Arithmetic in which a polynomial or an ideal takes part. */
export function operateInRing(
  left: unknown,
  operator: string,
  right: unknown,
  options: ReadOptions,
): RingElement | Ideal | undefined {
  const ring = ringOf([left, right]);
  if (!ring || left instanceof Ring) return undefined;
  return withinTimeLimit(options, "expanding polynomials", () => operateIn(ring, left, operator, right));
}

function operateIn(ring: Ring, left: unknown, operator: string, right: unknown): RingElement | Ideal | undefined {
  const { polynomials } = ring;
  const { field, one } = polynomials;
  if (operator === "^") {
    if (typeof right !== "number" || right < 0) throw new InputError("the exponent must be a natural number");
    if (!(left instanceof Ideal)) return new RingElement(ring, polynomials.power(ring.element(left), right));
    let power = ring.ideal([1]);
    for (let n = 0; n < right && power.generators.length > 0; n++) power = power.times(left);
    return power;
  }
  if (left instanceof Ideal || right instanceof Ideal) {
    if (operator === "+") return ring.ideal([left, right]);
    return operator === "*" ? ring.ideal([left]).times(ring.ideal([right])) : undefined;
  }
  const f = ring.element(left);
  if (operator === "/") {
    if (!isScalar(right)) throw new InputError("a polynomial can be divided only by a scalar");
    return new RingElement(ring, polynomials.addMultiple([], divide(field, 1, inField(field, right)), one, f));
  }
  if (operator === "*") return new RingElement(ring, polynomials.multiply(f, ring.element(right)));
  if (operator !== "+" && operator !== "-") return undefined;
  return new RingElement(
    ring,
    polynomials.addMultiple(f, operator === "+" ? 1 : field.neg(1), one, ring.element(right)),
  );
}

export function checkGenerators(count: number): void {
  if (count > MAX_GENERATORS)
    throw new InputError(`the generators of an ideal are above the limit of ${MAX_GENERATORS}`);
}
