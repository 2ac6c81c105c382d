import { expect, it } from "vitest";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { Code } from "../../src/invariant/light-words.js";
import { multiply } from "../../src/linear/arithmetic.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Random } from "../../src/run/random.js";

/** From a list of all the words. */
function minimalSupports(rows: Matrix) {
  const { field } = rows;
  const messages = range(1, field.q ** rows.rows).map((x) =>
    range(rows.rows).map((i) => Math.floor(x / field.q ** i) % field.q),
  );
  const words = multiply(Matrix.from(field, messages), rows);
  const masks = range(words.rows).map((i) => words.row(i).reduce((mask, c, j) => mask + Math.sign(c) * 2 ** j, 0));
  const all = [...new Set(masks)].filter((mask) => mask > 0);
  return all
    .filter((mask) => all.every((other) => other === mask || (other & mask) !== other))
    .map((mask) => range(rows.cols).filter((j) => (mask >> j) & 1));
}

it.each([
  [2, 6, 13],
  [2, 7, 10],
  [3, 4, 11],
  [4, 4, 9],
  [7, 3, 8],
])("lists the minimal supports of each size over GF(%i), for dimension %i and length %i", (q, k, n) => {
  for (const seed of range(8)) {
    const drawn = Matrix.random(Field.of(q), k, n, new Random(seed));
    const rows = drawn.select(
      undefined,
      range(n).filter((j) => !drawn.select(undefined, [j]).isZero()),
    );
    const [code, all] = [new Code(rows), minimalSupports(rows)];
    for (const weight of range(1, n - k + 2)) {
      const expected = all.filter(({ length }) => length <= weight).map(String);
      expect(code.supports(weight, expected.length)?.map(String).sort()).toEqual(expected.sort());
      if (expected.length > 0) expect(code.supports(weight, expected.length - 1)).toBeUndefined();
    }
  }
});
