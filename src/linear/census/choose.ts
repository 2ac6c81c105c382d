// The choice changes only the time, so its estimates, in nanoseconds for each point, can be rough.
//
// There are three exact methods. Lanes suit small fields: one matrix in each lane of a vector, 128 over GF(2) and
// GF(3), 16 up to GF(16), and 8 below 4096. Lines suit large fields: only the points where the rank may fall are
// tested, and the others are counted. Points suit few or huge matrices: one elimination for each.

import type { Field } from "../../field/field.js";
import { Kernel } from "../kernel.js";
import type { Tensor } from "../tensor.js";
import { ByLanes } from "./lanes.js";
import { byLines } from "./lines.js";
import type { Method } from "./method.js";
import { byPoints } from "./points.js";

/** Lanes hold many copies of a matrix, which must fit in memory. */
const MAX_LANE_ENTRIES = 2 ** 19;
/** A line costs about as much as this many eliminations, and the roots of a polynomial. */
const ELIMINATIONS_PER_LINE = 12;

export function chooseMethod(forms: Tensor, points: number): Method {
  const { field } = forms;
  const [, rows, cols] = forms.shape;
  const side = Math.min(rows, cols);
  if (side === 0) return byPoints(forms);
  const alternating = side > 1 && hasAlternatingSlices(forms);
  const { lanes } = Kernel.open(field, 0);
  const products = (rows * cols * (side + 6)) / 3;
  const alone = 400 + 2 * rows * cols + products * productCost(field);
  const batch = (products * cellCost(field)) / (alternating ? 2 : 1);
  const inLanes = lanes > 0 && rows * cols <= MAX_LANE_ENTRIES ? batch / Math.min(lanes, points) : Infinity;
  const line = ELIMINATIONS_PER_LINE * alone + 4000 + 12 * side * side * Math.log2(field.q);
  if (field.q > side && line / field.q < Math.min(alone, inLanes)) {
    return byLines(forms, alternating ? side - (side % 2) : side);
  }
  return inLanes < alone ? new ByLanes(forms, alternating, lanes) : byPoints(forms);
}

/** The time of a multiplication in all the lanes together. */
function cellCost({ q, degree }: Field): number {
  return q <= 16 || degree === 1 ? 1 : 16;
}

/** The time of a multiplication within one matrix. Larger extension fields use vectors only on long rows. */
function productCost({ q, degree }: Field): number {
  return q <= 256 || degree === 1 ? 0.1 : 2;
}

/** Whether every slice is an alternating matrix. */
export function hasAlternatingSlices({ field, shape: [n, rows, cols], data }: Tensor): boolean {
  if (rows !== cols) return false;
  const minusOne = field.neg(1);
  for (let slice = 0; slice < n * rows * cols; slice += rows * cols) {
    for (let i = 0; i < rows; i++) {
      if (data[slice + i * cols + i] !== 0) return false;
      for (let j = 0; j < i; j++) {
        if (data[slice + i * cols + j] !== field.mul(minusOne, data[slice + j * cols + i])) return false;
      }
    }
  }
  return true;
}
