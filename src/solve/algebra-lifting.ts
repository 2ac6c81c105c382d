import type { GradedAlgebra } from "../algebra/algebra.js";
import { isUngraded, tableOf } from "../algebra/ungraded.js";
import { fewGenerators } from "../lift/algebra/few-generators.js";
import type { FieldProduct } from "../lift/algebra/field-product.js";
import type { AlgebraMap, FilteredAlgebra } from "../lift/algebra/filtered-algebra.js";
import { obeys } from "../lift/algebra/laws.js";
import { type Reduction, reduce } from "../lift/algebra/reduction.js";
import { Descent } from "../lift/descent.js";
import type { Matrix } from "../linear/matrix.js";
import type { Context } from "../search/context.js";
import type { ActionOnGr, AutomorphismGroup, Effort } from "./answers.js";

/** Both questions about an algebra in degree 0, by the descent from its gr. */
export class AlgebraLifting {
  private readonly context: Context;
  private readonly algebra: GradedAlgebra;
  private begun: (Reduction & { readonly descent: Descent<AlgebraMap, FilteredAlgebra> }) | undefined;

  constructor(context: Context, algebra: GradedAlgebra) {
    this.context = context;
    this.algebra = algebra;
  }

  automorphisms(): Omit<AutomorphismGroup<Matrix>, keyof Effort> {
    const { whole, basic } = this.begin();
    const { order, maps, induced } = this.basicAutomorphisms();
    const layers = Array.from(whole.layers.values(), ({ positions }) => positions.length);
    if (!basic?.isProper) return { order, generators: maps, gr: { layers, ...induced } };
    const ratios = basic.ratios();
    return {
      order: order * ratios.induced * ratios.unipotent,
      generators: [
        ...maps.map((map) => basic.extend(map, basic)),
        ...basic.innerAutomorphisms(this.context.run.random),
      ],
      gr: { layers, order: induced.order * ratios.induced, index: induced.index },
    };
  }

  isomorphismTo(other: GradedAlgebra): Matrix | string {
    if (!isUngraded(other)) return "the first lies in degree 0, and the second does not";
    const own = this.begin();
    const { whole, basic, filtered } = own;
    const target = this.reduce(other);
    const difference = whole.differenceInLayers(target.whole);
    if (difference) return difference;
    const { law } = whole;
    if (law && !obeys(target.whole.basis, law)) return `the first obeys the ${law} law, and the second does not`;
    if (target.basic && !basic) return "the second obeys the associative law, and the first does not";
    const extended = (map: Matrix): Matrix => (basic && target.basic ? basic.extend(map, target.basic) : map);
    const [fields, otherFields] = [own, target].map((reduction) => this.fieldsOf(reduction));
    if (fields && otherFields) {
      const map = fields.isomorphismTo(otherFields);
      return typeof map === "string" ? whole.topsDiffer(map) : extended(map);
    }
    const found = own.descent.isomorphismTo(target.filtered);
    if (typeof found === "string") return basic?.isProper ? `for their basic algebras, ${found}` : found;
    return extended(filtered.restore(found));
  }

  /** Those of what the algebra was reduced to. */
  private basicAutomorphisms(): { order: bigint; maps: readonly Matrix[]; induced: Omit<ActionOnGr, "layers"> } {
    const own = this.begin();
    const known = this.fieldsOf(own)?.automorphisms();
    if (known) return { order: known.order, maps: known.generators, induced: { order: known.order, index: 1n } };
    const { order, generators, unipotents, induced } = own.descent.automorphisms();
    const maps = [...generators, ...fewGenerators(own.filtered, unipotents, generators)];
    return { order, maps: maps.map((map) => own.filtered.restore(map)), induced };
  }

  private fieldsOf({ basic }: Reduction): FieldProduct | undefined {
    return this.context.without.includes("rings") ? undefined : basic?.fieldProduct;
  }

  private begin(): NonNullable<typeof this.begun> {
    if (!this.begun) {
      const reduction = this.reduce(this.algebra);
      this.begun = { ...reduction, descent: new Descent(this.context, reduction.filtered) };
    }
    return this.begun;
  }

  private reduce(algebra: GradedAlgebra): Reduction {
    this.context.run.activity = "finding a characteristic filtration";
    return reduce(tableOf(algebra), this.context.run.random);
  }
}
