// The p-covering group F/[R, F]R^p of G = F/R, by tails and consistency (Havas and Newman 1980; Vaughan-Lee 1984).

import { range } from "../field/integers.js";
import { multiply } from "../linear/arithmetic.js";
import { type Echelon, echelon } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";
import { InputError } from "../run/errors.js";
import { checkpoint } from "../run/run.js";
import { Collector, type Element } from "./collector.js";
import { fromCommutators } from "./commutators.js";
import { type PcPresentation, type Word, wordOf } from "./presentation.js";
import { type Relation, WeightedGroup } from "./weighted.js";

/** The equations among the tails are reduced in batches of about this many entries, which bounds the memory. */
const BATCH_ENTRIES = 2 ** 22;
/** The square of this many entries are held at once. */
const MAX_TAILS = 6000;

/**
 * Its generators are those of G, and then a basis of the multiplicator M = R/[R, F]R^p, which is central and elementary
 * abelian. The nucleus is the last term of its lower exponent-p central series, if that is longer than G's.
 */
export class Cover {
  readonly group: WeightedGroup;
  /** Each vector of the basis of M is the error of one of G's relations. */
  readonly basis: readonly Relation[];
  /** The nucleus is spanned by this many vectors at the end of the basis. */
  readonly nuclearRank: number;
  /** The relations that may fail in the cover, and their errors as rows in M. */
  private readonly relations: readonly Relation[];
  private readonly tails: Matrix;
  private made: Collector | undefined;

  constructor(group: WeightedGroup) {
    this.group = group;
    const { layers } = group;
    const nuclear = group.relationsOfWeight(layers.length + 1);
    // Elimination keeps the last unknowns, and the tails that can be derived come first.
    const relations = [
      ...derivedRelations(group),
      ...range(2, layers.length + 1).flatMap((k) => group.relationsOfWeight(k).filter((r) => !group.isDefinition(r))),
      ...nuclear,
    ];
    if (relations.length > MAX_TAILS) {
      throw new InputError(
        `the cover of a group of order ${group.field.p}^${group.length} is above the limit of ${MAX_TAILS} relations`,
      );
    }
    const free = extended(group, relations, (r) => [[group.length + r, 1]], relations.length);
    const { projection, kept } = projectionModulo(consistencyEquations(group, new Collector(free)));
    this.relations = relations;
    this.tails = projection;
    this.basis = kept.map((r) => relations[r]);
    this.nuclearRank = kept.filter((r) => r >= relations.length - nuclear.length).length;
  }

  /** It took time about proportional to this to make the cover. */
  get cost(): number {
    return this.relations.length ** 2;
  }

  /** Arithmetic in the cover. */
  get collector(): Collector {
    this.made ??= new Collector(this.presentationWith(this.tails));
    return this.made;
  }

  /** An element of G, with no part in M. */
  include(x: Element): Element {
    return x.concat(this.basis.map(() => 0));
  }

  /**
   * The cover modulo the span of these rows, which with the nucleus must span M. The projection takes M to the new
   * layer, and the generators of G keep their numbers.
   */
  quotient(subspace: Matrix): { readonly group: WeightedGroup; readonly projection: Matrix } {
    const { projection, kept } = projectionModulo(echelon(subspace));
    if (kept[0] < this.basis.length - this.nuclearRank) throw new RangeError("the subspace is not allowable");
    const definitions = [...this.group.definitions, ...kept.map((r) => this.basis[r])];
    return {
      group: new WeightedGroup(this.presentationWith(multiply(this.tails, projection)), definitions),
      projection,
    };
  }

  private presentationWith(tails: Matrix): PcPresentation {
    return extended(this.group, this.relations, (r) => wordOf(tails.row(r), this.group.length), tails.cols);
  }
}

/** The commutators of two generators of weight above 1 that need not vanish in the cover. */
function derivedRelations({ rank, length, weights, layers }: WeightedGroup): Relation[] {
  return range(rank, length).flatMap((j) =>
    range(rank, j)
      .filter((i) => weights[i] + weights[j] <= layers.length + 1)
      .map((i): Relation => [j, i]),
  );
}

/** G's presentation with `count` more generators, central and of order p, and with tails on the listed relations. */
function extended(
  group: WeightedGroup,
  relations: readonly Relation[],
  tailOf: (index: number) => Word,
  count: number,
): PcPresentation {
  const { length: n, field } = group;
  const indices = new Map(relations.map(([j, i], r) => [j * n + i, r]));
  const wordFor = (j: number, i: number): Word => {
    const r = indices.get(j * n + i);
    return r === undefined ? group.wordFor([j, i]) : [...group.wordFor([j, i]), ...tailOf(r)];
  };
  const { p, powers, conjugates } = fromCommutators(field.p, n, (j) => wordFor(j, j), wordFor);
  const nothing = range(count).map(() => []);
  return { p, powers: [...powers, ...nothing], conjugates: [...conjugates, ...nothing] };
}

/** What the tails must satisfy. Only overlaps of weight up to c + 1 matter, and most only if they end in weight 1. */
function consistencyEquations({ field, length: n, rank, weights, layers }: WeightedGroup, free: Collector): Echelon {
  const { p } = field;
  const width = free.n - n;
  let reduced = echelon(new Matrix(field, 0, width));
  let batch: Uint16Array[] = [];
  const reduce = (): void => {
    if (batch.length > 0) reduced = echelon(Matrix.stack([reduced.basis, Matrix.from(field, batch, width)]));
    batch = [];
  };
  const associate = (x: Element, y: Element, z: Element): void => {
    const [left, right] = [free.append(free.multiply(x, y), z), free.multiply(x, free.multiply(y, z))];
    let row: Uint16Array | undefined;
    for (let k = n; k < free.n; k++) {
      if (left[k] === right[k]) continue;
      row ??= new Uint16Array(width);
      row[k - n] = (left[k] - right[k] + p) % p;
    }
    if (row && batch.push(row) > Math.max(width, BATCH_ENTRIES / width)) reduce();
  };
  const g = range(n).map((i) => free.generator(i));
  const last = range(n).map((i) => free.generator(i, p - 1));
  const c = layers.length;
  for (let j = 0; j < n && weights[j] < c; j++) {
    checkpoint();
    if (2 * weights[j] <= c) associate(g[j], last[j], g[j]);
    for (let i = 0; i < j && weights[i] + weights[j] <= c; i++) {
      associate(g[j], g[i], last[i]);
      if (i >= rank) continue;
      associate(last[j], g[j], g[i]);
      for (let k = j + 1; k < n && weights[j] + weights[k] <= c; k++) associate(g[k], g[j], g[i]);
    }
  }
  reduce();
  return reduced;
}

/** The map of a space onto its quotient by a subspace, which has for a basis the coordinates that are not pivots. */
export function projectionModulo({ basis, pivots }: Echelon): { projection: Matrix; kept: number[] } {
  const { field, cols } = basis;
  const isPivot = new Set(pivots);
  const kept = range(cols).filter((k) => !isPivot.has(k));
  const projection = new Matrix(field, cols, kept.length);
  kept.forEach((k, column) => {
    projection.set(k, column, 1);
    for (const [row, pivot] of pivots.entries()) projection.set(pivot, column, field.neg(basis.get(row, k)));
  });
  return { projection, kept };
}
