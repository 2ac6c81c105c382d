// The central idempotents of a nucleus cut two sides into summands. Where many pairs of these have just a line of products,
// the third side is a linear code, with a coordinate for each line. Isomorphisms permute its lightest words (Leon, 1982).
import { range } from "../../field/integers.js";
import { Code } from "../../invariant/light-words.js";
import { echelon } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { inverseOf, product } from "../../ring/blocks.js";
import type { Setting } from "../context.js";
import { centralFieldsOfLeg } from "../nuclei.js";
import { isDual, type Leg, legsOf, type Side, type System, spaceOf } from "../system.js";
import { type Frame, systemIn, wholeFrame } from "../tori/frame.js";
import { nucleusBudget, type Recipe, type Restated, SURE_SHARES } from "./restatement.js";

/** With fewer coordinates beyond its dimension, the permutations of a code are soon tried. */
const LEAST_REDUNDANCY = 3;
const MOST_WORDS = 20_000;

/** A line of products, and the pairs of summands that have it. */
interface Coordinate {
  readonly column: Uint16Array;
  readonly pairs: number[];
}

export const lightWords: Recipe = {
  heuristic: "words",
  manner: "among the lightest words of its code",
  shares: SURE_SHARES,
  restate(setting, system) {
    for (const leg of system.products.length === 1 ? legsOf(system) : []) {
      const [k, rows, cols] = leg.axes.map((axis) => system.products[0].tensor.shape[axis]);
      const isSuited = [leg.side, leg.rowSide, leg.colSide].every((side) => !system.spaces[spaceOf(side)].frozen);
      if (!isSuited || k < 3 || k + LEAST_REDUNDANCY > Math.min(rows, cols)) continue;
      const own = withWords(setting, system, leg, nucleusBudget(setting, system));
      if (!own) continue;
      const back = inverseOf(own.bases);
      const restated = ({ system, bases }: Coded): Restated => ({
        system,
        restore: (map) => product(back, map, bases),
      });
      return {
        own: restated(own),
        of(other) {
          const theirs = withWords(setting, other, leg);
          return theirs ? [restated(theirs)] : "the lightest words of their codes";
        },
      };
    }
    return undefined;
  },
};

interface Coded extends Pick<Frame, "bases"> {
  readonly system: System;
}

/** The system in a frame of its summands, with the words that join them. Nothing if it has no such code. */
function withWords(setting: Setting, system: System, leg: Leg, budget?: number): Coded | undefined {
  const frame = frameOf(setting, system, leg, budget);
  if (!frame) return undefined;
  const framed = systemIn(frame, system);
  const coordinates = coordinatesOf(framed, frame, leg);
  const columns = coordinates.map(({ column }) => column);
  const code = columns.length > 0 && new Code(Matrix.from(system.field, columns).transpose());
  if (!code || code.dimension + LEAST_REDUNDANCY > code.length) return undefined;
  const words = lightestWords(setting, code).map((support) => support.flatMap((i) => coordinates[i].pairs));
  return words.length > 0 ? { bases: frame.bases, system: { ...framed, words } } : undefined;
}

/** The summands of the rows and columns of a leg, if they are many. The other spaces stay whole. */
function frameOf({ run }: Setting, system: System, leg: Leg, budget?: number): Frame | undefined {
  const factors = centralFieldsOfLeg(system, leg, run.random, budget);
  if (factors.length <= LEAST_REDUNDANCY) return undefined;
  const idempotents = factors.map((factor) => factor.embed(factor.identity));
  const divide = (frame: Frame, side: Side, onSide: readonly Matrix[]): Frame => {
    const space = spaceOf(side);
    const parts = onSide.map((e) => echelon(isDual(side) ? e.transpose() : e).basis).filter(({ rows }) => rows > 0);
    let end = 0;
    const summands = parts.map(({ rows }) => {
      end += rows;
      return { space, positions: range(end - rows, end) };
    });
    return {
      bases: frame.bases.with(space, Matrix.stack(parts)),
      summands: [...frame.summands.filter((summand) => summand.space !== space), ...summands],
    };
  };
  const onRows = idempotents.map(([x]) => x);
  const onCols = idempotents.map(([, y]) => y.transpose());
  return divide(divide(wholeFrame(system), leg.colSide, onCols), leg.rowSide, onRows);
}

function coordinatesOf({ products }: System, { summands }: Frame, leg: Leg): Coordinate[] {
  const on = (side: Side): number[] => range(summands.length).filter((i) => summands[i].space === spaceOf(side));
  const lines = new Map<string, Coordinate>();
  for (const a of on(leg.rowSide)) {
    for (const b of on(leg.colSide)) {
      const forms = products[leg.product].tensor.select(leg.axes, [
        undefined,
        summands[a].positions,
        summands[b].positions,
      ]);
      const span = forms.isZero() ? undefined : echelon(forms.asSlices().transpose()).basis;
      if (span?.rows !== 1) continue;
      const line = lines.get(span.data.join()) ?? { column: span.data, pairs: [] };
      lines.set(span.data.join(), line);
      line.pairs.push(a, b);
    }
  }
  return [...lines.values()];
}

/** The supports up to the least weight at which there are enough to tell the coordinates apart, or else too many. */
function lightestWords({ allowance }: Setting, code: Code): number[][] {
  let supports: number[][] = [];
  for (let weight = 1; weight <= code.length - code.dimension && 2 * supports.length < code.length; weight++) {
    allowance.spend(code.cost(weight));
    const more = code.supports(weight, MOST_WORDS);
    if (!more) break;
    supports = more;
  }
  return supports;
}
