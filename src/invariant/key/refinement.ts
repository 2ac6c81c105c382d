// Colour refinement on relations among points. Stored keys depend on the exact colours.
import type { Field } from "../../field/field.js";
import { checkpointAside, Kernel } from "../../linear/kernel.js";
import { hashOfMultiset, mix } from "../hash.js";
import { smallestCell } from "./cells.js";
import { linkOf, type Relation } from "./relation.js";

/** The rounds that a refinement usually takes, for estimating its cost. */
const ROUNDS = 4;
/** The kernel works on whole vectors of colours, and so reads this many past the last. */
const PADDING = 8;

export interface Hypergraph {
  /** That of the points. */
  readonly field: Field;
  readonly relations: readonly Relation[];
}

/** The colours of the vertices when no cell splits any more. */
export interface Colouring {
  readonly colours: readonly number[];
  readonly count: number;
  /** What one refinement of the hypergraph costs. */
  readonly cost: number;
}

/** Each vertex learns the colours of the triples that it lies in, until no cell splits. */
export function refine(graph: Hypergraph, start: readonly number[]): Colouring {
  return refineEach(graph, [start])[0];
}

/** Each vertex of a cell in turn gets a colour of its own, as in nauty, and the colours are refined again. */
export function childrenOf(graph: Hypergraph, { colours }: Colouring, cell: readonly number[]): Colouring[] {
  return refineEach(
    graph,
    cell.map((vertex) => individualised(colours, vertex)),
  );
}

/** The same, but each child learns only from the products by its own vertex. That takes linear time, and often suffices. */
export function roughChildrenOf(
  { field, relations }: Hypergraph,
  { colours }: Colouring,
  cell: readonly number[],
): Colouring[] {
  return cell.map((vertex) => {
    const link = { field, relations: relations.flatMap((relation) => linkOf(relation, vertex)) };
    return refine(link, individualised(colours, vertex));
  });
}

function individualised(colours: readonly number[], vertex: number): number[] {
  return colours.with(vertex, mix(colours[vertex], 1));
}

/** The tables are put in the kernel once for all the colourings. */
function refineEach({ field, relations }: Hypergraph, starts: readonly (readonly number[])[]): Colouring[] {
  const length = starts[0]?.length ?? 0;
  const kernel = Kernel.open(
    field,
    relations.reduce((sum, { table }) => sum + 2 * table.length + 256, 128 * length),
  );
  // The fields of `Relation` and `Refinement` in kernel/refinement.ts.
  const records = relations.map(({ table, places, label, symmetric }) => {
    const [x, y, z] = places;
    const twist = symmetric ? 1 : 0x2545f491;
    return kernel.record([kernel.put(table), x.count, y.count, x.first, y.first, z.first, z.count, label, twist]);
  });
  const address = kernel.reserve(2 * (length + PADDING));
  const task = kernel.record([kernel.record(records), records.length, address, length, 0]);
  const { integers, words } = kernel;
  return starts.map((start) => {
    checkpointAside();
    for (let i = 0; i < length; i++) integers[(address >>> 2) + i] = start[i];
    const count = kernel.exports.refine(kernel.free, task);
    const colours = start.slice();
    for (let i = 0; i < length; i++) colours[i] = integers[(address >>> 2) + i];
    return { colours, count, cost: ROUNDS * (3 * words[(task >>> 2) + 4] + 50 * length) };
  });
}

/** The hash of the search tree, to the depth that the allowance covers. Nothing is pruned, so the tree is an invariant. */
export function hashOfTree(graph: Hypergraph, node: Colouring, allowance: number): number {
  const { colours, cost } = node;
  const root = hashOfMultiset(colours);
  const cell = 2 * cost <= allowance && smallestCell(colours);
  if (!cell || cell.length * cost > allowance) return root;
  const hashes = childrenOf(graph, node, cell).map((child) => hashOfTree(graph, child, allowance / cell.length - cost));
  return mix(root, hashOfMultiset(hashes));
}
