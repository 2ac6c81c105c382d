// A complete list by sampling: the three-dimensional spaces of alternating forms on GF(3)⁵.
// The orbit of a space under GL(5, 3) has |GL(5, 3)| / |Aut| elements, so the list is complete when these add up to the
// number of all the spaces. Sparse samples reach the small orbits that uniform ones would miss.
import { classify, read } from "isograd";

const below = (n) => Math.floor(Math.random() * n);
/** The number of independent k-tuples in GF(3)^n. */
const frames = (n, k) => (k === 0n ? 1n : frames(n, k - 1n) * (3n ** n - 3n ** (k - 1n)));
const pairs = [1, 2, 3, 4, 5].flatMap((j) => [1, 2, 3, 4].slice(0, j - 1).map((i) => [i, j]));

/** A Lie algebra of class 2. Each of its three forms has one pair to itself, so they are independent. */
function sample() {
  const rest = [...pairs];
  const products = [6, 7, 8].map((k) => [...rest.splice(below(rest.length), 1)[0], k, 1]);
  const density = Math.random() ** 2;
  for (const pair of rest)
    for (const k of [6, 7, 8]) if (Math.random() < density) products.push([...pair, k, below(3)]);
  const degrees = [1, 1, 1, 1, 1, 2, 2, 2];
  return read(JSON.stringify({ kind: "algebra", field: 3, degrees, symmetry: "alternating", products })).object;
}

const spaces = frames(10n, 3n) / frames(3n, 3n);
let [classes, found] = [[], 0n];
while (found < spaces) {
  ({ classes } = classify([...classes.map((c) => c.representative), ...Array.from({ length: 200 }, sample)]));
  found = classes.reduce((sum, { order }) => sum + frames(5n, 5n) / order, 0n);
}
console.log(`${classes.length} classes, with ${found} of the ${spaces} spaces`);
