import { tryInverse } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";
import { substitute } from "../linear/substitute.js";
import type { Tensor } from "../linear/tensor.js";
import type { Random } from "../run/random.js";

/** Units are scarce only in a ring with many small simple factors, so over GF(q) there are this many tries, divided by q. */
const TRIES = 512;
const LEAST_TRIES = 8;

/** A product ∗ with a unit element on a bimap's codomain, such that x∘y = (x·onLeft) ∗ (y·onRight). */
export interface UnitalIsotope {
  readonly table: Tensor;
  readonly onLeft: Matrix;
  readonly onRight: Matrix;
}

/** The isotope whose unit element is u∘v, if random tries find vectors u and v that are not singular. */
export function unitalIsotope(tensor: Tensor, random: Random): UnitalIsotope | undefined {
  const [n] = tensor.shape;
  if (n === 0 || tensor.shape.some((dimension) => dimension !== n)) return undefined;
  const left = invertibleSlice(tensor, 1, random);
  const right = left && invertibleSlice(tensor, 0, random);
  if (!left || !right) return undefined;
  const table = substitute(substitute(tensor, 0, left.inverse), 1, right.inverse);
  return { table, onLeft: left.slice, onRight: right.slice };
}

function invertibleSlice(tensor: Tensor, axis: 0 | 1, random: Random): { slice: Matrix; inverse: Matrix } | undefined {
  const [{ field }, [n]] = [tensor, tensor.shape];
  for (let i = 0; i < Math.max(LEAST_TRIES, TRIES / field.q); i++) {
    const slice = new Matrix(field, n, n, substitute(tensor, axis, Matrix.random(field, 1, n, random)).data);
    const inverse = tryInverse(slice);
    if (inverse) return { slice, inverse };
  }
  return undefined;
}
