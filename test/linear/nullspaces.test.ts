import { expect, it } from "vitest";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { nullspace, nullspaces } from "../../src/linear/echelon.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Tensor } from "../../src/linear/tensor.js";
import { Random } from "../../src/run/random.js";
import { someMatrix } from "./planted.js";

it.each([2, 3, 4, 31, 125, 65521])("the nullspaces of many slices over GF(%i) are those of each", (q) => {
  const [field, random] = [Field.of(q), new Random(q)];
  for (let round = 0; round < 60; round++) {
    const [count, rows, cols] = [1 + random.below(6), random.below(20), random.below(20)];
    const slices = range(count).map(() => someMatrix(field, rows, cols, random));
    const tensor = new Tensor(field, [count, rows, cols], Matrix.stack(slices).data);
    expect(nullspaces(tensor).toArray()).toEqual(slices.flatMap((slice) => nullspace(slice).toArray()));
  }
});
