import { mix } from "../invariant/hash.js";
import type { Hypergraph } from "../invariant/hypergraph.js";
import type { Product, Summand, System } from "./system.js";

/** The summands, coloured by space and dimension. Each product relates the triples on which it does not vanish. */
export function supportGraphOf({ spaces, products }: System, summands: readonly Summand[]): Hypergraph {
  const owners = spaces.map((): number[] => []);
  summands.forEach(({ space, positions }, index) => {
    for (const position of positions) owners[space][position] = index;
  });
  return {
    colours: Int32Array.from(summands, ({ space, positions }) => mix(space, positions.length)),
    relations: products.map((product) => ({ triples: triplesOf(product, owners, summands.length), symmetric: false })),
  };
}

/** The same for a system's own summands, followed by a vertex for each of its words. */
export function summandGraphOf(system: System, summands: readonly Summand[]): Hypergraph {
  const [graph, { words = [] }] = [supportGraphOf(system, summands), system];
  const triples = words.flatMap((pairs, word) =>
    pairs.flatMap((summand, i) => (i % 2 === 0 ? summand : [summand, summands.length + word])),
  );
  return {
    colours: Int32Array.from([...graph.colours, ...words.map(() => 0)]),
    relations: [...graph.relations, { triples: Int32Array.from(triples), symmetric: false }],
  };
}

function triplesOf({ left, right, target, tensor }: Product, owners: readonly number[][], count: number): Int32Array {
  const codes = new Set<number>();
  let at = 0;
  for (const x of owners[left]) {
    for (const y of owners[right]) {
      for (const z of owners[target]) if (tensor.data[at++] !== 0) codes.add((x * count + y) * count + z);
    }
  }
  return Int32Array.from(
    [...codes].flatMap((code) => [Math.floor(code / count ** 2), Math.floor(code / count) % count, code % count]),
  );
}
