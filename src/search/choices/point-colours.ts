// Colour refinement on the points of a system's small spaces, with the labels and relations of the keys. At a node each point
// starts with its place in the patterns, so every choice refines the colours further.
import { range } from "../../field/integers.js";
import { hashOfMultiset, mix } from "../../invariant/hash.js";
import { kernelSpectra } from "../../invariant/kernel-spectrum.js";
import { withLegs } from "../../invariant/key/forms.js";
import type { Incidence } from "../../invariant/key/incidence.js";
import { look, STUDY } from "../../invariant/key/look.js";
import { type Colouring, childrenOf, refine } from "../../invariant/key/refinement.js";
import type { Matrix } from "../../linear/matrix.js";
import type { Node } from "../node.js";
import { legsOf, type Side, type System, sidesOf } from "../system.js";

/** A set of positions must fit in an integer. */
const LARGEST_DIMENSION = 30;
/** For each pair of points, of its part in one refinement. Measured on APN maps of dimension 7 and 8. */
const PAIR_COST = 1;

/** The hypergraph of a system, and the colours of its vertices before any choice. */
interface Graph extends Incidence {
  readonly start: readonly number[];
}

/** How many more colours there are once a point has one of its own, and their hash. */
export interface Singling {
  readonly gain: number;
  readonly trace: number;
}

const graphs = new WeakMap<System, Graph>();

/** What the colours at one node cost. It is infinite unless some product has two factors with few points. */
export function colouringCost({ field: { q }, spaces, products }: System): number {
  const counts = spaces.map(({ dimension }) => (q ** dimension - 1) / (q - 1));
  const isSmall = (space: number): boolean => counts[space] <= STUDY.chosen;
  const applies =
    spaces.every(({ dimension }) => dimension <= LARGEST_DIMENSION) &&
    products.some(({ left, right }) => isSmall(left) && isSmall(right));
  const vertices = 2 * counts.reduce((sum, count) => sum + Math.min(count, STUDY.chosen), 0);
  return applies ? PAIR_COST * vertices ** 2 : Number.POSITIVE_INFINITY;
}

/** The colours at a node, as it was when they were made. A point is named by its side and its index there. */
export class PointColours {
  /** Equal at isomorphic nodes. */
  readonly trace: number;
  private readonly graph: Graph;
  private readonly colouring: Colouring;
  private readonly children = new Map<number, Colouring>();

  constructor(node: Node) {
    this.graph = graphs.get(node.system) ?? graphOf(node.system);
    graphs.set(node.system, this.graph);
    const start = [...this.graph.start];
    this.graph.vertices.forEach(({ first, points }, side) => {
      spansOf(node, side, points.vectors).forEach((span, i) => {
        start[first + i] = mix(start[first + i], span);
      });
    });
    this.colouring = refine(this.graph, start);
    this.trace = hashOfMultiset(this.colouring.colours);
  }

  get sides(): Side[] {
    return this.graph.vertices.flatMap((_, side) => side);
  }

  on(side: Side): readonly number[] {
    const { first, count } = this.graph.vertices[side] ?? { first: 0, count: 0 };
    return this.colouring.colours.slice(first, first + count);
  }

  /** In the standard basis. */
  vectorOf(side: Side, point: number): Matrix {
    return this.graph.vertices[side].points.vectors.select([point]);
  }

  singling(side: Side, point: number): Singling {
    const vertex = this.graph.vertices[side].first + point;
    const child = this.children.get(vertex) ?? childrenOf(this.graph, this.colouring, [vertex])[0];
    this.children.set(vertex, child);
    return { gain: child.count - this.colouring.count, trace: hashOfMultiset(child.colours) };
  }
}

function graphOf(system: System): Graph {
  const { field, spaces, products } = system;
  const forms = products.map((product) => {
    const { left, right, tensor, symmetry } = product;
    const sign = symmetry === "symmetric" ? 1 : field.neg(1);
    return { sides: sidesOf(product), tensor, sign: left === right && symmetry !== "none" ? sign : undefined };
  });
  const dimensions = spaces.map(({ dimension }) => dimension);
  const { graph, colouring } = look(withLegs({ field, dimensions, forms }), {
    ...STUDY,
    labels: 0,
    products: 2e7,
    tree: 0,
  });
  const start = [...colouring.colours];
  for (const { product, axes, side } of legsOf(system)) {
    const { first, count, points } = graph.vertices[side];
    const isWhole = count === field.q ** dimensions[side >> 1] - 1;
    const spectrumOf = isWhole ? kernelSpectra(products[product].tensor.select(axes)) : undefined;
    for (let i = 0; spectrumOf && i < count; i++)
      start[first + i] = mix(start[first + i], spectrumOf(points.vectors.row(i)));
  }
  return { ...graph, start };
}

/** For each of some vectors in the standard basis, the least subspace around it that the pattern keeps, as bits. */
function spansOf(node: Node, side: Side, vectors: Matrix): number[] {
  const spans: number[] = [];
  for (const { list, span } of node.pattern(side).cells) for (const position of list) spans[position] = Number(span);
  const { rows, cols, data } = node.basis(side).coordinates(vectors, side);
  return range(rows).map((i) => {
    let span = 0;
    for (let j = 0; j < cols; j++) if (data[i * cols + j] !== 0) span |= spans[j];
    return span;
  });
}
