// A canonical form for a single product U × V → W onto W, from the points that a key has coloured. Most objects of a
// large collection have one, and then need no search: equal forms show an isomorphism, and different ones exclude it.

import { hashOfMultiset, rarestFirst } from "../invariant/hash.js";
import { smallestCell } from "../invariant/key/cells.js";
import { blocksOf, type Forms } from "../invariant/key/forms.js";
import type { Look } from "../invariant/key/look.js";
import { type Colouring, childrenOf, roughChildrenOf } from "../invariant/key/refinement.js";
import { multiply } from "../linear/arithmetic.js";
import { type Echelon, echelon, inverse } from "../linear/echelon.js";
import type { Matrix } from "../linear/matrix.js";
import { substitute } from "../linear/substitute.js";
import type { Tensor } from "../linear/tensor.js";
import type { MapOf, Structure } from "../solve/answers.js";
import { isIsomorphism } from "../solve/check.js";
import { translate } from "../solve/translation.js";
import { frameOf } from "./frame.js";
import type { Form } from "./sorter.js";

/** Starts every form. Journals hold forms, so any change that alters one needs the next version. */
export const FORM_METHOD = "c2";

/** Past this many nodes, or this cost, the search is faster. Measured on Lie algebras of types 5 + 3 and 6 + 4. */
const MAX_NODES = 64;
const ALLOWANCE = 2e8;

/** The product in a basis of U and one of V. */
interface Leaf {
  /** One for each distinct factor. */
  readonly bases: readonly Matrix[];
  /** The products of the basis vectors, as columns. */
  readonly products: Matrix;
  /** The same, in the basis of W that the first independent ones form. Scaling a basis does not change it. */
  readonly reduced: Echelon;
  readonly text: string;
}

/**
 * The leaves are a set of bases, up to scalars, that every isomorphism respects, and the form is the least of their
 * products. Two bases give the same product just if an automorphism takes one to the other, so the least ones count them.
 */
export class CanonicalForm<S extends Structure> {
  /** Equal for two objects with one grading and the same degrees just if they are isomorphic. */
  readonly text: string;
  /** That of the automorphism group. */
  readonly order: bigint;
  private readonly object: S;
  private readonly leaf: Leaf;

  private constructor(object: S, leaves: readonly Leaf[]) {
    this.object = object;
    this.leaf = leaves.reduce((least, leaf) => (leaf.text < least.text ? leaf : least));
    const { bases, reduced, text } = this.leaf;
    const shape = [...bases, reduced.basis].map(({ rows }) => rows);
    this.text = [FORM_METHOD, object.field.q, ...shape, text].join("-");
    const least = leaves.filter((leaf) => leaf.text === text);
    const count = least.length === 1 ? 1 : new Set(least.map((leaf) => leaf.bases.map(packed).join(" "))).size;
    this.order = BigInt(count * (object.field.q - 1) ** bases.length);
  }

  /** From the first of the looks at its system that suffices. Whether there is a form is itself an invariant. */
  static of<S extends Structure>(object: S, system: Forms, looks: Iterable<Look>): CanonicalForm<S> | undefined {
    const { dimensions, blocks } = blocksOf(object);
    if (blocks.length !== 1 || (object.kind === "bimap" && object.as === "isometry")) return undefined;
    const { left, right, target, tensor } = blocks[0];
    const factors = left === right ? [left] : [left, right];
    if (factors.includes(target) || factors.length + 1 < dimensions.length) return undefined;
    if (system.forms.length === 0 || dimensions.some((d, space) => d !== system.dimensions[space])) return undefined;
    for (const look of looks) {
      const found = leafBases(look, factors);
      // A closer look has more points, but its tree is seldom smaller.
      if (found === "too many nodes") break;
      if (found === "too few points") continue;
      const leaves = found.map((bases) => leafOf(tensor, bases));
      return leaves[0].reduced.pivots.length < dimensions[target] ? undefined : new CanonicalForm(object, leaves);
    }
    return undefined;
  }

