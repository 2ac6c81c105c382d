import { expect, test } from "vitest";
import { Bimap } from "../../src/bimap/bimap.js";
import { Field } from "../../src/field/field.js";
import { Tensor } from "../../src/linear/tensor.js";
import { InputError } from "../../src/run/errors.js";
import { ofBoundedLength } from "../../src/write/length.js";
import { FORMATS, write } from "../../src/write/write.js";

test.each(FORMATS)("an object whose text is longer than any string is refused before it is written: %s", (format) => {
  const tensor = new Tensor(Field.of(65521), [460, 460, 460]);
  tensor.data.fill(65520);
  const [bimap, start] = [new Bimap(tensor), process.memoryUsage().heapUsed];
  expect(() => write(bimap, format)).toThrow(/too large to write/);
  expect(process.memoryUsage().heapUsed - start).toBeLessThan(2 ** 26);
});

test("so is any other text that grows too long", () => {
  expect(() => ofBoundedLength(() => "x".repeat(2 ** 30))).toThrow(InputError);
});
