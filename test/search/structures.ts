import { range } from "../../src/field/integers.js";
import { Bimap, type Field, GradedAlgebra, Tensor } from "../../src/index.js";
import { multiply, subtract } from "../../src/linear/arithmetic.js";
import { nullspace, solve } from "../../src/linear/echelon.js";
import { Matrix } from "../../src/linear/matrix.js";

/** The product of polynomials with a and b coefficients, cut off after c. */
export function convolution(field: Field, a: number, b: number, c = a + b - 1) {
  const tensor = new Tensor(field, [a, b, c]);
  for (const i of range(a)) for (const j of range(Math.min(b, c - i))) tensor.set(i, j, i + j, 1);
  return new Bimap(tensor);
}

/** A linear code, as the span of diagonal matrices. */
export function diagonalCode({ field, rows, cols, data }: Matrix) {
  const tensor = new Tensor(field, [cols, cols, rows]);
  for (const [at, c] of data.entries()) tensor.set(at % cols, at % cols, Math.floor(at / cols), c);
  return new Bimap(tensor);
}

export function cyclicCode(field: Field, length: number, generator: number[]) {
  const shifts = range(length - generator.length + 1).map((i) => range(length).map((j) => generator[j - i] ?? 0));
  return diagonalCode(Matrix.from(field, shifts));
}

/** The form Σ x_i·ȳ_i over K(√d), for a non-square d, as two forms over K. Their isometries are the unitary group. */
export function hermitianForm(field: Field, n: number, d: number) {
  const tensor = new Tensor(field, [2 * n, 2 * n, 2]);
  for (const i of range(n)) {
    tensor.set(i, i, 0, 1);
    tensor.set(n + i, n + i, 0, field.neg(d));
    tensor.set(n + i, i, 1, 1);
    tensor.set(i, n + i, 1, field.neg(1));
  }
  return new Bimap(tensor, { as: "isometry" });
}

/** The bracket of the traceless matrices. */
export function bracketOfSl(field: Field, n: number) {
  const basis = nullspace(Matrix.identity(field, n).reshape(n * n, 1));
  const matrices = range(basis.rows).map((i) => basis.select([i]).reshape(n, n));
  const brackets = matrices.flatMap((x) => matrices.map((y) => subtract(multiply(x, y), multiply(y, x))));
  const constants = solve(basis, Matrix.stack(brackets).reshape(brackets.length, n * n)) as Matrix;
  return new Tensor(field, [basis.rows, basis.rows, basis.rows], constants.data);
}

/** The algebra with these structure constants, all in degree 0. */
export function inDegreeZero(tensor: Tensor) {
  const indices = range(tensor.shape[0]);
  return new GradedAlgebra(
    tensor.field,
    indices.map(() => 0),
    (add) => {
      for (const i of indices) for (const j of indices) for (const k of indices) add(i, j, k, tensor.get(i, j, k));
    },
  );
}

/** An algebra modulo some rows of its last component. */
export function withRelations(algebra: GradedAlgebra, relations: Matrix) {
  const { field, components, blocks } = algebra;
  const projection = nullspace(relations.transpose()).transpose();
  const last = components.length - 1;
  const sizes = components.map(({ positions }, s) => (s === last ? projection.cols : positions.length));
  const start = (s: number) => sizes.slice(0, s).reduce((a, b) => a + b, 0);
  const degrees = sizes.flatMap((size, s) => range(size).map(() => components[s].degree));
  return new GradedAlgebra(field, degrees, (add) => {
    for (const { left, right, target, tensor } of blocks) {
      const products = target === last ? multiply(tensor.asProducts(), projection) : tensor.asProducts();
      products.data.forEach((c, at) => {
        const [pair, k] = [Math.floor(at / products.cols), at % products.cols];
        add(start(left) + Math.floor(pair / sizes[right]), start(right) + (pair % sizes[right]), start(target) + k, c);
      });
    }
  });
}
