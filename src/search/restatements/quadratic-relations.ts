import { Extension } from "../../algebra/extension.js";
import { range } from "../../field/integers.js";
import { inverse, nullspace, rank } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { Tensor } from "../../linear/tensor.js";
import { dualName, type Product, type System, type SystemMap } from "../system.js";

/** A system with the same isomorphisms as another, and the way back for its maps. */
export interface Dualised {
  readonly system: System;
  restore(map: SystemMap, target: System): SystemMap;
}

/**
 * A surjective product U × V → W is known from its relations, the kernel of U ⊗ V → W, and these are forms on the duals
 * of U and V. If a system has just that product, and fewer relations than W has dimensions, this restates it by them.
 * An alternating product has its relations in the exterior square, and a symmetric one in the symmetric square.
 */
export function quadraticRelationsOf(system: System): Dualised | undefined {
  const { field, spaces, products } = system;
  const [product] = products;
  if (products.length !== 1 || spaces.some(({ frozen }) => frozen)) return undefined;
  const { left, right, target, tensor, symmetry } = product;
  const isQuadratic = left === right && symmetry === "symmetric" && field.p === 2;
  if (target <= Math.max(left, right) || isQuadratic) return undefined;
  const pairs = pairsOf(product);
  const count = pairs.length - tensor.shape[2];
  if (count <= 0 || count >= tensor.shape[2]) return undefined;
  const relations = nullspace(tensor.asProducts().select(pairs.map(([i, j]) => i * tensor.shape[1] + j)));
  if (relations.rows !== count || isDegenerate(tensor)) return undefined;

  const isFactor = (space: number): boolean => space === left || space === right;
  const restated = spaces.map((space, s) => {
    if (s === target) return { ...space, name: dualName("the space of relations"), dimension: count };
    return isFactor(s) ? { ...space, name: dualName(space.name) } : space;
  });
  const dimensions = spaces.map(({ dimension }) => dimension);
  const none = new Matrix(field, 0, dimensions[target]);
  const extend = new Extension(field, dimensions, products).from(
    dimensions.map((n, s) => (s === target ? none : Matrix.identity(field, n))),
  );
  return {
    system: { field, spaces: restated, products: [{ ...product, tensor: formsOf(relations, pairs, product) }] },
    restore(map, other) {
      const images = map.map((matrix, s) => (s === target ? none : isFactor(s) ? inverse(matrix).transpose() : matrix));
      const extended = extend(other.products, images);
      if (!("maps" in extended)) throw new Error("internal error: a map of the relations does not extend");
      return extended.maps;
    },
  };
}

/** A radical can be split off the product, but not off its relations. */
function isDegenerate(tensor: Tensor): boolean {
  return [tensor, tensor.select([1, 0, 2])].some((factors) => rank(factors.asSlices()) < factors.shape[0]);
}

/** The pairs of basis vectors whose products determine the rest. */
function pairsOf({ left, right, tensor, symmetry }: Product): [number, number][] {
  const [rows, cols] = tensor.shape;
  const first = (i: number): number =>
    left !== right || symmetry === "none" ? 0 : symmetry === "symmetric" ? i : i + 1;
  return range(rows).flatMap((i) => range(first(i), cols).map((j): [number, number] => [i, j]));
}

/** The relation Σ c_ij·u_i v_j as a tensor, with u_i v_j standing for u_i ⊗ v_j ± v_j ⊗ u_i under a symmetry. */
function formsOf(
  relations: Matrix,
  pairs: readonly [number, number][],
  { left, right, tensor, symmetry }: Product,
): Tensor {
  const { field, shape } = tensor;
  const forms = new Tensor(field, [shape[0], shape[1], relations.rows]);
  const sign = left !== right || symmetry === "none" ? 0 : symmetry === "symmetric" ? 1 : field.neg(1);
  pairs.forEach(([i, j], pair) => {
    for (let k = 0; k < relations.rows; k++) {
      forms.set(i, j, k, relations.get(k, pair));
      if (sign !== 0) forms.set(j, i, k, field.add(forms.get(j, i, k), field.mul(sign, relations.get(k, pair))));
    }
  });
  return forms;
}
