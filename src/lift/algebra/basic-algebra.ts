// An associative algebra A is known from its basic algebra B = eAe and the sizes of the matrices in A/J, where e holds
// one primitive idempotent of each simple factor. By the theorems of Wedderburn, Malcev, Skolem and Noether, an inner
// automorphism makes any isomorphism respect the matrix units, so only B is left for the descent.
//
// Elements lie in A with a 1 adjoined, and are held as the matrices that multiply by them on the right.
import { range } from "../../field/integers.js";
import { add, multiply, multiplyFibres, subtract } from "../../linear/arithmetic.js";
import { type Echelon, echelon, inverse } from "../../linear/echelon.js";
import { generalLinearOrder } from "../../linear/listed-group.js";
import { Matrix } from "../../linear/matrix.js";
import type { MatrixSpace } from "../../linear/matrix-space.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import { ZERO } from "../../ring/extension-field.js";
import { standardRoots } from "../../ring/field-roots.js";
import { decompose } from "../../ring/structure/decomposition.js";
import { regularRepresentation } from "../../ring/structure/regular.js";
import type { SimpleFactor } from "../../ring/structure/simple-factor.js";
import { unitGroup } from "../../ring/units/units.js";
import type { Random } from "../../run/random.js";
import { FieldProduct, type Roots } from "./field-product.js";
import type { Marks } from "./marks.js";

export class BasicAlgebra {
  /** The structure constants of B. */
  readonly table: Tensor;
  /** Elements of B that name the size and the field of each simple factor. */
  readonly marks: Marks;
  /** B itself, if A is semisimple. */
  readonly fieldProduct: FieldProduct | undefined;
  private readonly regular: MatrixSpace;
  /** The simple factors of A, which leave out that of the adjoined 1. */
  private readonly factors: readonly SimpleFactor[];
  private readonly corner: Echelon;
  /** For each a, the sums over the factors of the matrix units E_a1 and E_1a. For a = 1 both are e. */
  private readonly units: readonly { readonly up: Matrix; readonly down: Matrix }[];

  constructor(table: Tensor, random: Random) {
    const [n] = table.shape;
    this.regular = regularRepresentation(table);
    const { factors } = decompose(this.regular, random);
    this.factors = factors.filter((factor) => matrixUnit(factor, 0, 0).get(0, 0) === 0);
    const total = (a: number, row: number, col: number): Matrix =>
      factors.flatMap((factor) => (a < factor.n ? [matrixUnit(factor, row, col)] : [])).reduce((x, y) => add(x, y));
    this.units = range(Math.max(...factors.map(({ n }) => n))).map((a) => ({
      up: total(a, a, 0),
      down: total(a, 0, a),
    }));
    const e = this.units[0].up;
    this.corner = echelon(withoutOne(multiply(this.onLeft(e), e)));
    const { basis, pivots } = this.corner;
    const products = substitute(substitute(table, 0, basis), 1, basis);
    this.table = pivots.length === n ? table : products.select([0, 1, 2], [undefined, undefined, pivots]);
    const fields = this.fieldsOf(random);
    const marks = Array.from(fields, ([name, list]) => [name, list.flat()] as const);
    const areAlike = !this.isProper && this.factors.every(({ field }) => field.degree === 1);
    this.marks = new Map(areAlike ? [] : marks);
    const isSemisimple = this.factors.reduce((sum, { field }) => sum + field.degree, 0) === pivots.length;
    this.fieldProduct = isSemisimple ? new FieldProduct(this.table, fields) : undefined;
  }

  get isProper(): boolean {
    return this.units.length > 1;
  }

  /** How many times as many automorphisms A has as B with its marks: those trivial on gr, and those induced on it. */
  ratios(): { readonly unipotent: bigint; readonly induced: bigint } {
    const { basis } = this.corner;
    const semisimple = this.factors.reduce((sum, { field, n }) => sum + (n * n - 1) * field.degree, 0);
    return {
      unipotent: BigInt(basis.field.q) ** BigInt(basis.cols - basis.rows - semisimple),
      induced: this.factors.reduce(
        (order, { field, n }) => (order * generalLinearOrder(n, field.order)) / (field.order - 1n),
        1n,
      ),
    };
  }

  /** Generators of the inner automorphisms of A. */
  innerAutomorphisms(random: Random): Matrix[] {
    const maps = unitGroup(this.regular, random).generators.map(([unit]) => withoutOne(this.conjugation(unit)));
    return maps.filter((map) => !map.isIdentity());
  }

  /** An isomorphism of the whole algebras, from one of the basic algebras that keeps the marks. */
  extend(map: Matrix, target: BasicAlgebra): Matrix {
    if (!this.isProper) return map;
    const size = this.corner.basis.cols + 1;
    const one = Matrix.identity(map.field, size);
    const into = multiply(target.corner.basis, one.select(range(1, size)));
    const onCorner = multiply(multiply(one.select(undefined, this.coordinates()), map), into);
    // The images of the idempotents agree with the target's modulo J, so Σ image·idempotent conjugates them all.
    let [unit, images, idempotents] = [new Matrix(map.field, size, size), one, one];
    for (const factor of this.factors) {
      const [image] = target.regular.combination(multiply(matrixUnit(factor, 0, 0).select([0]), onCorner).data);
      const match = target.factors.find((other) => !other.project([image]).isZero()) as SimpleFactor;
      const idempotent = matrixUnit(match, 0, 0);
      unit = add(unit, multiply(image, idempotent));
      [images, idempotents] = [subtract(images, image), subtract(idempotents, idempotent)];
    }
    const aligned = multiply(onCorner, target.conjugation(add(unit, multiply(images, idempotents))));
    const onRows = this.units
      .map(({ up }, a) => multiply(multiply(up, aligned), target.units[a].down))
      .reduce((x, y) => add(x, y));
    const parts = this.units.map(({ down }, a) =>
      multiply(multiply(this.onLeft(down), onRows), target.onLeft(target.units[a].up)),
    );
    return withoutOne(parts.reduce((x, y) => add(x, y)));
  }

  /** Where an element of B has its coordinates. */
  private coordinates(): number[] {
    return this.corner.pivots.map((i) => i + 1);
  }

  private fieldsOf(random: Random): Map<string, Roots[]> {
    const fields = new Map<string, Roots[]>();
    for (const factor of this.factors.toSorted((a, b) => a.n - b.n || a.field.degree - b.field.degree)) {
      const { field, n } = factor;
      const name = `the factors M${n}(GF(${field.base.q}${field.degree > 1 ? `^${field.degree}` : ""}))`;
      const roots = standardRoots(field, random).map((root) => {
        const [element] = factor.embed(field.matrix(n, n, (i, j) => (i + j === 0 ? root : ZERO)));
        return element.select([0], this.coordinates());
      });
      fields.set(name, [...(fields.get(name) ?? []), roots]);
    }
    return fields;
  }

  /** The matrix that multiplies by an element on the left. */
  private onLeft(element: Matrix): Matrix {
    const { basis, shapes } = this.regular;
    const [[size]] = shapes;
    return new Matrix(basis.field, size, size, multiplyFibres(element.select([0]), basis.data, size, size));
  }

  private conjugation(unit: Matrix): Matrix {
    return multiply(this.onLeft(inverse(unit)), unit);
  }
}

function matrixUnit(factor: SimpleFactor, row: number, col: number): Matrix {
  return factor.embed(factor.field.matrixUnit(factor.n, row, col))[0];
}

/** A map that keeps A, on A alone. */
function withoutOne(matrix: Matrix): Matrix {
  return matrix.select(range(1, matrix.rows), range(1, matrix.rows));
}
