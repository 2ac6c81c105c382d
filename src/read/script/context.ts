import { algebraGeneratedBy } from "../../algebra/matrix-generators.js";
import { Field } from "../../field/field.js";
import type { Matrix } from "../../linear/matrix.js";
import { InputError } from "../../run/errors.js";
import { checkEntries } from "../../run/limits.js";
import { agreedField, primeField } from "../elements.js";
import { type Parsed, type ParsedAlgebra, ungraded } from "../interpret.js";
import type { ReadOptions } from "../reading.js";
import type { Source } from "../text/source.js";
import {
  asDimension,
  asMatrix,
  asNatural,
  type Call,
  hasKind,
  type List,
  sizeOf,
  unexpected,
  type Value,
} from "./values.js";

/** What a script fills in step by step. It is an object by itself if none is made from it. */
export interface Draft {
  readonly start: number;
  /** Whether, at the end of the script, it is still to become an object. */
  isLeftOver(context: Context): boolean;
  finish(context: Context): Parsed;
}

/**
 * A few characters, such as `M!1`, can stand for a large matrix. So a script's matrices may have this many entries in
 * all, and some more for each character of the script.
 */
const FREE_ENTRIES = 2 ** 26;
const ENTRIES_PER_CHARACTER = 64;
/** Finding the algebra that matrices generate holds about this many copies of them. */
const COPIES_OF_GENERATORS = 16;

/** What the constructors of one script share. */
export class Context {
  readonly source: Source;
  readonly warnings = new Set<string>();
  /** The fields that the script has named. */
  readonly fields = new Set<Field>();
  readonly drafts: Draft[] = [];
  /** The variables that the call in progress sets. */
  readonly bindings: (readonly [name: string, value: Value])[] = [];
  readonly options: ReadOptions;
  private entries = 0;

  constructor(source: Source, options: ReadOptions) {
    this.source = source;
    this.options = options;
  }

  private get asked(): number | undefined {
    return this.options.field;
  }

  /** To be called before a matrix with this many entries is made. */
  allocate(entries: number): void {
    const limit = FREE_ENTRIES + ENTRIES_PER_CHARACTER * this.source.text.length;
    this.entries += entries;
    if (this.entries > limit) throw new InputError("these matrices are above the limit for a script of this length");
  }

  /** The field for a constructor's ring of coefficients. */
  fieldOf(ring: Value | undefined): Field {
    if (ring instanceof Field) return agreedField(ring, this.asked);
    if (!hasKind(ring, "characteristic 0")) unexpected(ring, "a field");
    if (this.asked === undefined) throw new InputError("the constants are rational: add --field to reduce them");
    this.warnings.add(`the rational constants were reduced into GF(${this.asked})`);
    return Field.of(this.asked);
  }

  /** The field for data that names none, and whose elements generate this one: `named`, if that holds them. */
  fieldFor(generated: Field | undefined, named = this.onlyField()): Field {
    const holds = named && (!generated || (named.p === generated.p && named.degree % generated.degree === 0));
    if (holds) return this.extended(named);
    if (this.asked !== undefined) return Field.of(this.asked);
    if (!generated) throw new InputError("the field is not given: add --field");
    this.warnings.add(
      `no field is named, so GF(${generated.q}) was taken from the entries; --field gives a larger one`,
    );
    return generated;
  }

  /** The field that a script names beside its data, or the larger one that was asked for. */
  private extended(named: Field): Field {
    const asked = Field.of(this.asked ?? named.q);
    if (asked.p !== named.p || asked.degree % named.degree !== 0) return agreedField(named, asked.q);
    if (asked !== named) this.warnings.add(`the file names GF(${named.q}), which --field extended to GF(${asked.q})`);
    return asked;
  }

  private onlyField(): Field | undefined {
    return this.fields.size === 1 ? [...this.fields][0] : undefined;
  }
}

export function asMatrices(list: List, field: Field, context: Context, unwrap = (item: Value) => item): Matrix[] {
  let entries = 0;
  asDimension(list.length);
  return list.map((wrapped) => {
    const item = unwrap(wrapped);
    const size = sizeOf(item, 2);
    entries += size;
    checkEntries(entries);
    context.allocate(size);
    return asMatrix(item, field);
  });
}

export function generatedBy(matrices: Matrix[], product: "lie" | "associative", context: Context): ParsedAlgebra {
  for (const { data } of matrices) context.allocate(COPIES_OF_GENERATORS * data.length);
  return ungraded(algebraGeneratedBy(matrices, product));
}

/** The integers modulo a prime. */
export function residues(modulus: Value, context: Context): Field {
  const field = primeField(asNatural(modulus));
  context.fields.add(field);
  return field;
}

/** The arguments of a call, which must number from `least` to `most`. */
export function argumentsOf({ name, args, more }: Call, least: number, most = least): readonly Value[] {
  if (args.length < least || args.length > most || (more !== undefined) !== name.endsWith("<")) {
    throw new InputError(`${name.replace("<", "< >")} is not read with these ${args.length} arguments`);
  }
  return args;
}
