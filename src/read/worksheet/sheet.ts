// The values of a worksheet, and what its statements share.
import { Field } from "../../field/field.js";
import { InputError } from "../../run/errors.js";
import { agreedField } from "../elements.js";
import type { Member } from "../family.js";
import type { ParsedAlgebra } from "../interpret.js";
import type { Parameters } from "../parameters.js";
import { checkGenerators, Ideal, Ring, type RingElement, ringOf } from "../quotient/values.js";
import type { ReadOptions } from "../reading.js";
import { Element, type Scalar } from "../script/scalars.js";
import type { Scalars } from "../table/expression.js";
import { parametersOf } from "../table/settings.js";

/** A field that the file leaves open: k, or one of characteristic 0, whose constants are then reduced. */
export class OpenField {
  readonly isRational: boolean;

  constructor(isRational: boolean) {
    this.isRational = isRational;
  }
}

/** A Python dictionary. */
export class Dictionary {
  readonly pairs: readonly (readonly [Value, Value])[];

  constructor(pairs: readonly (readonly [Value, Value])[]) {
    this.pairs = pairs;
  }
}

/** An algebra that the worksheet has made, which is worked out only at the end. */
export class Algebra {
  readonly start: number;
  readonly finish: () => ParsedAlgebra;
  /** The ideal, if this is a quotient of its ring. */
  readonly ideal: Ideal | undefined;
  name: string | undefined;
  /** The parameters that it may depend on. */
  parameters: readonly string[] = [];

  constructor(start: number, finish: () => ParsedAlgebra, ideal?: Ideal) {
    this.start = start;
    this.finish = finish;
    this.ideal = ideal;
  }
}

/** `null` is the result of a statement that was skipped. */
export type Value =
  | Scalar
  | string
  | boolean
  | null
  | Field
  | OpenField
  | Ring
  | RingElement
  | Ideal
  | Dictionary
  | Algebra
  | readonly Value[];

export interface Call {
  readonly start: number;
  /** For `R.ideal(…)`, R comes first. */
  readonly args: readonly Value[];
  readonly keywords: ReadonlyMap<string, Value>;
}

export type Functions = Readonly<Record<string, (call: Call, sheet: Sheet) => Value>>;

export class Sheet {
  readonly options: ReadOptions;
  readonly variables = new Map<string, Value>();
  readonly made = new Set<Algebra>();
  readonly warnings = new Set<string>();
  /** The ring last made, whose variables the names stand for. */
  ring: Ring | undefined;
  /** The field of a line such as `field 5`. */
  field: Field | undefined;
  /** The names in Sage's `R.<x, y> = …`, while its right side is read. */
  generators: readonly string[] | undefined;
  /** The values that have gone into another. */
  readonly used = new Set<Value>();
  /** The names of the parameters that the statement so far has used, and of all that any has. */
  asked = new Set<string>();
  readonly parameters = new Map<Field, Parameters>();
  /** The conditions that the parameters fail, by the ideal that they stand beside. Those of no ideal hold for all. */
  private readonly unmet = new Map<Ideal | undefined, readonly string[]>();
  private readonly member: Member;

  constructor(options: ReadOptions, member: Member) {
    this.options = options;
    this.member = member;
  }

  fieldOf(value: Value | undefined): Field {
    const { field: asked } = this.options;
    const named = value instanceof OpenField ? this.field : value;
    if (named !== undefined && !(named instanceof Field)) throw new InputError("expected a field");
    if (value === undefined) throw new InputError("expected a field");
    const field = named ? agreedField(named, asked) : asked === undefined ? undefined : Field.of(asked);
    if (!field) throw new InputError("no finite field is given: add --field");
    if (value instanceof OpenField && value.isRational)
      this.warnings.add(`the rational constants were reduced into GF(${field.q})`);
    return field;
  }

  /** The values that `--set` gives, in the field of the ring or else in that of `--field`. */
  scalars(): Scalars | undefined {
    const q = this.ring?.polynomials.field.q ?? this.field?.q ?? this.options.field;
    if (q === undefined) return undefined;
    const field = Field.of(q);
    const parameters = this.parameters.get(field) ?? parametersOf(field, this.options, this.member);
    this.parameters.set(field, parameters);
    return { field, parameters };
  }

  parameter(name: string): Element | undefined {
    const scalars = this.options.set && this.scalars();
    const value = scalars?.parameters.get(name);
    if (!scalars || value === undefined) return undefined;
    this.asked.add(name);
    return Element.of(scalars.field, value);
  }

  addUnmet(ideal: Ideal | undefined, conditions: readonly string[]): void {
    if (conditions.length > 0) this.unmet.set(ideal, [...new Set([...(this.unmet.get(ideal) ?? []), ...conditions])]);
  }

  unmetBy({ ideal, parameters }: Algebra): string[] {
    if (parameters.length === 0) return [];
    return [...new Set([undefined, ideal].flatMap((key) => this.unmet.get(key) ?? []))];
  }

  /** From here on, the ring's names stand for its variables. */
  enter(ring: Ring): Ring {
    this.ring = ring;
    for (const [i, variable] of ring.variables.entries()) this.variables.set(ring.names[i], variable);
    return ring;
  }

  /** The ideal that some values generate, lists included. */
  ideal(values: readonly Value[], ring?: Ring): Ideal {
    const items: Value[] = [];
    const collect = (value: Value, depth: number): void => {
      if (!isList(value) || depth === 0) checkGenerators(items.push(value));
      else for (const item of value) collect(item, depth - 1);
    };
    collect(values, 3);
    const owner = ring ?? ringOf(items) ?? this.ring;
    if (!owner) throw new InputError("an ideal needs a ring of polynomials");
    const sum = owner.ideal(items);
    for (const part of items.filter((item) => item instanceof Ideal)) {
      this.used.add(part);
      this.addUnmet(sum, this.unmet.get(part) ?? []);
    }
    return sum;
  }

  /** The quotient of a ring, or of an earlier quotient, which is then only a step on the way. */
  quotient(base: Value, generators: readonly Value[], start: number): Algebra {
    const earlier = base instanceof Algebra ? base.ideal : undefined;
    const ring = earlier?.ring ?? base;
    if (!(ring instanceof Ring)) throw new InputError("expected a ring of polynomials, or a quotient of one");
    const ideal = this.ideal(earlier ? [earlier, ...generators] : generators, ring);
    if (base instanceof Algebra && this.made.delete(base)) {
      this.warnings.add("a quotient that is divided again is not among the objects");
      for (const name of base.parameters) this.asked.add(name);
    }
    return this.make(new Algebra(start, () => ideal.quotient(this.options), ideal));
  }

  make(algebra: Algebra): Algebra {
    this.made.add(algebra);
    return algebra;
  }
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** Refuses the keywords that are not listed, since any of them might change the object. */
export function checkKeywords({ keywords }: Call, ...known: string[]): void {
  const other = [...keywords.keys()].find((key) => !known.includes(key));
  if (other !== undefined) throw new InputError(`the option ${other} is not read`);
}

/** The names in `'x, y'` or `['x', 'y']`. */
export function namesIn(value: Value): string[] {
  const parts = typeof value === "string" ? value.split(",") : value;
  if (!isList(parts) || !parts.every((part) => typeof part === "string" || typeof part === "number")) {
    throw new InputError("expected a list of names");
  }
  return parts.map((part) => String(part).trim());
}
