// Where the centre of a nucleus holds fields, an isomorphism is semilinear over them. So it permutes their roots of an
// irreducible polynomial. Once it is known to fix those, the image of a vector gives those of its multiples by the fields.
import { range } from "../../field/integers.js";
import type { Polynomial } from "../../field/polynomial.js";
import { Matrix } from "../../linear/matrix.js";
import { Tensor } from "../../linear/tensor.js";
import { conjugateRoots } from "../../ring/conjugate-roots.js";
import type { SimpleFactor } from "../../ring/structure/simple-factor.js";
import type { Setting } from "../context.js";
import { centralFieldsOfLeg } from "../nuclei.js";
import { isDual, type Leg, legsOf, type Product, type System, spaceOf } from "../system.js";
import { type Additions, enlargement, nucleusBudget, type Recipe } from "./restatement.js";

/** Finding roots takes about the fifth power of the degree. */
const HIGHEST_DEGREE = 24;

/** The fields of one degree in the nucleus of a leg. */
interface Fields {
  readonly leg: Leg;
  readonly degree: number;
  readonly factors: readonly SimpleFactor[];
}

export const fieldNuclei: Recipe = {
  heuristic: "nuclei",
  manner: "over the fields of its nuclei",
  restate(setting, system) {
    const own = legsOf(system).flatMap((leg) => fieldsOf(setting, system, leg, nucleusBudget(setting, system)));
    if (own.length === 0) return undefined;
    const moduli = own.map(({ factors }) => factors[0].field.modulus);
    const sizes = (all: readonly Fields[]): string =>
      String(all.map(({ leg, degree, factors }) => [leg.product, leg.axes[0], degree, factors.length]));
    return enlargement(system, additionsOf(setting, system, own, moduli), (other) => {
      const theirs = [...new Set(own.map(({ leg }) => leg))].flatMap((leg) => fieldsOf(setting, other, leg));
      return sizes(theirs) === sizes(own) ? additionsOf(setting, other, theirs, moduli) : "their nuclei";
    });
  },
};

/** Those that are larger than the ground field and act on the rows, by increasing degree. */
function fieldsOf({ run }: Setting, system: System, leg: Leg, budget?: number): Fields[] {
  const all = centralFieldsOfLeg(system, leg, run.random, budget);
  const acting = all.filter((factor) => factor.field.degree > 1 && !factor.embed(factor.identity)[0].isZero());
  return range(2, HIGHEST_DEGREE + 1)
    .map((degree) => ({ leg, degree, factors: acting.filter(({ field }) => field.degree === degree) }))
    .filter(({ factors }) => factors.length > 0);
}

/** A frozen line, and a space for the roots of each modulus, in which each root is a summand. */
function additionsOf(
  setting: Setting,
  { spaces }: System,
  all: readonly Fields[],
  moduli: readonly Polynomial[],
): Additions {
  const line = spaces.length;
  const roots = all.map(({ degree, factors }, i) => ({
    name: `the roots of polynomial ${i + 1} in a nucleus`,
    dimension: degree * factors.length,
    frozen: false,
  }));
  const added = [{ name: "the powers of Frobenius' map", dimension: 1, frozen: true }, ...roots];
  const listsOf = (dimension: number, space: number): number[][] =>
    space > line ? range(dimension).map((i) => [i]) : [range(dimension)];
  return {
    spaces: added,
    products: all.flatMap((fields, i) => rootProducts(setting, [line, line + 1 + i], fields, moduli[i])),
    summands: [...spaces, ...added]
      .flatMap(({ dimension }, space) => listsOf(dimension, space).map((positions) => ({ space, positions })))
      .filter(({ positions }) => positions.length > 0),
  };
}

/** A space with a basis of idempotents, which a frozen line permutes as Frobenius' map does. Each acts on the rows by one root. */
function rootProducts(
  { run }: Setting,
  [line, space]: readonly number[],
  { leg, degree, factors }: Fields,
  modulus: Polynomial,
): Product[] {
  const operators = factors
    .flatMap((factor) =>
      conjugateRoots(factor.field, modulus, run.random).map((root) => factor.embed(factor.field.scalar(1, root))[0]),
    )
    .map((operator) => (isDual(leg.rowSide) ? operator.transpose() : operator));
  const [{ field, rows }, n, acted] = [operators[0], operators.length, spaceOf(leg.rowSide)];
  const [idempotents, cycles] = [new Tensor(field, [n, n, n]), new Tensor(field, [1, n, n])];
  for (const i of range(n)) {
    idempotents.set(i, i, i, 1);
    cycles.set(0, i, i - (i % degree) + ((i + 1) % degree), 1);
  }
  const action = new Tensor(field, [n, rows, rows], Matrix.stack(operators).data);
  return [
    { left: line, right: space, target: space, tensor: cycles, symmetry: "none" },
    { left: space, right: space, target: space, tensor: idempotents, symmetry: "symmetric" },
    { left: space, right: acted, target: acted, tensor: action, symmetry: "none" },
  ];
}