  /** A checked isomorphism to an object with the same form. */
  isomorphismTo(other: CanonicalForm<S>): MapOf<S> {
    const [from, to] = [this.object, other.object];
    const images = other.basesBySpace();
    const maps = this.basesBySpace().map((basis, space) => multiply(inverse(basis), images[space]));
    const isIsotopism = from.kind === "bimap" && from.as === "isotopism";
    const map = (isIsotopism ? maps : translate(from).mapOf(maps, to)) as MapOf<S>;
    if (!isIsomorphism(from, to, map)) throw new Error("the map between equal canonical forms failed its check");
    return map;
  }

  private basesBySpace(): Matrix[] {
    const [{ left, right, target }] = blocksOf(this.object).blocks;
    const { bases, products, reduced } = this.leaf;
    const bySpace: Matrix[] = [];
    bySpace[left] = bases[0];
    bySpace[right] = bases[bases.length - 1];
    bySpace[target] = products.select(undefined, reduced.pivots).transpose();
    return bySpace;
  }
}

/** What a sorter needs to know of a form, or of its absence. */
export function summaryOf(form: { readonly text: string; readonly order: bigint } | undefined): Form | null {
  return form ? { text: form.text, order: String(form.order) } : null;
}

/**
 * Individualises points, a level of the tree at a time, until those that are alone in their colours fix a basis of each
 * factor. Each level keeps the nodes of the rarest hash, and all choices are invariant, those to give up included.
 */
function leafBases(
  { graph, colouring }: Look,
  factors: readonly number[],
): Matrix[][] | "too few points" | "too many nodes" {
  const sides = factors.map((space) => graph.vertices[2 * space]);
  if (sides.some(({ count, points }) => count < points.vectors.cols)) return "too few points";
  let nodesLeft = Math.min(MAX_NODES, ALLOWANCE / colouring.cost);
  const [{ first }] = sides;
  const leavesAmong = (level: readonly Colouring[]): Matrix[][] =>
    level
      .map(({ colours }) => sides.map((side) => frameOf(side, colours)))
      .filter((bases): bases is Matrix[] => !bases.includes(undefined));
  for (let level = [colouring]; ; ) {
    const leaves = leavesAmong(level);
    if (leaves.length > 0) return leaves;
    const cells = level.map(({ colours }) => smallestCell(colours) ?? []);
    const count = cells.reduce((sum, cell) => sum + cell.length, 0);
    nodesLeft -= count;
    if (count === 0) return "too few points";
    if (nodesLeft < 0) return "too many nodes";
    // A point of a factor has a product with every other, so these alone tell most of them apart.
    const own = level.map(({ colours }) => smallestCell(colours, first, first + sides[0].count) ?? []);
    if (own.flat().length <= MAX_NODES) {
      const early = leavesAmong(rarest(level.flatMap((node, i) => roughChildrenOf(graph, node, own[i]))));
      if (early.length > 0) return early;
    }
    level = rarest(level.flatMap((node, i) => childrenOf(graph, node, cells[i])));
  }
}

function rarest(nodes: readonly Colouring[]): Colouring[] {
  const [least = []] = rarestFirst(nodes.map(({ colours }) => hashOfMultiset(colours)));
  return least.map((i) => nodes[i]);
}

function leafOf(tensor: Tensor, bases: readonly Matrix[]): Leaf {
  const inBases = substitute(substitute(tensor, 0, bases[0]), 1, bases[bases.length - 1]);
  const products = inBases.asProducts().transpose();
  const reduced = echelon(products);
  return { bases, products, reduced, text: packed(reduced.basis) };
}

/** The entries as digits of numbers below 2^30, each written as five characters from "0" to "o". */
function packed({ field: { q }, data }: Matrix): string {
  const pieces: string[] = [];
  for (let i = 0; i < data.length; ) {
    let n = 0;
    for (let bound = q; bound <= 2 ** 30 && i < data.length; bound *= q) n = n * q + data[i++];
    pieces.push(String.fromCharCode(sixBits(n, 4), sixBits(n, 3), sixBits(n, 2), sixBits(n, 1), sixBits(n, 0)));
  }
  return pieces.join("");
}

function sixBits(n: number, place: number): number {
  return 48 + ((n >> (6 * place)) & 63);
}
