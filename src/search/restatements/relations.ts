// An algebra that is free but for a few relations in a high degree shows nothing in its products until a whole basis of the
// generators V is chosen. The relations are a small subspace R of a power of V, and their contractions by V* show much more.
import { Extension } from "../../algebra/extension.js";
import { range } from "../../field/integers.js";
import { echelon, inverse, randomInvertible } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { substitute } from "../../linear/substitute.js";
import { Tensor } from "../../linear/tensor.js";
import { linearAlgebraCost } from "../choices/cost.js";
import type { Setting } from "../context.js";
import type { Product, Space, System } from "../system.js";
import { contractions, imageMatrix, POWERS, type Powers } from "./powers.js";
import { type Additions, enlargement, type Recipe, type Restated, SURE_SHARES } from "./restatement.js";

/** Where to look for relations: the generators' space, the products that make words in them, and the power to put them in. */
interface Layer {
  readonly space: number;
  readonly products: readonly number[];
  readonly powers: Powers;
}

const MOST_WORDS = 20_000;
/** Higher relations are mostly consequences of the lower ones. */
const MOST_LAYERS = 2;
/** Relations that this many random bases leave as they are, are taken for identities. */
const PROBES = 3;

/** The relations take the algebra's place. They may forget something, which `restore` then notices. */
export const relationsAlone: Recipe = {
  heuristic: "relations",
  shares: SURE_SHARES,
  racing: true,
  manner: "among its relations",
  restate(setting, system) {
    const { field, spaces, products } = system;
    const layers = layersOf(setting, system);
    if (layers.length === 0) return undefined;
    const [{ space }] = layers;
    const dimensions = spaces.map(({ dimension }) => dimension);
    const extension = new Extension(field, dimensions, products);
    const isForced = (s: number): boolean => extension.products[s].rows === dimensions[s] && !spaces[s].frozen;
    if (!spaces.every((_, s) => s === space || isForced(s))) return undefined;
    const generated = (map: Matrix): Matrix[] =>
      dimensions.map((n, s) => (s === space ? map : new Matrix(field, 0, n)));
    const extend = extension.from(generated(Matrix.identity(field, dimensions[space])));
    const of = (other: System): Restated => ({
      system: { field, ...chainsOf(other, layers, 0) },
      restore([map]) {
        const extended = extend(other.products, generated(inverse(map).transpose()));
        return "maps" in extended ? extended.maps : undefined;
      },
    });
    return { own: of(system), of: (other) => [of(other)] };
  },
};

/** The relations stand beside the algebra. */
export const relationsBeside: Recipe = {
  heuristic: "relations",
  shares: SURE_SHARES,
  manner: "with its relations",
  restate(setting, system) {
    const layers = layersOf(setting, system);
    if (layers.length === 0) return undefined;
    const additionsOf = (other: System): Additions => {
      const [{ space }, first] = [layers[0], other.spaces.length];
      const { spaces, products } = chainsOf(other, layers, first);
      const n = other.spaces[space].dimension;
      const tensor = new Tensor(other.field, [n, n, 1], Matrix.identity(other.field, n).data);
      const pairing: Product = {
        left: space,
        right: first,
        target: first + spaces.length - 1,
        tensor,
        symmetry: "none",
      };
      return { spaces, products: [...products, pairing] };
    };
    return enlargement(system, additionsOf(system), additionsOf);
  },
};

const known = new WeakMap<System, Layer[]>();

