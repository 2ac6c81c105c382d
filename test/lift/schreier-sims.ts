// Proved lower bounds for the order of a group with given generators, which are raised until they reach the order that is
// claimed. The base follows an invariant series, so a group that is far too large to list has only short orbits.
import { range } from "../../src/field/integers.js";
import type { Arithmetic } from "../../src/group/free-word.js";
import { composeGroupMaps, invertGroupMap } from "../../src/group/maps.js";
import type { PGroup } from "../../src/group/p-group.js";
import { multiply } from "../../src/linear/arithmetic.js";
import { inverse } from "../../src/linear/echelon.js";
import { Matrix } from "../../src/linear/matrix.js";
import { compositionFactors, moduleOf } from "../../src/ring/structure/meataxe.js";
import { Random } from "../../src/run/random.js";

/** A chain is given up once so many random elements in a row have lain in it. */
const PATIENCE = 300;

export function orderOfMatrixGroup(matrices: readonly Matrix[], claimed: bigint): bigint {
  const factors = compositionFactors(moduleOf(matrices), new Random(1)).map(({ vectors }) => vectors);
  const basis = Matrix.stack(factors);
  return chainOrder(
    { identity: () => Matrix.identity(basis.field, basis.rows), multiply, inverse },
    matrices.map((matrix) => multiply(multiply(basis, matrix), inverse(basis))),
    factors.map(({ rows }) => rows),
    claimed,
  );
}

/** The group's generators must run through the layers of a characteristic series, which have these ranks. */
export function orderOfGroupMaps(
  group: PGroup,
  maps: readonly Matrix[],
  layers: readonly number[],
  claimed: bigint,
): bigint {
  const arithmetic: Arithmetic<Matrix> = {
    identity: () => Matrix.identity(group.field, group.length),
    multiply: (f, g) => composeGroupMaps(f, g, group),
    inverse: (f) => invertGroupMap(f, group, group),
  };
  return chainOrder(arithmetic, maps, layers, claimed);
}

function chainOrder(
  group: Arithmetic<Matrix>,
  maps: readonly Matrix[],
  layers: readonly number[],
  claimed: bigint,
): bigint {
  const [random, identity] = [new Random(1), group.identity()];
  const ends = layers.map((_, k) => layers.slice(0, k + 1).reduce((a, b) => a + b));
  // Each link is the orbit of one generator modulo a term of the series, with an element for each point.
  const links = ends.flatMap((end) =>
    range(end).map((row) => {
      const pointOf = (map: Matrix): string => map.row(row).subarray(0, end).join();
      return { pointOf, generators: [] as Matrix[], orbit: new Map([[pointOf(identity), identity]]) };
    }),
  );
  const grows = (element: Matrix): boolean => {
    let rest = element;
    for (const { pointOf, generators, orbit } of links) {
      const way = orbit.get(pointOf(rest));
      if (way) {
        if (way !== identity) rest = group.multiply(rest, group.inverse(way));
        continue;
      }
      generators.push(rest);
      for (const known of orbit.values()) {
        for (const next of generators.map((map) => group.multiply(known, map)))
          if (!orbit.has(pointOf(next))) orbit.set(pointOf(next), next);
      }
      return true;
    }
    return false;
  };
  const reached = (): bigint => links.reduce((order, { orbit }) => order * BigInt(orbit.size), 1n);
  const slots = range(maps.length + 5).map((i) => maps[i % maps.length]);
  for (
    let [idle, element] = [0, identity];
    idle < PATIENCE && reached() < claimed;
    idle = grows(element) ? 0 : idle + 1
  ) {
    for (const i of slots.keys()) {
      slots[i] = group.multiply(slots[i], slots[(i + 1 + random.below(slots.length - 1)) % slots.length]);
      if (random.below(2) === 0) element = group.multiply(element, slots[i]);
    }
  }
  return reached();
}
