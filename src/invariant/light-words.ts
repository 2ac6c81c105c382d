// The words of least weight in a linear code, by the information sets of Brouwer and Zimmermann. Only words of minimal
// support are listed. Each is known from its zeros, so the cost does not grow with the field.
import { binomial, range } from "../field/integers.js";
import { echelon } from "../linear/echelon.js";
import { Matrix } from "../linear/matrix.js";
import { checkpoint } from "../run/run.js";

/** A basis that is the identity on some coordinates, of which so many are in no earlier information set. */
interface InformationSet {
  readonly rows: Matrix;
  readonly pivots: readonly number[];
  readonly fresh: number;
}

/** Nanoseconds for each coordinate of each word that is tried. Measured on codes of length 24 to 48. */
const COORDINATE_COST = 12;

/** A code, as the span of some rows. None of its coordinates is zero. */
export class Code {
  readonly length: number;
  readonly dimension: number;
  private readonly sets: InformationSet[] = [];

  constructor(rows: Matrix) {
    this.length = rows.cols;
    for (let used: number[] = []; used.length < rows.cols; ) {
      const order = [...range(rows.cols).filter((i) => !used.includes(i)), ...used];
      const { basis, pivots } = echelon(rows.select(undefined, order));
      const fresh = pivots.filter((pivot) => pivot < rows.cols - used.length).map((pivot) => order[pivot]);
      const back = range(rows.cols).map((i) => order.indexOf(i));
      this.sets.push({ rows: basis.select(undefined, back), pivots: pivots.map((i) => order[i]), fresh: fresh.length });
      used = [...used, ...fresh];
    }
    this.dimension = this.sets[0].pivots.length;
  }

  /** What {@link supports} costs. */
  cost(weight: number): number {
    const tried = (most: number): number =>
      range(1, most + 1).reduce((sum, t) => sum + binomial(this.dimension, t) * binomial(weight - 1, t - 1), 0);
    return COORDINATE_COST * this.length * this.depths(weight).reduce((sum, most) => sum + tried(most), 0);
  }

  /** All the minimal supports of at most this size, unless they are more than `limit`. */
  supports(weight: number, limit: number): number[][] | undefined {
    const found = new Map<string, number[]>();
    const note = (word: Uint16Array): void => {
      if (word.reduce((count, entry) => count + Math.sign(entry), 0) > weight) return;
      const support = range(word.length).filter((i) => word[i] !== 0);
      found.set(String(support), support);
    };
    this.depths(weight).forEach((most, s) => {
      const { rows, pivots } = this.sets[s];
      const others = range(this.length).filter((i) => !pivots.includes(i));
      const work = range(most + 1).map((count) => new Matrix(rows.field, count, this.length));
      const extend = (chosen: readonly number[]): void => {
        if (chosen.length < most) checkpoint();
        for (let next = (chosen.at(-1) ?? -1) + 1; chosen.length < most && next < this.dimension; next++) {
          if (found.size > limit) return;
          const subset = [...chosen, next];
          for (const [i, row] of subset.entries()) work[subset.length].row(i).set(rows.row(row));
          withZeros(work, subset.length, others, 0, weight - subset.length, note);
          extend(subset);
        }
      };
      extend([]);
    });
    return found.size > limit ? undefined : [...found.values()];
  }

  /** For each information set a number, such that a word of this weight has no more than that on one of them. */
  private depths(weight: number): number[] {
    const { dimension, sets } = this;
    const depths = sets.map(() => 0);
    // A word that passes every depth has at least this weight.
    const bound = (): number =>
      sets.reduce((sum, { fresh }, s) => sum + Math.max(0, depths[s] + 1 - dimension + fresh), 0);
    while (bound() <= weight && depths[0] < dimension) {
      const steps = sets.map(({ fresh }, s) => Math.max(depths[s] + 1, dimension - fresh));
      const cheapest = steps.indexOf(Math.min(...steps));
      depths[cheapest] = steps[cheapest];
    }
    return depths;
  }
}

/**
 * Visits the words in the span of `work[count]` that are known from their zeros among the coordinates from `start` on, with
 * at most `spare` nonzero coordinates before the last of those.
 */
function withZeros(
  work: readonly Matrix[],
  count: number,
  coordinates: readonly number[],
  start: number,
  spare: number,
  visit: (word: Uint16Array) => void,
): void {
  const { field, cols, data } = work[count];
  if (count === 1) {
    visit(data);
    return;
  }
  const smaller = work[count - 1].data;
  for (let at = start, left = spare; at < coordinates.length && left >= 0; at++) {
    const column = coordinates[at];
    let pivot = 0;
    while (pivot < count && data[pivot * cols + column] === 0) pivot++;
    if (pivot === count) continue;
    for (let row = 0, to = 0; row < count; row++) {
      if (row === pivot) continue;
      const ratio = field.neg(field.div(data[row * cols + column], data[pivot * cols + column]));
      for (let j = 0; j < cols; j++)
        smaller[to++] = field.add(data[row * cols + j], field.mul(ratio, data[pivot * cols + j]));
    }
    withZeros(work, count - 1, coordinates, at + 1, left--, visit);
  }
}