/** The lowest degrees in which GL(V) does not keep the relations, each with the power in which they are fewest. */
function layersOf({ allowance, run }: Setting, system: System): Layer[] {
  const { field, spaces, products } = system;
  const space = products.find(({ left, right, target }) => left === right && target > left)?.left ?? -1;
  if (space < 0 || spaces[space].frozen || known.has(system)) return known.get(system) ?? [];
  const letters = spaces[space].dimension;
  const [layers, chain]: [Layer[], number[]] = [[], []];
  for (let last = space; layers.length < MOST_LAYERS && letters > 1 && letters ** (chain.length + 2) <= MOST_WORDS; ) {
    const next = products.findIndex(({ left, right, target }) => left === space && right === last && target > last);
    if (next < 0) break;
    chain.push(next);
    last = products[next].target;
    const words = letters ** (chain.length + 1);
    const fitting = POWERS.filter(
      (powers) => powers.dimension(letters, chain.length + 1) <= 2 * spaces[last].dimension,
    );
    allowance.spend(linearAlgebraCost(field, 16 * words * spaces[last].dimension ** 2) + 5000 * words);
    const options = fitting.flatMap((powers) => {
      const layer = { space, products: chain, powers };
      const own = relationsIn(system, layer);
      const moves = (): boolean =>
        !own.equals(relationsIn(system, layer, randomInvertible(field, letters, run.random)));
      return range(PROBES).some(moves) ? [{ powers, count: own.rows }] : [];
    });
    const [best] = options.sort((a, b) => a.count - b.count);
    if (best) layers.push({ space, products: [...chain], powers: best.powers });
  }
  // Quadratic relations alone are no easier than the product that they come from.
  known.set(system, layers.some(({ products: { length } }) => length > 1) ? layers : []);
  return known.get(system) ?? [];
}

/** The images in a power of the combinations of words a·(b·(…)) that vanish, where the letters are a basis of the generators. */
function relationsIn({ field, spaces, products }: System, layer: Layer, basis?: Matrix): Matrix {
  const letters = basis ?? Matrix.identity(field, spaces[layer.space].dimension);
  const values = layer.products.reduce(
    (shorter, i) => substitute(substitute(products[i].tensor, 0, letters), 1, shorter).asProducts(),
    letters,
  );
  const images = imageMatrix(field, layer.powers, letters.rows, layer.products.length + 1);
  const { basis: rows, pivots } = echelon(Matrix.stack([values.transpose(), images.transpose()]).transpose());
  return rows.select(
    range(rows.rows).filter((i) => pivots[i] >= values.cols),
    range(values.cols, rows.cols),
  );
}

/**
 * The space V*, numbered `first`; for each layer its relations, and the span of their contractions in each lower degree; and
 * last the field, where contractions end.
 */
function chainsOf(system: System, layers: readonly Layer[], first: number): Additions {
  const { name, dimension: letters } = system.spaces[layers[0].space];
  const spaces: Space[] = [{ name: `the dual of ${name}`, dimension: letters, frozen: false }];
  const products: Product[] = [];
  const end = first + layers.reduce((count, layer) => count + layer.products.length + 1, 1);
  for (const layer of layers) {
    const steps = contractionsOf(system, layer);
    steps.forEach((tensor, i) => {
      const right = first + spaces.length;
      const part = i === 0 ? "" : `the part of degree ${steps.length - i} of `;
      spaces.push({
        name: `${part}the relations of degree ${steps.length}`,
        dimension: tensor.shape[1],
        frozen: false,
        auxiliary: true,
      });
      const target = i === steps.length - 1 ? end : right + 1;
      if (!tensor.isZero()) products.push({ left: first, right, target, tensor, symmetry: "none" });
    });
  }
  return { spaces: [...spaces, { name: "the field", dimension: 1, frozen: true }], products };
}

/**
 * The products V* × R → R', V* × R' → R'', … down to the field. In a small characteristic contractions can all kill an
 * element, such as a p-th power. Those are factored out, so that a map of V* determines those of all the spaces.
 */
function contractionsOf(system: System, layer: Layer): Tensor[] {
  const letters = system.spaces[layer.space].dimension;
  const from = (basis: Matrix, degree: number): { tensors: Tensor[]; projection: Matrix } => {
    if (degree === 0) return { tensors: [], projection: Matrix.identity(system.field, 1) };
    const contracted = contractions(layer.powers, letters, degree, basis);
    const lower = echelon(degree === 1 ? Matrix.identity(system.field, 1) : contracted.asProducts());
    const rest = from(lower.basis, degree - 1);
    const tensor = substitute(contracted.select([0, 1, 2], [undefined, undefined, lower.pivots]), 2, rest.projection);
    const { basis: projection, pivots } = echelon(tensor.select([0, 2, 1]).asProducts());
    return { tensors: [tensor.select([0, 1, 2], [undefined, pivots]), ...rest.tensors], projection };
  };
  return from(relationsIn(system, layer), layer.products.length + 1).tensors;
}
