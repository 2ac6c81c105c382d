import { describe, expect, it } from "vitest";
import { range } from "../../src/field/integers.js";
import {
  automorphisms,
  Bimap,
  directSum,
  disguise,
  exteriorAlgebra,
  Field,
  fieldBimap,
  freeNilpotentLie,
  type GradedAlgebra,
  type Heuristic,
  heisenberg,
  isomorphism,
  matrixMultiplication,
  overPrimeField,
  randomBimap,
  randomClassTwo,
  type Structure,
  Tensor,
  truncatedPolynomials,
} from "../../src/index.js";
import { generalLinearOrder } from "../../src/linear/listed-group.js";
import { Matrix } from "../../src/linear/matrix.js";
import { Random } from "../../src/run/random.js";
import { expectAsPlain, plainOrder, restated } from "./restated.js";
import {
  bracketOfSl,
  convolution,
  cyclicCode,
  diagonalCode,
  hermitianForm,
  inDegreeZero,
  withRelations,
} from "./structures.js";

const GF = Field.of;
const PGL = (n: number, q: number) => generalLinearOrder(n, q) / BigInt(q - 1);

describe("a maximal split torus", () => {
  it.each<[string, Structure, bigint]>([
    ["the bracket of sl₃", new Bimap(bracketOfSl(GF(101), 3)), 2n * PGL(3, 101) * 100n ** 2n],
    ["sl₂ itself", inDegreeZero(bracketOfSl(GF(7), 2)), PGL(2, 7)],
    ["sl₂ over an extension field", inDegreeZero(bracketOfSl(GF(9), 2)), PGL(2, 9)],
    ["a product of polynomials", convolution(GF(32003), 3, 4), PGL(2, 32003) * 32002n ** 2n],
    ["a group with a radical", convolution(GF(101), 4, 4, 4), 100n ** 3n * 101n ** 8n],
    ["a group that is not split", overPrimeField(heisenberg(GF(25), 1)), 2n * generalLinearOrder(2, 25)],
    ["the unitary group U₃", hermitianForm(GF(5), 3, 2), 5n ** 3n * 6n * 24n * 126n],
    ["the unitary group U₄", hermitianForm(GF(3), 4, 2), 3n ** 6n * 4n * 8n * 28n * 80n],
    ["matrices", matrixMultiplication(GF(5), 2, 2, 3), PGL(2, 5) ** 2n * PGL(3, 5) * 16n],
  ])("gives the known order for %s", (_, object, order) => {
    expect(restated("torus", object)).toMatchObject({ order, toCopy: "isomorphic" });
  });

  it("agrees with the plain search on three forms in four variables", () => {
    expectAsPlain("torus", (seed) => randomClassTwo(GF(5), 4, 3, seed));
  });

  it("claims nothing where derivations are not tangent to the group", () => {
    expect(restated("torus", convolution(GF(2), 4, 4, 4)).order).toBeUndefined();
  });
});

describe("covariant operators", () => {
  it.each([
    [3, 4, 4],
    [3, 4, 6],
    [4, 4, 4],
  ])("agree with the plain search on %i × %i × %i", (...shape) => {
    expectAsPlain("covariant", (seed) => randomBimap(GF(13), shape as [number, number, number], { seed }));
  });
});

it("fixes the basis of a generic section by its covariants", () => {
  const [generic, line] = [randomBimap(GF(1009), [4, 4, 4]), randomBimap(GF(1009), [1, 1, 1])];
  const sum = directSum([generic, line]);
  expect(automorphisms(disguise(sum, 1)).order).toBe(1008n ** 4n);
  expect(isomorphism(sum, disguise(sum, 2)).status).toBe("isomorphic");
});

describe("relations", () => {
  const cut = (algebra: GradedAlgebra, count: number) => (seed: number) => {
    const { positions } = algebra.components[algebra.components.length - 1];
    return withRelations(algebra, Matrix.random(algebra.field, count, positions.length, new Random(seed)));
  };

  it.each([
    ["polynomials", cut(truncatedPolynomials(GF(5), 3, 3), 1)],
    ["a Lie algebra", cut(freeNilpotentLie(GF(5), 3, 3), 2)],
    ["an exterior algebra", cut(exteriorAlgebra(GF(2), 5, 3), 1)],
  ])("agree with the plain search on %s", (_, make) => {
    expectAsPlain("among its relations", make);
    expectAsPlain("with its relations", make);
  });

  it("show their common zeros in the ranks of powers, which saves branches", () => {
    const saved = range(1, 5).map((seed) => {
      const object = disguise(cut(truncatedPolynomials(GF(7), 4, 3), 3)(seed), seed);
      const [group, unlabelled] = [automorphisms(object), automorphisms(object, { without: ["labels"] })];
      expect(group.order).toBe(unlabelled.order);
      expect(isomorphism(object, disguise(object, 9)).status).toBe("isomorphic");
      return unlabelled.counters.nodes - group.counters.nodes;
    });
    expect(Math.max(...saved)).toBeGreaterThan(100);
  });

  it("count no maps of p-th powers, which contractions cannot see", () => {
    const free = truncatedPolynomials(GF(3), 2, 3);
    for (const other of range(1, 3)) {
      const object = withRelations(free, Matrix.identity(GF(3), 4).select([0, other]));
      expect(restated("with its relations", object).order).toBe(plainOrder(object));
      expect([undefined, plainOrder(object)]).toContain(restated("among its relations", object).order);
    }
  });
});

it("finds the autotopisms of a field over its nuclei", () => {
  expect(restated("nuclei", fieldBimap(GF(16)))).toMatchObject({ order: 4n * 15n ** 2n, toCopy: "isomorphic" });
  expect(restated("nuclei", fieldBimap(GF(27)))).toMatchObject({ order: 3n * 26n ** 2n, toCopy: "isomorphic" });
});

