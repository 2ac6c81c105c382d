// From what a file describes to the graded object that stands for it.

import { GradedAlgebra, type ProductSource } from "../algebra/algebra.js";
import { gradedByLowerCentralSeries, gradedByRadical } from "../algebra/associated-graded.js";
import type { Degree } from "../algebra/grading.js";
import { jacobiFailure } from "../algebra/jacobi.js";
import { firstUngenerated, naturalDegrees } from "../algebra/natural-grading.js";
import { gradedOfSparse } from "../algebra/sparse/graded.js";
import type { Bimap } from "../bimap/bimap.js";
import type { Field } from "../field/field.js";
import { range } from "../field/integers.js";
import { InputError } from "../run/errors.js";
import { MAX_DENSE_DIMENSION } from "../run/limits.js";
import { agreedField } from "./elements.js";
import { interpretGroup, type ParsedGroup } from "./group/interpret.js";
import type { Reading, ReadOptions } from "./reading.js";

/** An algebra that need not have a grading yet. */
export interface ParsedAlgebra {
  readonly kind: "algebra";
  readonly field: Field;
  readonly dimension: number;
  /** Lists only nonzero constants, and can be run many times. */
  readonly products: ProductSource;
  /** One for each basis vector, or the single degree 0 for all. */
  readonly degrees?: readonly Degree[];
  readonly name?: string;
  readonly basisNames?: readonly string[];
  /** Whether the file presents the product as a Lie bracket. */
  readonly isBracket?: boolean;
  /** Whether it is a quotient of a polynomial ring, to which a top degree applies. */
  readonly isQuotient?: boolean;
}

/** What a file holds, before it is given a grading. */
export type Parsed = ParsedAlgebra | Bimap | ParsedGroup;

type Graded = Omit<Reading, "warnings">;

export function interpret(parsed: Parsed, options: ReadOptions, warnings: readonly string[] = []): Reading {
  if (options.full && options.gr) throw new InputError("--full takes an object as itself, and cannot go with --gr");
  if (parsed.kind === "group") return interpretGroup(parsed, options, warnings);
  agreedField(parsed.field, options.field);
  if (parsed.kind === "bimap") {
    return { object: options.as ? parsed.under(options.as) : parsed, origin: { kind: "given" }, warnings };
  }
  return { ...graded(parsed, options), warnings: [...warnings, ...jacobiWarnings(parsed)] };
}

/** An algebra, without its grading. */
export function ungraded(algebra: GradedAlgebra): ParsedAlgebra {
  const { field, dimension, name, basisNames } = algebra;
  return { kind: "algebra", field, dimension, name, basisNames, products: (put) => algebra.forEachProduct(put) };
}

function graded(algebra: ParsedAlgebra, { gr, full }: ReadOptions): Graded {
  if (full) return { object: inFull(algebra, "--full"), origin: { kind: "in full", asked: true } };
  if (algebra.degrees && !gr) return { object: withDegrees(algebra, algebra.degrees), origin: { kind: "given" } };
  const natural = attempt(() => naturallyGraded(algebra));
  if (!(natural instanceof InputError)) return { object: natural, origin: { kind: "natural grading" } };
  if (gr) return associatedGraded(algebra);
  const reason = algebra.isQuotient ? "its ideal is not homogeneous" : natural.reason;
  return {
    object: inFull(algebra, `no natural grading (${reason})`),
    origin: { kind: "in full", asked: false, reason },
  };
}

function inFull(algebra: ParsedAlgebra, cause: string): GradedAlgebra {
  if (algebra.dimension <= MAX_DENSE_DIMENSION) return withDegrees(algebra, [[0]]);
  throw new InputError(
    `with ${cause}, the dimension is above the limit of ${MAX_DENSE_DIMENSION}; --gr takes larger ones`,
  );
}

function withDegrees(algebra: ParsedAlgebra, degrees: readonly (number | Degree)[]): GradedAlgebra {
  const { field, dimension, products, name, basisNames } = algebra;
  const all = String(degrees) === "0" ? new Array<number>(dimension).fill(0) : degrees;
  if (all.length !== dimension) throw new InputError(`there are ${all.length} degrees for dimension ${dimension}`);
  return new GradedAlgebra(field, all, products, { name, basisNames });
}

function naturallyGraded(parsed: ParsedAlgebra): GradedAlgebra {
  const names = namesOf(parsed);
  const algebra = withDegrees(parsed, naturalDegrees(names, parsed.products));
  const component = firstUngenerated(algebra);
  if (!component) return algebra;
  const [first, second] = component.positions.map((position) => names[position]);
  const listed = component.positions.length === 2 ? `${first} and ${second}` : `${first}, ${second}, …`;
  throw new InputError(
    `${listed} occur in products of degree ${component.degree[0]}, which span only a part of their span`,
  );
}

/** The two filtrations agree where both exist, since the radical of a nilpotent associative algebra is all of it. */
function associatedGraded(parsed: ParsedAlgebra): Graded {
  if (parsed.dimension > MAX_DENSE_DIMENSION) {
    const { gr } = gradedOfSparse(parsed.field, parsed.dimension, parsed.products, parsed.name);
    const filtration = gr.components[0].degree[0] > 0 ? "lower central series" : "radical";
    return { object: gr, origin: { kind: "associated graded", filtration } };
  }
  const algebra = withDegrees(parsed, [[0]]);
  const bySeries = attempt(() => gradedByLowerCentralSeries(algebra));
  if (!(bySeries instanceof InputError)) {
    return { object: bySeries, origin: { kind: "associated graded", filtration: "lower central series" } };
  }
  const byRadical = attempt(() => gradedByRadical(algebra));
  if (!(byRadical instanceof InputError)) {
    return { object: byRadical, origin: { kind: "associated graded", filtration: "radical" } };
  }
  throw new InputError([...new Set([bySeries.reason, byRadical.reason])].join("; "));
}

function jacobiWarnings(algebra: ParsedAlgebra): string[] {
  const triple = algebra.isBracket && jacobiFailure(algebra.field, algebra.dimension, algebra.products);
  if (!triple) return [];
  const names = namesOf(algebra);
  return [`this is not a Lie algebra: the Jacobi identity fails for ${triple.map((i) => names[i]).join(", ")}`];
}

function namesOf({ basisNames, dimension }: ParsedAlgebra): readonly string[] {
  return basisNames ?? range(dimension).map((i) => `a${i + 1}`);
}

function attempt(make: () => GradedAlgebra): GradedAlgebra | InputError {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
