import fc from "fast-check";
import { expect, test } from "vitest";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { trim } from "../../src/field/polynomial.js";
import { add, multiply } from "../../src/linear/arithmetic.js";
import { characteristicPolynomial, characteristicPolynomials, evaluateAt } from "../../src/linear/characteristic.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Tensor } from "../../src/linear/tensor.js";
import { Random } from "../../src/run/random.js";

test("a matrix is a root of its characteristic polynomial", () => {
  fc.assert(
    fc.property(fc.constantFrom(2, 3, 9, 65521), fc.nat(12), fc.nat(), (q, n, seed) => {
      const m = Matrix.random(Field.of(q), n, n, new Random(seed));
      const f = characteristicPolynomial(m);
      expect([f.length, f[n], evaluateAt(f, m).isZero()]).toEqual([n + 1, 1, true]);
    }),
  );
});

test("the polynomials of many slices are those of each", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3, 9, 65521).map(Field.of),
      fc.nat(5),
      fc.nat(11),
      fc.nat(),
      (field, count, k, seed) => {
        const n = k + 1;
        const slices = new Tensor(field, [count, n, n], Matrix.random(field, count, n * n, new Random(seed)).data);
        expect(characteristicPolynomials(slices).toArray()).toEqual(
          range(count).map((i) => characteristicPolynomial(slices.slice(i))),
        );
      },
    ),
  );
});

test("evaluation agrees with Horner's rule", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(2, 9, 65521).map(Field.of),
      fc.nat(6),
      fc.nat(30),
      fc.nat(),
      (field, n, length, seed) => {
        const random = new Random(seed);
        const m = Matrix.random(field, n, n, random);
        const f = trim([...Matrix.random(field, 1, length, random).data]);
        const horner = f.reduceRight(
          (sum, c) => add(multiply(sum, m), Matrix.scalar(field, n, c)),
          new Matrix(field, n, n),
        );
        expect(evaluateAt(f, m).equals(horner)).toBe(true);
      },
    ),
  );
});
