import { singletons } from "../invariant/key/cells.js";
import type { Points } from "../invariant/key/incidence.js";
import { echelon } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";

/** Random points over GF(2) seldom need more than this many beyond a basis to span and to link it. */
const SPARE_POINTS = 8;

/**
 * The first independent ones of the points that are alone in their colours, scaled against each other by the remaining
 * points. It exists if only scalars fix all those points, and then it is unique up to a scalar, which is chosen to make its
 * first nonzero entry 1.
 */
export function frameOf({ points, first, count }: Points, colours: readonly number[]): Matrix | undefined {
  const few = points.vectors.cols + SPARE_POINTS;
  const least = singletons(colours, first, first + count, few);
  const frame = frameAmong(points.vectors.select(least));
  if (frame || least.length < few) return frame;
  return frameAmong(points.vectors.select(singletons(colours, first, first + count, count)));
}

function frameAmong(vectors: Matrix): Matrix | undefined {
  const { field, rows, cols: d } = vectors;
  if (rows < d) return undefined;
  const { basis: coordinates, pivots } = echelon(vectors.transpose());
  if (pivots.length < d) return undefined;
  const scales = new Array<number>(d).fill(0);
  scales[0] = field.inv(vectors.data.find(Boolean) ?? 0);
  const linked = [0];
  for (const i of linked) {
    for (let point = 0; point < rows && linked.length < d; point++) {
      if (coordinates.get(i, point) === 0) continue;
      const unit = field.div(scales[i], coordinates.get(i, point));
      for (let j = 0; j < d; j++) {
        if (scales[j] !== 0 || coordinates.get(j, point) === 0) continue;
        scales[j] = field.mul(unit, coordinates.get(j, point));
        linked.push(j);
      }
    }
  }
  if (linked.length < d) return undefined;
  const frame = new Matrix(field, d, d);
  for (let i = 0; i < d; i++)
    for (let j = 0; j < d; j++) frame.set(i, j, field.mul(scales[i], vectors.get(pivots[i], j)));
  return frame;
}
