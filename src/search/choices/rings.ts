import { nucleus } from "../../bimap/rings.js";
import { range } from "../../field/integers.js";
import { multiply } from "../../linear/arithmetic.js";
import { echelon, nullspace } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import type { MatrixSpace } from "../../linear/matrix-space.js";
import { decompose } from "../../ring/structure/decomposition.js";
import { maximalIdealImages } from "../../ring/structure/submodules.js";
import type { Random } from "../../run/random.js";
import { derivationCost, derivationsOf, envelopeOf } from "../derivations.js";
import { nucleusOfLeg } from "../nuclei.js";
import { type Leg, productName, type Side, type System, sideName, spaceOf } from "../system.js";
import { linearAlgebraCost } from "./cost.js";

/** The subspaces X·m of a side X, in the standard basis, for the maximal left ideals m of a ring that acts on it. */
export interface Ideals {
  readonly count: number;
  list(): readonly Matrix[];
  /** The subspaces X·J, X·J², … for the radical J, which are invariant. */
  readonly series: readonly Matrix[];
}

/** A ring that a system determines, so that isomorphisms carry it to its counterpart. */
export interface CanonicalRing {
  /** Unique among the rings of a system. */
  readonly key: string;
  readonly name: string;
  readonly side: Side;
  /** Nothing if that takes more than `budget`. */
  idealsIn(system: System, random: Random, budget: number): Ideals | undefined;
}

/** The adjoints of a leg's forms, which act on their rows modulo the radical. */
export function nucleusOf(own: System, leg: Leg): CanonicalRing {
  const { product, rowSide } = leg;
  const [axis, row, col] = leg.axes;
  return {
    key: `nucleus ${product} ${axis}`,
    name: `a nucleus of ${productName(own, product)}`,
    side: rowSide,
    idealsIn(system, random, budget) {
      const { field } = system;
      const { tensor } = system.products[product];
      const [byRows, byCols] = [tensor.select([row, col, axis]).asSlices(), tensor.select([col, row, axis]).asSlices()];
      const [rows, cols] = [echelon(byRows.transpose()).pivots, echelon(byCols.transpose()).pivots];
      const ring =
        rows.length === byRows.rows && cols.length === byCols.rows
          ? nucleusOfLeg(system, leg, random, budget)
          : nucleus(tensor.select(leg.axes, [undefined, rows, cols]), [1, 2], random, budget);
      if (!ring) return undefined;
      const [complement, radical] = [Matrix.identity(field, byRows.rows).select(rows), nullspace(byRows)];
      return idealsIn(ring, random, (image) => Matrix.stack([multiply(image, complement), radical]));
    },
  };
}

/** The ring that the derivations generate on a side. It shows the weights of a sparse algebra, however large the field. */
export function derivationRingOf(own: System, side: Side): CanonicalRing {
  return {
    key: `derivations ${side}`,
    name: `the ring that derivations generate on ${sideName(own, side)}`,
    side,
    idealsIn(system, random, budget) {
      const cost = Math.max(
        derivationCost(system),
        linearAlgebraCost(system.field, 4 * system.spaces[spaceOf(side)].dimension ** 6),
      );
      if (cost > budget || cost === Number.POSITIVE_INFINITY) return undefined;
      return idealsIn(envelopeOf(derivationsOf(system), side), random);
    },
  };
}

/** Those of a ring that acts on its first block, whose subspaces `lift` takes to the side. */
function idealsIn(ring: MatrixSpace, random: Random, lift = (subspace: Matrix): Matrix => subspace): Ideals {
  const decomposition = decompose(ring, random);
  const { count, list } = maximalIdealImages(decomposition, 0);
  const [{ basis, levels }] = decomposition.series;
  const starts = range(1, levels.length).filter((i) => levels[i] > levels[i - 1]);
  return { count, list: () => list().map(lift), series: starts.map((i) => lift(basis.select(range(i, basis.rows)))) };
}

/** Ideals do not depend on the node, so each ring's are found once. A number is a budget that did not suffice. */
const known = new WeakMap<System, Map<string, Ideals | number>>();

export function idealsOf(
  ring: CanonicalRing,
  system: System,
  random: Random,
  budget = Number.POSITIVE_INFINITY,
): Ideals | undefined {
  const byKey = known.get(system) ?? new Map<string, Ideals | number>();
  known.set(system, byKey);
  const earlier = byKey.get(ring.key) ?? 0;
  if (typeof earlier !== "number") return earlier;
  const found = budget > earlier ? ring.idealsIn(system, random, budget) : undefined;
  let subspaces: readonly Matrix[] | undefined;
  const list = (): readonly Matrix[] => {
    subspaces ??= found?.list() ?? [];
    return subspaces;
  };
  const ideals = found && { ...found, list };
  byKey.set(ring.key, ideals ?? Math.max(earlier, budget));
  return ideals;
}
