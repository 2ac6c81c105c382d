import { ONE, type Polynomial } from "../field/polynomial.js";
import { add, multiply } from "./arithmetic.js";
import { Kernel, roomFor } from "./kernel.js";
import { Matrix } from "./matrix.js";
import { Tensor } from "./tensor.js";

/** det(x - m), for a square matrix. */
export function characteristicPolynomial(m: Matrix): Polynomial {
  if (m.rows === 0) return ONE;
  const { data } = characteristicPolynomials(new Tensor(m.field, [1, m.rows, m.rows], m.data));
  const polynomial: number[] = [];
  for (let i = 0; i < data.length; i++) polynomial.push(data[i]);
  return polynomial;
}

/** A row of coefficients, the constant one first, for each slice. The slices are square and not empty. */
export function characteristicPolynomials({ field, shape, data }: Tensor): Matrix {
  const count = shape[0];
  const n = shape[1];
  const kernel = Kernel.open(field, 2 * roomFor(n, n) + 2 * (data.length + count * (n + 1)));
  const matrices = kernel.put(data);
  const result = kernel.reserve(count * (n + 1));
  kernel.exports.characteristic(kernel.free, result, matrices, count, n);
  return new Matrix(field, count, n + 1, kernel.take(result, count * (n + 1)));
}

/** f(m), by Paterson and Stockmeyer's method: about 2√(deg f) products. */
export function evaluateAt(f: Polynomial, m: Matrix): Matrix {
  const { field, rows: n } = m;
  if (f.length <= 1) return Matrix.scalar(field, n, f[0] ?? 0);
  const step = f.length <= 3 ? f.length : Math.ceil(Math.sqrt(f.length));
  const powers = [Matrix.identity(field, n), m];
  while (powers.length < step) powers.push(multiply(powers[powers.length - 1], m));
  const coefficients = new Matrix(field, Math.ceil(f.length / step), step);
  coefficients.data.set(f);
  const blocks = multiply(coefficients, Matrix.stack(powers).reshape(step, n * n));
  const block = (i: number): Matrix => new Matrix(field, n, n, blocks.row(i));
  let value = block(blocks.rows - 1);
  if (blocks.rows === 1) return value;
  const giant = multiply(powers[step - 1], m);
  for (let i = blocks.rows - 2; i >= 0; i--) value = add(multiply(value, giant), block(i));
  return value;
}
