import { expect, it } from "vitest";
import { tableOf } from "../../src/algebra/ungraded.js";
import { automorphisms, disguise, type GradedAlgebra, isIsomorphism, isomorphism } from "../../src/index.js";
import { type AlgebraMap, FilteredAlgebra } from "../../src/lift/algebra/filtered-algebra.js";
import { adaptedBasis } from "../../src/lift/algebra/filtration.js";
import { Descent } from "../../src/lift/descent.js";
import { generalLinearOrder } from "../../src/linear/listed-group.js";
import { Run } from "../../src/run/run.js";
import { BENT, filtered, table } from "./specimens.js";

/** No list until the engine and the radical have been tried. */
const RELUCTANT = [
  { points: 1, nodes: Number.POSITIVE_INFINITY },
  { points: 2 ** 16, nodes: 0 },
];

it.each([
  ["GF(2)", filtered(2, [1, 1, 2, 3, 3], "symmetric")],
  ["GF(3)", filtered(3, [1, 1, 2, 3, 3])],
  ["GF(4)", filtered(4, [0, 1, 1, 2], "symmetric")],
])("the engine gives the answers that lists give, over %s", (_, kind) => {
  const run = new Run();
  const filter = (algebra: GradedAlgebra) => new FilteredAlgebra(adaptedBasis(tableOf(algebra), run.random));
  let narrowed = 0;
  for (let seed = 1; seed < 80 && narrowed < 3; seed++) {
    const [a, ...others] = [0, 0, 1].map((tail, i) => disguise(kind(seed, 50 + seed + tail), i));
    const listed = automorphisms(a);
    if (listed.gr?.index === 1n) continue;
    narrowed++;
    const source = filter(a);
    const descent = new Descent<AlgebraMap, FilteredAlgebra>({ run, without: [] }, source, RELUCTANT);
    expect(descent.automorphisms().order).toBe(listed.order);
    for (const b of others.filter((other) => filter(other).law === source.law)) {
      const found = descent.isomorphismTo(filter(b));
      const isRight = typeof found !== "string" && isIsomorphism(a, b, source.restore(found));
      expect(isRight).toBe(isomorphism(a, b).status === "isomorphic");
    }
  }
  expect(narrowed).toBe(3);
});

it("takes a summand whose group could never be listed", () => {
  const [q, extra] = [1009, 6];
  const bent = table(q, 5 + extra, BENT, true);
  // Those of the two summands, and the maps from the generators of each to the centre of the other.
  const order = BigInt(q - 1) * BigInt(q) ** BigInt(7 + 3 * extra) * generalLinearOrder(extra, q);
  expect(automorphisms(disguise(bent)).order).toBe(order);
  expect(isomorphism(bent, disguise(bent)).status).toBe("isomorphic");
});
