// The hypergraph of chosen points: which products of two are zero or again chosen, and which points lie on which hyperplanes.
import { substitute } from "../../linear/substitute.js";
import { Tensor, type Triple } from "../../linear/tensor.js";
import { mix } from "../hash.js";
import type { Budget } from "./budget.js";
import type { Forms, Side } from "./forms.js";
import type { PointSet } from "./points.js";
import type { Hypergraph } from "./refinement.js";
import { productTable, type Relation, takeDiagonal, type Vertices } from "./relation.js";
import type { Chosen } from "./survey.js";

/** The vertices that stand for a zero product, and for the square of a point. */
const [ZERO_VERTEX, SQUARE_VERTEX] = [0, 1];
const SQUARE: Vertices = { first: SQUARE_VERTEX, count: 1 };
const NONE: Vertices = { first: 0, count: 0 };
/** The cost of looking up one product, and of its part in the refinement. */
const PAIR_COST = 40;

export interface Points extends Vertices {
  readonly points: PointSet;
}

export interface Incidence extends Hypergraph {
  /** By side. */
  readonly vertices: readonly Points[];
  /** The colours before refinement. */
  readonly labels: readonly number[];
}

export function incidenceOf(system: Forms, chosen: ReadonlyMap<Side, Chosen>, budget: Budget): Incidence {
  const colours = [ZERO_VERTEX, SQUARE_VERTEX];
  const vertices: Points[] = [];
  for (const [side, { points, labels }] of chosen) {
    vertices[side] = { points, first: colours.length, count: points.size };
    for (const label of labels) colours.push(mix(label, side));
  }
  const steps: { cost: number; relate: (label: number) => Relation[] }[] = [];
  for (const { sides, tensor, sign } of system.forms) {
    for (const [a, b, c] of PAIRS_OF_AXES.slice(0, sign === undefined ? 3 : 2)) {
      const [x, y, z] = [vertices[sides[a]], vertices[sides[b]], vertices[sides[c] ^ 1]];
      const cost = x.count * (tensor.data.length + y.count * (PAIR_COST + tensor.shape[c]));
      const symmetric = sign !== undefined && b === 1;
      const relate = (label: number) => products(tensor.select([a, c, b]), [x, y, z], symmetric, label);
      if (y.count > 0) steps.push({ cost, relate });
    }
  }
  for (const side of chosen.keys()) {
    const [x, y] = [vertices[side], vertices[side ^ 1]];
    const cost = (x.count * y.count * PAIR_COST) / 2;
    if (side % 2 === 0) steps.push({ cost, relate: (label) => [incidences(x, y, label)] });
  }
  const relations: Relation[] = [];
  let label = 0;
  for (const { cost, relate } of steps.sort((a, b) => a.cost - b.cost)) {
    if (cost > 0 && budget.affords(cost)) relations.push(...relate(label++));
  }
  return { field: system.field, labels: colours, relations, vertices };
}

const PAIRS_OF_AXES = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 2, 0],
] as const;

/** The triples (x, y, xy) whose product is zero or chosen. The tensor has the axes of x, xy and y. */
function products(tensor: Tensor, places: Triple<Points>, symmetric: boolean, label: number): Relation[] {
  const [x, y, z] = places;
  const forms = substitute(tensor, 0, x.points.vectors);
  const table = productTable(forms, y.points, z.count > 0 ? z.points : undefined, symmetric);
  const pairs = { places, table, symmetric, label };
  return x === y ? [pairs, { places: [x, SQUARE, z], table: takeDiagonal(table, x.count), symmetric, label }] : [pairs];
}

function incidences(x: Points, y: Points, label: number): Relation {
  return { places: [x, y, NONE], table: incidenceTable(x.points, y.points), symmetric: false, label };
}

/** The table for a whole space and its dual, which have one set of points, is the same for every object. */
const ownIncidences = new WeakMap<PointSet, Uint16Array>();

function incidenceTable(x: PointSet, y: PointSet): Uint16Array {
  const { field, rows, cols, data } = x.vectors;
  const tabulate = (): Uint16Array => productTable(new Tensor(field, [rows, 1, cols], data), y, undefined, false);
  if (x !== y) return tabulate();
  const table = ownIncidences.get(x) ?? tabulate();
  ownIncidences.set(x, table);
  return table;
}
