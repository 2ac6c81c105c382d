// Which products of two chosen points are zero or again chosen, as a table with an entry for each pair.
import { zeros } from "../../linear/entries.js";
import { Kernel, roomFor } from "../../linear/kernel.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor, Triple } from "../../linear/tensor.js";
import { ABSENT, type PointSet } from "./points.js";

/** The chosen points of one side are the vertices from `first` on. */
export interface Vertices {
  readonly first: number;
  readonly count: number;
}

/** A set of triples (x, y, z) of vertices, with at most one z for each x and y. */
export interface Relation {
  readonly places: Triple<Vertices>;
  /** In rows of {@link widthFor} the points y, each entry as `PointSet.entryOf` gives it. Zero is vertex 0. */
  readonly table: Uint16Array;
  /** Whether a triple (x, y, z) stands for (y, x, z) too. */
  readonly symmetric: boolean;
  /** Tells this relation from the others. */
  readonly label: number;
}

/** The rows of a table are whole vectors of the kernel. */
export function widthFor(count: number): number {
  return (count + 7) & ~7;
}

/**
 * The table of the products xy, where slice i of `forms` takes y to its product with point i. If no points `z` are given,
 * only zero products count. A symmetric table leaves out the pairs below its diagonal.
 */
export function productTable(forms: Tensor, y: PointSet, z: PointSet | undefined, symmetric: boolean): Uint16Array {
  const { field, shape } = forms;
  const [rows, length, inner] = shape;
  if (z && !z.entries) return tableByNames(forms, y, z, symmetric);
  const size = rows * widthFor(y.size);
  const kernel = Kernel.open(field, 2 * (size + forms.data.length) + roomFor(length + inner, y.size));
  const table = kernel.reserve(size);
  const [matrices, points] = [kernel.put(forms.data), kernel.put(y.columns)];
  const entries = z?.entries ? kernel.put(z.entries) : 0;
  const products = kernel.record([table, rows, y.size, matrices, length, inner, points, entries, Number(symmetric)]);
  kernel.exports.products(kernel.free, products);
  return kernel.take(table, size);
}

function tableByNames(forms: Tensor, y: PointSet, z: PointSet, symmetric: boolean): Uint16Array {
  const { data, shape } = substitute(forms.select([0, 2, 1]), 1, y.vectors);
  const [rows, cols, length] = shape;
  const width = widthFor(cols);
  const table = zeros(rows * width);
  for (let i = 0; i < rows; i++) {
    for (let j = symmetric ? i : 0; j < cols; j++) table[i * width + j] = z.entryOf(data, (i * cols + j) * length);
  }
  return table;
}

/** Takes the diagonal out of a square table, and returns it as a table of one column. */
export function takeDiagonal(table: Uint16Array, count: number): Uint16Array {
  const [step, width] = [widthFor(count) + 1, widthFor(1)];
  const column = zeros(count * width);
  for (let i = 0; i < count; i++) {
    column[i * width] = table[i * step];
    table[i * step] = ABSENT;
  }
  return column;
}

/** The triples that have this vertex as x, and those that have it as y. */
export function linkOf(relation: Relation, vertex: number): Relation[] {
  const { places, table } = relation;
  const [x, y, z] = places;
  const [i, j, width] = [vertex - x.first, vertex - y.first, widthFor(y.count)];
  const own = { first: vertex, count: 1 };
  const link: Relation[] = [];
  if (i >= 0 && i < x.count) {
    link.push({ ...relation, places: [own, y, z], table: table.subarray(i * width, (i + 1) * width) });
  }
  if (j >= 0 && j < y.count) {
    const column = zeros(x.count * widthFor(1));
    for (let row = 0; row < x.count; row++) column[row * widthFor(1)] = table[row * width + j];
    link.push({ ...relation, places: [x, own, z], table: column });
  }
  return link;
}
