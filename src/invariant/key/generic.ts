// Invariants for generic objects, whose points are too many to list and look alike where they can be listed.
import { range } from "../../field/integers.js";
import { multiply } from "../../linear/arithmetic.js";
import { hasAlternatingSlices } from "../../linear/census/choose.js";
import { characteristicPolynomial } from "../../linear/characteristic.js";
import { tryInverse } from "../../linear/echelon.js";
import type { Matrix } from "../../linear/matrix.js";
import { rankCensus } from "../../linear/rank-census.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import { hashOfList, hashOfMultiset } from "../hash.js";
import { hasKernelSpectra, kernelSpectra } from "../kernel-spectrum.js";
import { covariantOperator, squareFlattenings } from "../young-flattening.js";
import { Budget, eliminationCost } from "./budget.js";
import { catalecticantOperator } from "./catalecticant.js";
import { AXES_FROM, type Form, type Forms, legsOf } from "./forms.js";
import { STUDY } from "./look.js";
import { allPoints, pointCount } from "./points.js";

/** Operators cost milliseconds. A scan may cost a second, since the search would repeat it for each comparison. */
const [OPERATOR_ALLOWANCE, SCAN_ALLOWANCE] = [3e8, 1e9];
/** Up to this order, the points of an object with many derivations are found by the other steps. */
const SMALL_FIELD = 16;
const [LONGEST_SIDE, LARGEST_MODULE, MOST_TRIES] = [10, 130, 4];

/**
 * The characteristic polynomials of operators that the forms determine, or else longer scans; and over GF(2) the
 * differential spectra of kernels. There may be none.
 */
export function genericInvariants(system: Forms, hasFewDerivations: boolean): number[] {
  const { field, forms, fixed } = system;
  if (fixed !== undefined || (field.q <= SMALL_FIELD && !hasFewDerivations)) return [];
  const budget = new Budget(OPERATOR_ALLOWANCE);
  const operators = forms.flatMap((form) => operatorsOf(form, budget));
  const polynomials = operators.map((operator) => hashOfList(characteristicPolynomial(operator)));
  const legs = hasFewDerivations ? forms.filter(hasModuli).flatMap(legsOf) : [];
  return [
    ...(polynomials.length > 0 ? polynomials : longScans(legs)),
    ...legs.flatMap((leg) => spectraOf(leg, budget)),
  ];
}

function operatorsOf(form: Form, budget: Budget): Matrix[] {
  const operator = hasModuli(form) ? (traceOperator(form, budget) ?? youngOperator(form, budget)) : undefined;
  const found = operator ? [operator] : [];
  // The Young flattenings of some nets of forms give the same polynomial for all.
  if (operator && Math.min(...form.tensor.shape) > 3) return found;
  for (const { tensor } of legsOf(form).toSorted((a, b) => a.tensor.shape[0] - b.tensor.shape[0])) {
    const other = catalecticantOperator(tensor, budget);
    if (other) return [...found, other];
  }
  return found;
}

/** Whether there are more forms of this shape and symmetry than the group has elements, as q grows. */
function hasModuli({ sides, tensor, sign }: Form): boolean {
  const [a, b, c] = tensor.shape;
  const pairs = sign === undefined ? a * b : (a * (hasAlternatingSlices(tensor.select([2, 0, 1])) ? a - 1 : a + 1)) / 2;
  const spaces = new Map(sides.map((side, axis) => [side >> 1, tensor.shape[axis]]));
  return pairs * c >= [...spaces.values()].reduce((sum, d) => sum + d * d - 1, 2);
}

/** For a product of a space with itself, the operator of tr(L_x·L_y*), where tr(L_x·L_y) defines the adjoint. */
function traceOperator({ sides, tensor }: Form, budget: Budget): Matrix | undefined {
  const [n] = tensor.shape;
  const isClosed = sides[0] === sides[1] && sides[2] === sides[0] + 1;
  if (!isClosed || !budget.affords(8 * eliminationCost(n, n * n))) return undefined;
  const pairing = (other: Tensor): Matrix => multiply(tensor.asSlices(), other.asSlices().transpose());
  const form = pairing(tensor.select([0, 2, 1]));
  const inverse = tryInverse(form);
  return inverse && multiply(pairing(substitute(substitute(tensor, 1, inverse), 2, form)), inverse);
}

function youngOperator({ tensor, sign }: Form, budget: Budget): Matrix | undefined {
  const { shape } = tensor;
  const [least, next] = shape.toSorted((a, b) => a - b);
  if (least < 3) return undefined;
  const flattenings = AXES_FROM.filter(([axis]) => shape[axis] <= LONGEST_SIDE && (axis !== 1 || sign === undefined))
    .flatMap((axes) => squareFlattenings(shape, axes, LARGEST_MODULE))
    .sort((a, b) => a.size - b.size);
  for (const flattening of flattenings.slice(0, MOST_TRIES)) {
    const { size } = flattening;
    if (!budget.affords(4 * (eliminationCost(size, size) + eliminationCost(least * next, least * next)))) break;
    const operator = covariantOperator(tensor, flattening);
    if (operator) return operator;
  }
  return undefined;
}

/** The spectra of a leg's kernels in all directions. They tell apart APN maps, whose points all have one rank. */
function spectraOf({ tensor }: Form, budget: Budget): number[] {
  const { field, shape } = tensor;
  const isWanted = hasKernelSpectra(field, shape) && budget.affords(4 ** shape[0]);
  const spectrumOf = isWanted && kernelSpectra(tensor);
  if (!spectrumOf) return [];
  const points = allPoints(field, shape[0]);
  return [hashOfMultiset(range(points.rows).map((i) => spectrumOf(points.row(i))))];
}

/** The number of points of each rank, on legs that a study leaves out and whose singular points are many. */
function longScans(legs: readonly Form[]): number[] {
  const budget = new Budget(SCAN_ALLOWANCE);
  const scans = legs.map(({ tensor }) => ({ tensor, cost: scanCost(tensor) })).sort((a, b) => a.cost - b.cost);
  return scans.flatMap(({ tensor, cost }) => {
    const [n, rows, cols] = tensor.shape;
    const codimension = hasAlternatingSlices(tensor) ? 1 + 2 * (rows % 2) : 1 + Math.abs(rows - cols);
    const isWanted = pointCount(tensor.field, n) > STUDY.scanned && codimension < n - 1;
    if (!isWanted || !budget.affords(cost)) return [];
    return hashOfList(rankCensus(tensor, 0, 0).flatMap(({ rank, count }) => [rank, count]));
  });
}

/** By lanes or by lines. It does not follow the tuning of the census, since stored keys depend on it. */
function scanCost({ field, shape: [n, rows, cols] }: Tensor): number {
  const { q, degree } = field;
  const side = Math.min(rows, cols);
  const lanes = q <= 3 ? 128 : q <= 16 ? 16 : degree === 1 ? 8 : 0.5;
  const byLines = q > side ? (30 * eliminationCost(rows, cols)) / q : Infinity;
  return pointCount(field, n) * Math.min((rows * cols * (side + 6)) / 3 / lanes, byLines);
}
