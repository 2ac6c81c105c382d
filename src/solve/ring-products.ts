// Two rings with 1 are isotopic just if they are isomorphic (Albert, 1942). The autotopisms of a ring are transitive on its
// pairs of units, and those that fix (1, 1) are its automorphisms. So its product is best taken as the ring that it is.
import { algebraWith } from "../algebra/ungraded.js";
import type { Bimap, Isotopism } from "../bimap/bimap.js";
import { type UnitalIsotope, unitalIsotope } from "../bimap/unital-isotope.js";
import { range } from "../field/integers.js";
import { obeys } from "../lift/algebra/laws.js";
import { multiply } from "../linear/arithmetic.js";
import { inverse } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";
import { MatrixSpace } from "../linear/matrix-space.js";
import type { Tensor } from "../linear/tensor.js";
import { unitGroup } from "../ring/units/units.js";
import type { Context } from "../search/context.js";
import { AlgebraLifting } from "./algebra-lifting.js";
import type { Method } from "./answers.js";

/** Both questions about a bimap under isotopism. The search takes those that are not seen to be products of rings. */
export class RingProducts implements Method<Bimap> {
  private readonly context: Context;
  private readonly bimap: Bimap;
  private readonly search: Method<Bimap>;
  /** Null if there is none to be seen. */
  private ring: (UnitalIsotope & { readonly lifting: AlgebraLifting }) | null | undefined;

  constructor(context: Context, bimap: Bimap, search: Method<Bimap>) {
    this.context = context;
    this.bimap = bimap;
    this.search = search;
  }

  automorphisms(): { order: bigint; generators: readonly Isotopism[] } {
    const own = this.begin();
    if (!own) return this.search.automorphisms();
    const { order, generators } = own.lifting.automorphisms();
    const one = Matrix.identity(this.bimap.field, own.onLeft.rows);
    const [left, right] = [own.table, own.table.select([1, 0, 2])].map((table) =>
      unitGroup(operatorsOf(table), this.context.run.random),
    );
    const autotopisms = [
      ...generators.map((f): Isotopism => [f, f, f]),
      ...left.generators.map(([a]): Isotopism => [a, one, a]),
      ...right.generators.map(([b]): Isotopism => [one, b, b]),
    ];
    return { order: order * left.order * right.order, generators: autotopisms.map((map) => between(own, map, own)) };
  }

  isomorphismTo(other: Bimap): Isotopism | string {
    const own = String(other.tensor.shape) === String(this.bimap.tensor.shape) && this.begin();
    const theirs = own && unitalIsotope(other.tensor, this.context.run.random);
    if (!own || !theirs) return this.search.isomorphismTo(other);
    if (!isAssociative(theirs.table)) return "the first is isotopic to the product of a ring, and the second is not";
    const f = own.lifting.isomorphismTo(algebraWith(theirs.table));
    return typeof f === "string" ? `they are the products of two rings, where ${f}` : between(own, [f, f, f], theirs);
  }

  private begin(): NonNullable<typeof this.ring> | null {
    if (this.ring === undefined) {
      const isotope = unitalIsotope(this.bimap.tensor, this.context.run.random);
      const isRing = isotope && isAssociative(isotope.table);
      this.ring = isRing ? { ...isotope, lifting: new AlgebraLifting(this.context, algebraWith(isotope.table)) } : null;
    }
    return this.ring;
  }
}

function isAssociative(table: Tensor): boolean {
  return obeys({ table, generators: range(table.shape[0]) }, "associative");
}

/** The ring of the multiplications by elements on the first axis. */
function operatorsOf(table: Tensor): MatrixSpace {
  const [n] = table.shape;
  return new MatrixSpace([[n, n]], table.asSlices());
}

/** The isotopism of two bimaps that one of their isotopes stands for. */
function between(from: UnitalIsotope, [f2, f1, f0]: Isotopism, to: UnitalIsotope): Isotopism {
  return [
    multiply(multiply(from.onLeft, f2), inverse(to.onLeft)),
    multiply(multiply(from.onRight, f1), inverse(to.onRight)),
    f0,
  ];
}