it("permutes the fields of a nucleus that has several", () => {
  const sum = directSum([4, 4, 8].map((q) => fieldBimap(GF(q))));
  const order = 2n * (2n * 3n ** 2n) ** 2n * (3n * 7n ** 2n);
  expect(restated("nuclei", sum)).toMatchObject({ order, toCopy: "isomorphic" });
});

describe("the field of a centroid", () => {
  const conjugate = ({ field, tensor: { shape, data } }: Bimap) =>
    new Bimap(
      new Tensor(
        field,
        shape,
        data.map((c) => field.pow(c, field.p)),
      ),
    );

  it.each([
    [25, 2n],
    [27, 3n],
    [16, 4n],
  ])("keeps all the Galois automorphisms of a Heisenberg algebra over GF(%i)", (q, degree) => {
    const order = degree * generalLinearOrder(2, q);
    expect(restated("centroid", overPrimeField(heisenberg(GF(q), 1)))).toMatchObject({ order, toCopy: "isomorphic" });
  });

  it("counts the Galois conjugates that are isomorphic over it, and finds isomorphisms to all", () => {
    const counts = range(1, 7).map((seed) => {
      const bimap = randomBimap(GF(16), [2, 4, 4], { seed });
      const conjugates = range(3).reduce((list) => [...list, conjugate(list[list.length - 1])], [bimap]);
      const count = conjugates.filter((other) => isomorphism(bimap, other).status === "isomorphic").length;
      const order = automorphisms(bimap).order * BigInt(count);
      const answers = restated("centroid", overPrimeField(bimap), overPrimeField(conjugates[1]));
      expect(answers).toEqual({ order, toCopy: "isomorphic", toOther: "isomorphic" });
      return count;
    });
    expect(new Set(counts).size).toBeGreaterThan(1);
  });

  it("agrees with the plain search", () => {
    expectAsPlain("centroid", (seed) => overPrimeField(randomBimap(GF(4), [3, 3, 3], { seed })));
  });
});

describe("the lightest words of a code", () => {
  it.each<[string, Bimap, bigint]>([
    ["Hamming's code", cyclicCode(GF(2), 7, [1, 1, 0, 1]), 168n],
    ["the ternary Golay code", cyclicCode(GF(3), 11, [2, 0, 1, 2, 1, 1]), 2n * 7920n * 2n ** 11n],
  ])("give the known order for %s", (_, code, order) => {
    expect(restated("words", code)).toMatchObject({ order, toCopy: "isomorphic" });
  });

  it.each([
    [2, 5, 12],
    [3, 3, 10],
    [4, 3, 10],
  ])("agree with the plain search over GF(%i)", (q, k, n) => {
    const ones = Matrix.from(GF(q), [range(n).fill(1)]);
    const make = (seed: number) => diagonalCode(Matrix.stack([ones, Matrix.random(GF(q), k, n, new Random(seed))]));
    expectAsPlain("words", make);
  });
});

it("agrees with the plain search when given trace forms", () => {
  expectAsPlain("trace", (seed) => inDegreeZero(randomBimap(GF(5), [3, 3, 3], { seed }).tensor));
});

it.each([
  [2, 6],
  [4, 3],
  [3, 5],
])("solves for the unipotent autotopisms of K[t]/(tⁿ) over GF(%i), with n = %i", (q, n) => {
  const order = BigInt(q - 1) ** 3n * BigInt(q) ** BigInt(3 * n - 4);
  expect(restated("blind", convolution(GF(q), n, n, n))).toMatchObject({ order, toCopy: "isomorphic" });
});

describe("points of low rank", () => {
  it.each<[string, (seed: number) => Structure]>([
    ["alternating", (seed) => randomClassTwo(GF(401), 8, 2, seed)],
    ["square", (seed) => randomBimap(GF(401), [5, 5, 2], { seed })],
  ])("fix the basis of a pencil of %s forms, with fewer branches than a census", (_, make) => {
    const saved = range(1, 7).map((seed) => {
      const [object, copy, other] = [make(seed), disguise(make(seed), seed), make(seed + 1)];
      const [group, plain] = [automorphisms(object), automorphisms(object, { without: ["loci"] })];
      expect(group.order).toBe(plain.order);
      expect(isomorphism(object, copy).status).toBe("isomorphic");
      expect(isomorphism(object, other).status).toBe(isomorphism(object, other, { without: ["loci"] }).status);
      return plain.counters.nodes - group.counters.nodes;
    });
    expect(Math.max(...saved)).toBeGreaterThan(100);
  });

  // The five points of a quintic del Pezzo surface: the group is the centraliser in S₅ of Frobenius' permutation.
  it("decide four forms in five variables over a large field", () => {
    const orders = range(1, 7).map((seed) => {
      const object = randomClassTwo(GF(32003), 5, 4, seed);
      expect(isomorphism(object, disguise(object, seed)).status).toBe("isomorphic");
      return Number(automorphisms(object).order / 32002n);
    });
    for (const order of orders) expect([4, 5, 6, 8, 12, 120]).toContain(order);
  });

  it.each<[Heuristic[]]>([[["labels", "colours", "kernels"]], [["labels", "colours", "loci"]]])(
    "give the orders that a census gives, without %s",
    (without) => {
      for (const object of range(1, 4).flatMap((seed) => [
        randomClassTwo(GF(7), 5, 4, seed),
        randomBimap(GF(7), [3, 3, 3], { seed }),
      ]))
        expect(automorphisms(disguise(object, 3), { without }).order).toBe(plainOrder(object));
    },
  );
});
