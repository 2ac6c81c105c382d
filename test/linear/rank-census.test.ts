import fc from "fast-check";
import { expect, test } from "vitest";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { multiply, subtract } from "../../src/linear/arithmetic.js";
import { byLines } from "../../src/linear/census/lines.js";
import { byPoints } from "../../src/linear/census/points.js";
import { Tally } from "../../src/linear/census/tally.js";
import { randomInvertible } from "../../src/linear/echelon.js";
import { Matrix } from "../../src/linear/matrix.js";
import { pointsOfLowRank, rankCensus } from "../../src/linear/rank-census.js";
import { Tensor } from "../../src/linear/tensor.js";
import { UndecidedError } from "../../src/run/errors.js";
import { Random } from "../../src/run/random.js";
import { Run } from "../../src/run/run.js";
import { FIELDS, randoms, someMatrix } from "./planted.js";
import * as reference from "./reference.js";

const RUNS = Number(process.env.KERNEL_RUNS ?? 20);

function tensorOf(slices: Matrix[]): Tensor {
  return new Tensor(slices[0].field, [slices.length, slices[0].rows, slices[0].cols], Matrix.stack(slices).data);
}

function someForms(field: Field, n: number, maxSide: number, random: Random): Tensor {
  const alternating = random.below(2) === 0;
  const rows = random.below(maxSide + 1);
  const cols = alternating ? rows : random.below(maxSide + 1);
  const slices = range(n).map(() => someMatrix(field, rows, cols, random));
  return tensorOf(alternating ? slices.map((m) => subtract(m, m.transpose())) : slices);
}

test.each(FIELDS.filter(({ q }) => q < 5000))("the census over GF($q) agrees with the reference", (field) => {
  const maxSlices = Math.max(2, Math.floor(Math.log(700) / Math.log(field.q)) + 1);
  fc.assert(
    fc.property(randoms, (random) => {
      const n = 1 + random.below(maxSlices);
      const forms = someForms(field, n, field.q > 1000 ? 4 : 9, random);
      const [firstLead, keep] = [random.below(2) * random.below(n + 1), [0, 1, 10, 100, Infinity][random.below(5)]];
      const [expected, r] = [reference.rankCensus(forms, firstLead, keep), random.below(4)];
      expect(JSON.stringify(rankCensus(forms, firstLead, keep))).toBe(JSON.stringify(expected));
      expect(pointsOfLowRank(forms, firstLead, keep, r)).toEqual(
        expected.filter(({ rank }) => rank <= r).map(({ points }) => points),
      );
    }),
    { numRuns: RUNS },
  );
});

test("lines are counted exactly, even over a field barely larger than the rank", () => {
  fc.assert(
    fc.property(fc.constantFrom(7, 8, 9).map(Field.of), randoms, (field, random) => {
      const forms = someForms(field, 3, 6, random);
      const [lines, points] = [new Tally(Infinity), new Tally(Infinity)];
      byLines(forms, Math.min(forms.shape[1], forms.shape[2])).scan(range(1, 20), 1, lines);
      byPoints(forms).scan(range(field.q, 20 * field.q), 0, points);
      expect(lines.result()).toEqual(points.result());
    }),
  );
});

test.each([1009, 59049, 65521, 65536])("the eigenvalues planted in a singular pencil over GF(%i) are found", (q) => {
  const [field, random] = [Field.of(q), new Random(q)];
  const [left, right] = [randomInvertible(field, 8, random), randomInvertible(field, 9, random)];
  const diagonal = (entries: number[]): Matrix => {
    const m = new Matrix(field, 8, 9);
    for (const [i, entry] of entries.entries()) m.set(i, i, entry);
    return multiply(multiply(left, m), right);
  };
  const pencil = [diagonal([1, 1, 1, 1, 1, 1]), diagonal([0, 1, 1, 1, 700, 700].map((t) => field.neg(t)))];
  expect(rankCensus(tensorOf(pencil), 0, 10)).toEqual([
    { rank: 3, count: 1, points: [q + 1] },
    { rank: 4, count: 1, points: [q + 700] },
    { rank: 5, count: 1, points: [q] },
    { rank: 6, count: q - 2, points: undefined },
  ]);
});

test.each([
  [2, 4, 5],
  [3, 3, 4],
  [5, 3, 3],
  [17, 2, 3],
])("all matrices over GF(%i) of shape %i × %i have their known numbers of each rank", (q, rows, cols) => {
  const basis = randomInvertible(Field.of(q), rows * cols, new Random(q));
  const counts = rankCensus(new Tensor(basis.field, [rows * cols, rows, cols], basis.data), 0, 0).map(
    ({ count }) => count,
  );
  const frames = (n: number, r: number): number => range(r).reduce((product, i) => product * (q ** n - q ** i), 1);
  expect(counts).toEqual(range(1, rows + 1).map((r) => ((frames(rows, r) / frames(r, r)) * frames(cols, r)) / (q - 1)));
});

test("a census that would take years stops when told to", () => {
  const { field, data } = Matrix.random(Field.of(3), 33, 400, new Random(1));
  let polls = 0;
  const signal = {
    get aborted() {
      return ++polls > 3;
    },
  };
  expect(() => new Run({ signal }).within(() => rankCensus(new Tensor(field, [33, 20, 20], data), 0, 9))).toThrow(
    UndecidedError,
  );
});
