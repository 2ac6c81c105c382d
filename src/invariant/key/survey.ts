// Chooses an invariant set of labelled points on each side: all of a small side, the rarest of a larger one, and
// the kernels of chosen points on a side that is too large to scan.
import { nullspaces } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { pointsByRank } from "../../linear/rank-census.js";
import { substitute } from "../../linear/substitute.js";
import { Tensor } from "../../linear/tensor.js";
import { hashOfMultiset, mix, rarestFirst } from "../hash.js";
import { Budget, eliminationCost } from "./budget.js";
import type { Form, Forms, Side } from "./forms.js";
import { localLabelCost, localLabeller } from "./local-labels.js";
import { allPoints, PointSet, pointCount, rowOfCode, wholeSpace } from "./points.js";

export interface SurveyLimits {
  /** The most points of a side that is scanned. */
  readonly scanned: number;
  /** The most points chosen on one side. */
  readonly chosen: number;
  /** The allowance for scans and kernels. */
  readonly scans: number;
  /** The allowance for local labels. */
  readonly labels: number;
}

export interface Chosen {
  readonly points: PointSet;
  readonly labels: readonly number[];
}

/** Chosen points with the rank of each on one leg. */
interface Source extends Chosen {
  readonly leg: Form;
  readonly ranks: readonly number[];
}

export interface Survey {
  readonly chosen: ReadonlyMap<Side, Chosen>;
  /** For each side scanned, the hash of the labels of all its points. */
  readonly censuses: readonly number[];
}

export function survey(system: Forms, limits: SurveyLimits): Survey {
  const { field, dimensions, fixed, legs } = system;
  const [scans, local] = [new Budget(limits.scans), new Budget(limits.labels)];
  const sides: Side[] = [];
  for (let side = 0; side < 2 * dimensions.length; side++) if (legs.has(side) || legs.has(side ^ 1)) sides.push(side);
  sides.sort((a, b) => dimensions[a >> 1] - dimensions[b >> 1] || a - b);
  const chosen = new Map<Side, Chosen>();
  const censuses: number[] = [];
  const sources: Source[] = [];
  for (const side of sides) {
    const own = legs.get(side) ?? [];
    const count = pointCount(field, dimensions[side >> 1]);
    const cost = own.reduce((sum, { tensor }) => sum + eliminationCost(tensor.shape[1], tensor.shape[2]), 0);
    if (count > (own.length > 0 ? limits.scanned : limits.chosen) || !scans.affords(count * (cost + 10))) continue;
    const points = allPoints(field, dimensions[side >> 1]);
    const ranks = own.map(({ tensor }) => ranksOf(tensor, count));
    const labels = labelsOf(points, own, ranks, local);
    const named = side === fixed ? labels.map(mix) : labels;
    censuses.push(hashOfMultiset(named));
    const kept = count <= limits.chosen ? undefined : rarest(labels, limits.chosen);
    const ofKept = (values: number[]): number[] => kept?.map((i) => values[i]) ?? values;
    const set = kept ? new PointSet(points.select(kept)) : wholeSpace(field, points.cols);
    chosen.set(side, { points: set, labels: ofKept(named) });
    own.forEach((leg, i) => {
      sources.push({ points: set, labels: ofKept(named), leg, ranks: ofKept(ranks[i]) });
    });
  }
  for (const side of sides) {
    if (chosen.has(side)) continue;
    const rows = kernelPoints(side, sources, limits.chosen, scans);
    const points = new PointSet(rows.length > 0 ? Matrix.stack(rows) : new Matrix(field, 0, dimensions[side >> 1]));
    chosen.set(side, { points, labels: new Array(points.size).fill(0) });
  }
  return { chosen, censuses };
}

/** The rank of the form of each point, in the order of {@link allPoints}. */
function ranksOf(tensor: Tensor, count: number): number[] {
  const ranks = new Array<number>(count).fill(0);
  for (const { rank, points: codes = [] } of pointsByRank(tensor)) {
    for (const code of codes) ranks[rowOfCode(tensor.field, code)] = rank;
  }
  return ranks;
}

/** The ranks on every leg, and then local labels for the rarest points. */
function labelsOf(points: Matrix, legs: readonly Form[], ranks: readonly number[][], budget: Budget): number[] {
  const labels = new Array<number>(points.rows).fill(0);
  for (const onLeg of ranks) for (let i = 0; i < labels.length; i++) labels[i] = mix(labels[i], onLeg[i]);
  for (const leg of legs) {
    const cost = localLabelCost(leg);
    if (!budget.covers(cost)) continue;
    const labelOf = localLabeller(leg);
    for (const cell of rarestFirst(labels)) {
      if (!budget.affords(cell.length * cost)) break;
      for (const i of cell) labels[i] = mix(labels[i], labelOf(points.select([i])));
    }
  }
  return labels;
}

/** The union of as many of the smallest cells as fit. */
function rarest(labels: readonly number[], limit: number): number[] {
  const kept: number[] = [];
  for (const cell of rarestFirst(labels)) if (kept.length + cell.length <= limit) kept.push(...cell);
  return kept;
}

/** The points of one side that annihilate chosen points, taken cell by cell while they fit. */
function kernelPoints(side: Side, sources: readonly Source[], limit: number, budget: Budget): Matrix[] {
  const found: Matrix[] = [];
  let room = limit;
  for (const { leg, points, labels, ranks } of sources) {
    const axis = leg.sides.indexOf(side, 1);
    if (axis < 0) continue;
    const { field, shape } = leg.tensor;
    for (const cell of rarestFirst(labels)) {
      if (!budget.affords(2 * cell.length * eliminationCost(shape[1], shape[2]))) break;
      const count = cell.reduce((sum, i) => sum + pointCount(field, shape[axis] - ranks[i]), 0);
      if (count === 0 || count > room) continue;
      room -= count;
      const tensor = axis === 1 ? leg.tensor : leg.tensor.select([0, 2, 1]);
      // Labels are hashes, so a cell might hold several ranks.
      for (const rank of new Set(cell.map((i) => ranks[i]))) {
        const forms = substitute(tensor, 0, points.vectors.select(cell.filter((i) => ranks[i] === rank)));
        found.push(pointsOfKernels(forms, shape[axis] - rank));
      }
    }
  }
  return found;
}

/** The points of the nullspaces of slices that all have this nullity. */
function pointsOfKernels(forms: Tensor, nullity: number): Matrix {
  const [count, dimension] = forms.shape;
  const kernels = new Tensor(forms.field, [count, nullity, dimension], nullspaces(forms).data);
  return substitute(kernels, 1, allPoints(forms.field, nullity)).asProducts();
}
