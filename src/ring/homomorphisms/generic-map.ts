import type { Field } from "../../field/field.js";
import { range } from "../../field/integers.js";
import { Matrix } from "../../linear/matrix.js";
import { MatrixSpace } from "../../linear/matrix-space.js";
import { Tensor } from "../../linear/tensor.js";
import type { Budget } from "./budget.js";
import { PartialMap } from "./partial-map.js";
import { complement, SCALAR, type Vertex } from "./quiver.js";

/**
 * The general homomorphism, as far as it is known: a partial map at each vertex, linear in some unknowns. Every
 * homomorphism restricts to it for exactly one value of the unknowns.
 */
export class GenericMap {
  readonly field: Field;
  readonly vertices: readonly Vertex[];
  readonly budget: Budget;
  readonly maps: readonly PartialMap[];
  /** The number of entries of one homomorphism. */
  readonly width: number;
  unknowns = 0;
  /** The value of the SCALAR entries, as a map of a line. */
  private readonly line: PartialMap;

  constructor(field: Field, vertices: readonly Vertex[], budget: Budget) {
    this.field = field;
    this.vertices = vertices;
    this.budget = budget;
    this.maps = vertices.map(({ dimension }) => new PartialMap(field, dimension, budget));
    this.width = vertices.reduce((sum, { dimension }) => sum + dimension * dimension, 0);
    this.line = new PartialMap(field, 1, budget);
    if (vertices.some(({ support }) => support?.includes(SCALAR))) {
      this.unknowns = 1;
      this.line.extend(Matrix.identity(field, 1), Matrix.identity(field, 1));
    }
  }

  /** The coefficient of each unknown in the SCALAR entries. */
  scalar(): Uint16Array {
    return this.line.allImages(this.unknowns).data;
  }

  /** Rows of images with `dimension` coordinates each, multiplied on the right. */
  times(images: Matrix, matrix: Matrix): Matrix {
    const product = this.budget.multiply(images.reshape(images.rows * this.unknowns, matrix.rows), matrix);
    return product.reshape(images.rows, this.unknowns * matrix.cols);
  }

  /** Rows of images with `dimension` coordinates each, read on some of these. */
  read(images: Matrix, dimension: number, coordinates: readonly number[] | undefined): Matrix {
    if (!coordinates) return images;
    const part = images.reshape(images.rows * this.unknowns, dimension).select(undefined, coordinates);
    return part.reshape(images.rows, this.unknowns * coordinates.length);
  }

  /** Adds to each image its own general combination of the rows of `slack`, in new unknowns. */
  withSlack(images: Matrix, slack: Matrix): Matrix {
    if (slack.rows === 0) return images;
    this.unknowns += images.rows * slack.rows;
    this.budget.spend(images.rows * this.unknowns * slack.cols);
    const widened = new Matrix(this.field, images.rows, this.unknowns * slack.cols);
    for (let i = 0; i < images.rows; i++) {
      widened.data.set(images.row(i), i * widened.cols);
      widened.data.set(slack.data, i * widened.cols + images.cols + i * slack.data.length);
    }
    return widened;
  }

  /** Keeps the solutions at which these rows of images vanish, and says whether any were lost. */
  annihilate(images: Matrix): boolean {
    if (images.isZero()) return false;
    const { field, unknowns } = this;
    const tensor = new Tensor(field, [images.rows, unknowns, images.cols / unknowns], images.data);
    this.impose(tensor.select([0, 2, 1]).asProducts());
    return true;
  }

  /** Eliminates unknowns by equations, one in each row. The latest go first, since the fewest images involve them. */
  impose(equations: Matrix): void {
    const last = this.unknowns - 1;
    const mirrored = (indices: readonly number[]): number[] => indices.map((i) => last - i);
    const { basis, pivots } = this.budget.echelon(equations.select(undefined, mirrored(range(this.unknowns))));
    if (pivots.length === 0) return;
    const eliminated = mirrored(pivots).reverse();
    const kept = complement(eliminated, this.unknowns);
    const weights = basis.select(range(basis.rows).reverse(), mirrored(kept)).transpose();
    for (const map of [this.line, ...this.maps]) map.eliminate(eliminated, kept, weights);
    this.unknowns = kept.length;
  }

  standardise(): void {
    for (const map of this.maps) map.standardise(this.unknowns);
  }

  /** The solutions of a standardised map. */
  toSpace(): MatrixSpace {
    const { unknowns, width } = this;
    this.budget.spend(unknowns * width);
    const basis = new Matrix(this.field, unknowns, width);
    let offset = 0;
    for (const map of this.maps) {
      const d = map.dimension;
      const { data } = map.allImages(unknowns);
      const block = new Tensor(this.field, [d, unknowns, d], data).select([1, 0, 2]).asSlices();
      for (let t = 0; t < unknowns; t++) basis.data.set(block.row(t), t * width + offset);
      offset += d * d;
    }
    const shapes = this.maps.map(({ dimension }) => [dimension, dimension] as const);
    return new MatrixSpace(shapes, basis);
  }
}
