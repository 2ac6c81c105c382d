// A p-group for the descent, on its lower exponent-p central series. Levels go by excess: level e holds the errors in
// layer w + e of the relations of weight w.

import { range } from "../../field/integers.js";
import { depthOf, type Element } from "../../group/collector.js";
import { Substitution } from "../../group/substitution.js";
import type { Relation, WeightedGroup } from "../../group/weighted.js";
import { multiply } from "../../linear/arithmetic.js";
import { inverse } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import type { Context } from "../../search/context.js";
import type { SystemMap } from "../../search/system.js";
import type { Defect, DefectTensors, Filtered, Shortcut } from "../filtered.js";
import { BinarySearch } from "./binary-search.js";
import { BinaryTop } from "./binary-top.js";
import { blocksOf, slackOf } from "./defect-tensors.js";
import { byNormalForm } from "./quadratic-form.js";
import { bySquares } from "./squares.js";
import { Top } from "./top.js";

/** Images for the generators of weight 1, in the weighted presentation of the target. */
export class GroupMap extends Substitution {
  readonly into: FilteredGroup;
  /** If positive, this is a self-map that moves each generator by an element at least so many layers deeper. */
  readonly excess: number;

  constructor(source: WeightedGroup, into: FilteredGroup, images: readonly Element[], excess: number) {
    super(source, into.group.collector, images);
    this.into = into;
    this.excess = excess;
  }
}

export class FilteredGroup implements Filtered<GroupMap> {
  readonly group: WeightedGroup;
  readonly top: Top;
  readonly generating = [0];
  readonly tensors: DefectTensors<GroupMap>;
  /** By weight from 2, the relations that can fail, with a gap for each definition. */
  private readonly relations: readonly (readonly (Relation | undefined)[])[];

  constructor(group: WeightedGroup) {
    this.group = group;
    this.top = new Top(group);
    this.relations = range(2, group.layers.length).map((weight) =>
      group.relationsOfWeight(weight).map((relation) => (group.isDefinition(relation) ? undefined : relation)),
    );
    this.tensors = {
      of: (map, level) => blocksOf(group, level, this.errorsAt(map, level, this.errorsOf(map, level))),
      slack: (level) => slackOf(group, level),
    };
  }

  lift([matrix]: readonly Matrix[], target: this): GroupMap {
    return new GroupMap(this.group, target, target.group.elementsFor(matrix), 0);
  }

  induced(map: GroupMap): SystemMap {
    return map.into.top.mapWith(this.group.layers.map((_, k) => map.onLayer(k + 1)));
  }

  *unipotents(): Iterable<GroupMap> {
    const { collector, length, rank, weights } = this.group;
    const generators = range(rank).map((i) => collector.generator(i));
    for (let k = length - 1; k >= rank; k--) {
      for (let i = rank - 1; i >= 0; i--) {
        yield new GroupMap(this.group, this, generators.with(i, generators[i].with(k, 1)), weights[k] - 1);
      }
    }
  }

  compose(first: GroupMap, second: GroupMap): GroupMap {
    const images = range(this.group.rank).map((i) => second.apply(first.imageOf(i)));
    return new GroupMap(this.group, second.into, images, Math.min(first.excess, second.excess));
  }

  defect(map: GroupMap, from: number): Defect | undefined {
    const { field, weights } = this.group;
    const errors = this.errorsOf(map, Math.max(from, map.excess, 1));
    let level = Number.POSITIVE_INFINITY;
    errors.forEach((list, at) => {
      for (const error of list) if (error) level = Math.min(level, weights[depthOf(error)] - at - 2);
    });
    if (level === Number.POSITIVE_INFINITY) return undefined;
    if (level < 1) throw new Error("internal error: a map is no isomorphism of the tops");
    const parts = this.errorsAt(map, level, errors).map(({ data }) => new Matrix(field, data.length, 1, data));
    const column = Matrix.stack(parts);
    return { level, vector: column.reshape(1, column.rows) };
  }

  shortcut(context: Context): Shortcut<this> | undefined {
    const { group } = this;
    if (group.field.p > 2) return undefined;
    context.run.activity = "solving gr G with its power maps";
    const form = context.without.includes("linear") ? undefined : byNormalForm(group);
    if (form) return { automorphisms: form.automorphisms, isomorphismTo: (other) => form.isomorphismTo(other.group) };
    const isListed = BinaryTop.fits(group) && !context.without.includes("labels");
    const search = isListed ? new BinarySearch(new BinaryTop(group)) : undefined;
    let squares: Shortcut<WeightedGroup> | undefined;
    const inTwoSteps = (): Shortcut<WeightedGroup> | undefined => {
      squares ??= context.without.includes("linear") ? undefined : bySquares(context, group);
      return squares;
    };
    return {
      automorphisms: () => search?.automorphisms(context.run.random) ?? inTwoSteps()?.automorphisms(),
      isomorphismTo: (other) =>
        search?.isomorphismTo(new BinaryTop(other.group), context.run.random) ??
        inTwoSteps()?.isomorphismTo(other.group),
    };
  }

  topsDiffer(reason: string): string {
    return `gr G with its power maps differs: ${reason}`;
  }

  nothingLifts(level: number): string {
    const depth = level === 1 ? "one layer" : `${level} layers`;
    return `gr G with its power maps is the same, but no isomorphism of it keeps the relations ${depth} deeper`;
  }

  /** By weight, the errors that are not trivial, of the relations that can have one at this level or later. */
  private errorsOf(map: GroupMap, level: number): (Element | undefined)[][] {
    return this.relations.slice(0, Math.max(0, this.relations.length + 1 - level)).map((relations) =>
      relations.map((relation) => {
        const error = relation && map.errorOf(relation);
        return error && depthOf(error) >= 0 ? error : undefined;
      }),
    );
  }

  /** By weight, the parts of the errors at one level, carried back to this group. */
  private errorsAt(map: GroupMap, level: number, errors: readonly (Element | undefined)[][]): Matrix[] {
    const { field, layers } = this.group;
    return layers.slice(level + 1).map((layer, at) => {
      const values = new Matrix(field, errors[at].length, layer.length);
      errors[at].forEach((error, r) => {
        for (let k = 0; error && k < layer.length; k++) values.set(r, k, error[layer[k]]);
      });
      return map.excess > 0 || values.isZero() ? values : multiply(values, inverse(map.onLayer(at + 2 + level)));
    });
  }
}
