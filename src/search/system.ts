import type { Block } from "../algebra/algebra.js";
import type { Field } from "../field/field.js";
import type { Matrix } from "../linear/matrix.js";
import { AXES, type Axis, type Triple } from "../linear/tensor.js";

export interface Space {
  /** For people, such as "degree 2". */
  readonly name: string;
  readonly dimension: number;
  /** Whether only the identity may act on it. */
  readonly frozen: boolean;
  /** Whether it only serves to show structure in the others, so that a random point of it teaches little. */
  readonly auxiliary?: boolean;
}

/** How a product a·b is related to b·a. In characteristic 2, a product that is both is "symmetric" or "alternating". */
export type Symmetry = "symmetric" | "alternating" | "antisymmetric" | "none";

/** A nonzero bimap between spaces. One with a symmetry stands for its mirror image too. */
export interface Product extends Block {
  readonly symmetry: Symmetry;
}

/** Spaces and bimaps among them: the one kind of object that the search knows. */
export interface System {
  readonly field: Field;
  readonly spaces: readonly Space[];
  readonly products: readonly Product[];
  /** If given, a decomposition of all the spaces. An isomorphism must permute its summands. */
  readonly summands?: readonly Summand[];
  /** Sets of pairs of summands that every isomorphism permutes. Each lists the numbers of its summands, pair after pair. */
  readonly words?: readonly (readonly number[])[];
}

/** The span of some basis vectors of one space. */
export interface Summand {
  readonly space: number;
  readonly positions: readonly number[];
}

/** One matrix for each space. */
export type SystemMap = readonly Matrix[];

/** A space or its dual: 2s is space s, and 2s + 1 its dual. A product is a trilinear form on three sides. */
export type Side = number;

export const sideOf = (space: number): Side => 2 * space;
export const spaceOf = (side: Side): number => side >> 1;
export const dualOf = (side: Side): Side => side ^ 1;
export const isDual = (side: Side): boolean => side % 2 === 1;

export function sidesOf({ left, right, target }: Block): Triple<Side> {
  return [sideOf(left), sideOf(right), dualOf(sideOf(target))];
}

/** A product seen from one of its three sides, whose vectors become bilinear forms on the other two. */
export interface Leg {
  readonly product: number;
  /** The axes of the vectors, and of the forms' rows and columns. */
  readonly axes: Triple<Axis>;
  readonly side: Side;
  readonly rowSide: Side;
  readonly colSide: Side;
  /** Whether each form is, up to sign, its own transpose. */
  readonly reflexive: boolean;
}

const OTHER_AXES: Triple<readonly [Axis, Axis]> = [
  [1, 2],
  [0, 2],
  [0, 1],
];

/** The legs of all products, but for those that repeat another by symmetry. */
export function legsOf(system: System): Leg[] {
  return system.products.flatMap((block, product) => {
    const sides = sidesOf(block);
    const mirrored = block.symmetry !== "none" && block.left === block.right;
    return AXES.toReversed()
      .filter((axis) => !(mirrored && axis === 1))
      .map((axis): Leg => {
        const [row, col] = OTHER_AXES[axis];
        const reflexive = mirrored && axis === 2;
        return {
          product,
          axes: [axis, row, col],
          side: sides[axis],
          rowSide: sides[row],
          colSide: sides[col],
          reflexive,
        };
      });
  });
}

const NARROWNESS = 6;

/** For each product, a side several times smaller than the other two, if all products have one. */
export function narrowSidesOf({ products }: System): Side[] | undefined {
  const sides = products.flatMap((product) => {
    const { shape } = product.tensor;
    const isNarrow = (axis: Axis): boolean =>
      OTHER_AXES[axis].every((other) => NARROWNESS * shape[axis] <= shape[other]);
    return AXES.filter(isNarrow).map((axis) => sidesOf(product)[axis]);
  });
  return sides.length === products.length ? sides : undefined;
}

export function sideName(system: System, side: Side): string {
  const { name } = system.spaces[spaceOf(side)];
  return isDual(side) ? dualName(name) : name;
}

/** "(degree 2)*" for "degree 2", and the other way round. */
export function dualName(name: string): string {
  if (name.endsWith("*")) return name.endsWith(")*") ? name.slice(1, -2) : name.slice(0, -1);
  return name.includes(" ") ? `(${name})*` : `${name}*`;
}

export function productName({ spaces, products }: System, product: number): string {
  const { left, right, target } = products[product];
  return `${spaces[left].name} × ${spaces[right].name} → ${spaces[target].name}`;
}
