import { describe, expect, it } from "vitest";
import { GradedAlgebra } from "../../src/algebra/algebra.js";
import { disguise } from "../../src/algebra/change-basis.js";
import { Bimap, type Equivalence } from "../../src/bimap/bimap.js";
import { earlierKeyOf, isomorphismKey } from "../../src/classify/key.js";
import { bimapOfProduct } from "../../src/family/prime-field.js";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { addMultiple } from "../../src/linear/arithmetic.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Tensor } from "../../src/linear/tensor.js";
import { UndecidedError } from "../../src/run/errors.js";
import { Random } from "../../src/run/random.js";
import type { Structure } from "../../src/solve/answers.js";

const EQUIVALENCES = ["isotopism", "pseudo-isometry", "isometry"] as const;

/** Each entry is drawn with probability 1/sparsity. A sign of ±1 makes the forms symmetric or alternating. */
function bimap(q: number, [a, b, e]: number[], as: Equivalence, sign: number, sparsity: number, random: Random): Bimap {
  const field = Field.of(q);
  const forms = range(e).map(() => {
    const m = new Matrix(
      field,
      a,
      b,
      new Uint16Array(a * b).map(() => (random.below(sparsity) ? 0 : random.below(q))),
    );
    return sign === 0 ? m : addMultiple(m, field.fromInteger(sign), m.transpose());
  });
  return Bimap.fromForms(forms, { as });
}

function expectInvariant(object: Structure, seed: number): void {
  expect(isomorphismKey(disguise(object, seed), { seed })).toBe(isomorphismKey(object));
}

const countKeys = (objects: Structure[]): number => new Set(objects.map((object) => isomorphismKey(object))).size;

describe("a key is the same in every basis", () => {
  it.each([2, 3, 4, 5, 9, 163])("for bimaps over GF(%i)", (q) => {
    const random = new Random(q);
    for (const as of EQUIVALENCES) {
      for (const sign of [0, 1, -1, 0]) {
        const n = 1 + random.below(6);
        const shape = [n, as === "isotopism" && sign === 0 ? 1 + random.below(6) : n, 1 + random.below(q > 5 ? 2 : 5)];
        expectInvariant(bimap(q, shape, as, sign, 1 + random.below(5), random), random.below(1000));
      }
    }
  });

  it.each([2, 3, 4, 7])("for algebras over GF(%i), with degree 0 and with gaps", (q) => {
    const random = new Random(q);
    for (let round = 0; round < 15; round++) {
      const degrees = range(2 + random.below(7)).map(() => (round % 2) + random.below(4));
      const algebra = new GradedAlgebra(Field.of(q), degrees, (put) => {
        for (const [i, s] of degrees.entries()) {
          for (const [j, t] of degrees.entries()) {
            for (const [k, u] of degrees.entries()) if (u === s + t && random.below(2)) put(i, j, k, random.below(q));
          }
        }
      });
      expectInvariant(algebra, round);
    }
  });

  it.each<[number, number[], Equivalence, number]>([
    [3, [40, 40, 3], "pseudo-isometry", -1],
    [3, [21, 21, 3], "isotopism", 0],
    [5, [10, 10, 5], "pseudo-isometry", -1],
    [3, [6, 6, 12], "pseudo-isometry", -1],
    [101, [15, 15, 3], "isometry", -1],
    [65521, [12, 12, 12], "isotopism", 0],
  ])("when allowances run out: GF(%i), shape %j, %s", (q, shape, as, sign) => {
    expectInvariant(bimap(q, shape, as, sign, 1, new Random(1)), 2);
  });
});

describe("keys tell classes apart", () => {
  it("finds the 8 classes of 2 × 2 × 2 tensors over GF(2)", () => {
    const tensorOf = (bits: number) =>
      new Tensor(
        Field.of(2),
        [2, 2, 2],
        Uint16Array.from(range(8), (i) => (bits >> i) & 1),
      );
    expect(countKeys(range(256).map((bits) => new Bimap(tensorOf(bits))))).toBe(8);
  });

  it("finds the 2n + 1 congruence classes of diagonal forms", () => {
    const diagonal = (code: number) =>
      range(3).map((i) => range(3).map((j) => (i === j ? Math.floor(code / 3 ** i) % 3 : 0)));
    expect(
      countKeys(
        range(27).map((code) => Bimap.fromForms([Matrix.from(Field.of(3), diagonal(code))], { as: "isometry" })),
      ),
    ).toBe(7);
  });

  it.each<[number, number[], Equivalence]>([
    [3, [6, 6, 4], "pseudo-isometry"],
    [3, [8, 8, 3], "pseudo-isometry"],
    [3, [9, 9, 3], "pseudo-isometry"],
    [101, [15, 15, 3], "isometry"],
    [7, [21, 21, 8], "isometry"],
  ])("on random alternating forms: GF(%i), shape %j, %s", (q, shape, as) => {
    const random = new Random(1);
    expect(countKeys(range(12).map(() => bimap(q, shape, as, -1, 1, random)))).toBe(12);
  });

  it("when only the field, the equivalence or the degrees differ", () => {
    const zeros = EQUIVALENCES.flatMap((as) =>
      [2, 3].map((q) => new Bimap(new Tensor(Field.of(q), [1, 1, 1]), { as })),
    );
    const abelian = [[], [1], [2], [[1, 0]]].map((degrees) => new GradedAlgebra(Field.of(2), degrees, () => {}));
    expect(countKeys([...zeros, ...abelian])).toBe(10);
  });
});

