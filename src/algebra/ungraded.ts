import { range } from "../field/integers.js";
import { Tensor } from "../linear/tensor.js";
import { checkEntries } from "../run/limits.js";
import { GradedAlgebra } from "./algebra.js";
import { productsOfBlocks } from "./from-blocks.js";

/** Whether all of an algebra lies in degree 0, so that every isomorphism is a graded one. */
export function isUngraded({ components }: GradedAlgebra): boolean {
  return components.every(({ degree }) => degree.every((n) => n === 0));
}

/** The same algebra on the same basis, in degree 0 of ℕ. */
export function withoutDegrees(algebra: GradedAlgebra): GradedAlgebra {
  const { field, degrees, grading, name, basisNames } = algebra;
  if (grading.key === "ℕ" && isUngraded(algebra)) return algebra;
  const zeros = degrees.map(() => 0);
  return new GradedAlgebra(field, zeros, (put) => algebra.forEachProduct(put), { name, basisNames });
}

/** The algebra in degree 0 with these structure constants. */
export function algebraWith(tensor: Tensor): GradedAlgebra {
  const positions = range(tensor.shape[0]);
  const products = productsOfBlocks([positions], [{ left: 0, right: 0, target: 0, tensor }]);
  return new GradedAlgebra(tensor.field, new Array<number>(positions.length).fill(0), products);
}

/** All the structure constants, whatever the degrees. */
export function tableOf(algebra: GradedAlgebra): Tensor {
  const { field, dimension: n, components, blocks } = algebra;
  if (components.length === 1 && blocks.length === 1) return blocks[0].tensor;
  checkEntries(n ** 3);
  const table = new Tensor(field, [n, n, n]);
  algebra.forEachProduct((i, j, k, c) => table.set(i, j, k, c));
  return table;
}
