// An object as a list of trilinear forms on spaces and their duals. Every step commutes with isomorphisms.
import type { Block, GradedAlgebra } from "../../algebra/algebra.js";
import type { Bimap } from "../../bimap/bimap.js";
import type { Field } from "../../field/field.js";
import { range } from "../../field/integers.js";
import { addMultiple, scale } from "../../linear/arithmetic.js";
import { echelon, nullspace, rank } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { AXES, type Axis, Tensor, type Triple } from "../../linear/tensor.js";
import { type Budget, eliminationCost } from "./budget.js";

/** 2s is space s, and 2s + 1 is its dual. */
export type Side = number;

export interface Form {
  readonly sides: Triple<Side>;
  readonly tensor: Tensor;
  /** If exchanging the first two arguments multiplies the form by a scalar, that scalar. */
  readonly sign?: number;
}

interface Products {
  readonly field: Field;
  /** The dimension of each space. */
  readonly dimensions: readonly number[];
  readonly forms: readonly Form[];
  /** The side on which only the identity acts, if there is one. */
  readonly fixed?: Side;
}

export interface Forms extends Products {
  /** The forms again, with each side first that they have. */
  readonly legs: ReadonlyMap<Side, readonly Form[]>;
}

export const AXES_FROM: Triple<Triple<Axis>> = [
  [0, 1, 2],
  [1, 0, 2],
  [2, 0, 1],
];

/** The form with each of its axes first, but for one that repeats another by symmetry. */
export function legsOf({ sides, tensor, sign }: Form): Form[] {
  return AXES_FROM.filter((axes) => axes[0] !== 1 || sign === undefined).map((axes) => ({
    sides: [sides[axes[0]], sides[axes[1]], sides[axes[2]]] as const,
    tensor: axes[0] === 0 ? tensor : tensor.select(axes),
  }));
}

export function formsOf(object: GradedAlgebra | Bimap, budget: Budget): Forms {
  const { field } = object;
  const { dimensions, blocks } = blocksOf(object);
  // An isometry fixes U0, which is space 1, and the forms take its dual.
  const fixed = object.kind === "bimap" && object.as === "isometry" ? 3 : undefined;
  const system = { field, dimensions, forms: withMirrorImages(blocks, budget), fixed };
  return withRelations(withoutRadicals(withLegs(system), budget), budget);
}

export function withLegs({ field, dimensions, forms, fixed }: Products): Forms {
  const legs = new Map<Side, Form[]>();
  for (const form of forms) {
    for (const leg of legsOf(form)) if (!legs.get(leg.sides[0])?.push(leg)) legs.set(leg.sides[0], [leg]);
  }
  return { field, dimensions, forms, fixed, legs };
}

export function blocksOf(object: GradedAlgebra | Bimap): { dimensions: number[]; blocks: readonly Block[] } {
  if (object.kind === "algebra") {
    return { dimensions: object.components.map(({ positions }) => positions.length), blocks: object.blocks };
  }
  const { tensor, as } = object;
  const dimensions = tensor.shape.slice(as === "isotopism" ? 0 : 1);
  const target = dimensions.length - 1;
  return { dimensions, blocks: tensor.isZero() ? [] : [{ left: 0, right: target - 1, target, tensor }] };
}

/** The products xy, with xy + yx and xy - yx where these are new, and without yx where it is ±xy. */
function withMirrorImages(blocks: readonly Block[], budget: Budget): Form[] {
  if (!budget.affords(blocks.length * eliminationCost(1, 1))) return [];
  const byFactors = new Map(blocks.map(({ left, right, tensor }) => [`${left} ${right}`, tensor]));
  return blocks.flatMap(({ left, right, target, tensor }): Form[] => {
    const { field, shape } = tensor;
    const sides = [2 * left, 2 * right, 2 * target + 1] as const;
    if (!budget.affords(8 * eliminationCost(1, tensor.data.length))) return [];
    const mirror = byFactors.get(`${right} ${left}`)?.select([1, 0, 2]).asSlices();
    if (!mirror) return [{ sides, tensor }];
    const signs = field.p === 2 ? [1] : [1, field.neg(1)];
    const sign = signs.find((c) => (c === 1 ? mirror : scale(c, mirror)).equals(tensor.asSlices()));
    if (left > right) return sign === undefined ? [{ sides, tensor }] : [];
    const form = (data: Uint16Array, c?: number): Form => ({
      sides,
      tensor: new Tensor(field, shape, data),
      sign: left === right ? c : undefined,
    });
    const sums = sign === undefined ? signs.map((c) => form(addMultiple(tensor.asSlices(), c, mirror).data, c)) : [];
    return [form(tensor.data, sign), ...sums];
  });
}

/** Divides each side whose dual is in no form by the vectors on which all the forms vanish. */
function withoutRadicals(system: Forms, budget: Budget): Forms {
  const dimensions = [...system.dimensions];
  const complements = new Map<Side, readonly number[]>();
  for (const [side, legs] of system.legs) {
    const dimension = dimensions[side >> 1];
    const width = legs.reduce((sum, { tensor }) => sum + tensor.shape[1] * tensor.shape[2], 0);
    if (system.legs.has(side ^ 1) || side === system.fixed || !budget.affords(eliminationCost(width, dimension)))
      continue;
    if (rank(legs[0].tensor.asSlices()) === dimension) continue;
    const { pivots } = echelon(Matrix.stack(legs.map(({ tensor }) => tensor.asSlices().transpose())));
    if (pivots.length < dimension) complements.set(side, pivots);
    dimensions[side >> 1] = pivots.length;
  }
  if (complements.size === 0) return system;
  const forms = system.forms.map((form) => {
    const [a, b, c] = form.sides.map((side) => complements.get(side));
    return { ...form, tensor: form.tensor.select(AXES, [a, b, c]) };
  });
  return withLegs({ ...system, dimensions, forms });
}

/** Adds the kernel of each product U ⊗ V → W as a space of forms on U* and V*, where it is smaller than W. */
function withRelations(system: Forms, budget: Budget): Forms {
  const dimensions = [...system.dimensions];
  const forms = [...system.forms];
  for (const { sides, tensor, sign } of system.forms) {
    const [a, b, c] = tensor.shape;
    const all = sign === undefined ? a * b : (a * (a - 1)) / 2;
    if (all >= 2 * c || !budget.affords(2 * eliminationCost(a * b, a * b))) continue;
    const relations = relationsOf(tensor, sign);
    if (relations.rows === 0 || relations.rows >= c) continue;
    forms.push({
      sides: [sides[0] ^ 1, sides[1] ^ 1, 2 * dimensions.length + 1],
      tensor: new Tensor(tensor.field, [a, b, relations.rows], relations.transpose().data),
      sign,
    });
    dimensions.push(relations.rows);
  }
  return forms.length === system.forms.length ? system : withLegs({ ...system, dimensions, forms });
}

/** A basis of the kernel, or for a product with a symmetry of its image under r ↦ r ± rᵀ. */
function relationsOf(tensor: Tensor, sign: number | undefined): Matrix {
  const kernel = nullspace(tensor.asProducts());
  if (sign === undefined) return kernel;
  const [n] = tensor.shape;
  const transposed = range(n * n).map((at) => (at % n) * n + Math.floor(at / n));
  return echelon(addMultiple(kernel, sign, kernel.select(undefined, transposed))).basis;
}