describe("generic objects with no small space", () => {
  const CASES: [string, number, number[], Equivalence, number][] = [
    ["a Young flattening", 1009, [4, 5, 6], "isotopism", 0],
    ["a Koszul flattening", 1024, [5, 5, 5], "isotopism", 0],
    ["a determinant", 1009, [3, 3, 3], "isotopism", 0],
    ["a Pfaffian", 101, [8, 8, 6], "pseudo-isometry", -1],
    ["a longer scan", 2, [17, 17, 17], "isotopism", 0],
  ];

  it.each(CASES)("are told apart by %s, in every basis", (_, q, shape, as, sign) => {
    const random = new Random(1);
    const objects = range(4).map(() => bimap(q, shape, as, sign, 1, random));
    expect(countKeys(objects)).toBe(4);
    expectInvariant(objects[0], 1);
  });

  it("are told apart by trace forms, in every basis", () => {
    const [field, random] = [Field.of(1009), new Random(1)];
    const algebras = range(4).map(
      () =>
        new GradedAlgebra(field, new Array(12).fill(0), (put) => {
          for (const i of range(12))
            for (const j of range(12)) for (const k of range(12)) put(i, j, k, random.below(1009));
        }),
    );
    expect(countKeys(algebras)).toBe(4);
    expectInvariant(algebras[0], 1);
  });

  it("are told apart by the spectra of their kernels if they are APN maps, in every basis", () => {
    const field = Field.of(2 ** 7);
    const power = (x: number, n: number): number => x && field.exp((field.log(x) * n) % (field.q - 1));
    const maps = [
      [3, 9, 18, 66],
      [3, 12, 17, 33],
      [3, 20, 34, 66],
      [3, 17, 20, 34, 66],
    ].map((exponents) => {
      const f = (x: number): number => exponents.reduce((sum, n) => sum ^ power(x, n), 0);
      expect(range(1, field.q).map((a) => new Set(range(field.q).map((x) => f(x) ^ f(x ^ a))).size)).toEqual(
        range(1, field.q).map(() => field.q / 2),
      );
      const { tensor } = bimapOfProduct(field, (x, y) => f(x ^ y) ^ f(x) ^ f(y), "polar form");
      return new Bimap(tensor, { as: "pseudo-isometry" });
    });
    expect(new Set(maps.map((map) => earlierKeyOf(isomorphismKey(map)))).size).toBe(1);
    expect(countKeys(maps)).toBe(4);
    maps.forEach(expectInvariant);
  });

  it("keep the keys of their version, which users have stored", () => {
    // If these change, raise GENERIC_KEY_METHOD.
    expect(
      CASES.map(([, q, shape, as, sign]) => isomorphismKey(bimap(q, shape, as, sign, 1, new Random(1)))),
    ).toMatchInlineSnapshot(`
      [
        "k2-ccaa2130bc6a70f3d97d9bdfe911a3c0",
        "k2-1af957dc8e1e7dac72a4f260fb375b09",
        "k2-c1d7e26e10538a492c9f1b74064bc263",
        "k2-fdef0e0ced5b05ccbe41b2f9571f4a8b",
        "k2-484b76b6e941e614f00ac7ef46f2e742",
      ]
    `);
  });
});

it("keeps the keys of its version, which users have stored", () => {
  const random = new Random(1);
  const keys = [
    bimap(3, [6, 6, 4], "pseudo-isometry", -1, 1, random),
    bimap(3, [8, 8, 3], "pseudo-isometry", -1, 1, random),
    bimap(5, [10, 10, 5], "pseudo-isometry", -1, 1, random),
    bimap(4, [3, 4, 5], "isotopism", 0, 4, random),
    bimap(7, [9, 9, 3], "isometry", -1, 1, random),
  ].map((object) => isomorphismKey(object));
  // If these change, raise KEY_METHOD.
  expect(keys).toMatchInlineSnapshot(`
    [
      "k1-ba900159bd6df5fcbe44",
      "k1-48225b39fb7f3bef6003",
      "k1-59063bcffa9fa2faf1bd",
      "k1-1f04bdcfaf9ab7c9d776",
      "k1-3c246b628eaa4bb27689",
    ]
  `);
});

it("stops at the time limit", () => {
  const object = bimap(3, [8, 8, 3], "pseudo-isometry", -1, 1, new Random(1));
  expect(() => isomorphismKey(object, { timeLimit: 0 })).toThrow(UndecidedError);
});
