import { describe, expect, it } from "vitest";
import { disguise } from "../../src/algebra/change-basis.js";
import { identify } from "../../src/classify/key.js";
import { randomBimap, randomClassTwo } from "../../src/family/random.js";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import type { Structure } from "../../src/solve/answers.js";
import { automorphisms } from "../../src/solve/automorphisms.js";
import { isIsomorphism } from "../../src/solve/check.js";
import { isomorphism } from "../../src/solve/isomorphism.js";

const formOf = (object: Structure) => identify(object, {}).form;
const bimaps = (q: number, shape: [number, number, number], as?: "pseudo-isometry") => (seed: number) =>
  randomBimap(Field.of(q), shape, { as, seed });

describe.each<[string, (seed: number) => Structure]>([
  ["Lie algebras over GF(2)", (seed) => randomClassTwo(Field.of(2), 6, 5, seed)],
  ["Lie algebras over GF(3)", (seed) => randomClassTwo(Field.of(3), 6, 4, seed)],
  ["isotopism over GF(2)", bimaps(2, [3, 3, 3])],
  ["isotopism over GF(4)", bimaps(4, [3, 4, 4])],
  ["pseudo-isometry over GF(3)", bimaps(3, [2, 2, 2], "pseudo-isometry")],
  ["pseudo-isometry over GF(5)", bimaps(5, [3, 3, 3], "pseudo-isometry")],
])("%s", (_, make) => {
  const objects = range(12).map(make);

  it("a form is the same in every basis, and gives a map and the order that the search finds", () => {
    expect(objects.filter(formOf).length).toBeGreaterThan(5);
    for (const [seed, object] of objects.entries()) {
      const copy = disguise(object, seed);
      const [form, other] = [formOf(object), formOf(copy)];
      expect(other?.text).toBe(form?.text);
      if (!form || !other) continue;
      expect(form.order).toBe(automorphisms(object).order);
      expect(isIsomorphism(copy, object, other.isomorphismTo(form))).toBe(true);
    }
  });

  it("forms are equal just if the search finds an isomorphism", () => {
    const [first, ...others] = objects.filter(formOf);
    expect(others.map((other) => formOf(other)?.text === formOf(first)?.text)).toEqual(
      others.map((other) => isomorphism(first, other).status === "isomorphic"),
    );
  });
});

it("counts automorphisms besides the scalars", () => {
  const orders = range(12).map((seed) => formOf(bimaps(2, [3, 3, 3])(seed))?.order ?? 0n);
  expect(orders.filter((order) => order > 1n).length).toBeGreaterThan(3);
});

it("there is none where the group is large, or the codomain is fixed", () => {
  expect(formOf(randomClassTwo(Field.of(3), 6, 1))).toBeUndefined();
  expect(formOf(randomBimap(Field.of(5), [3, 3, 3], { as: "isometry" }))).toBeUndefined();
});

it.each<[string, (seed: number) => Structure]>([
  ["Lie algebras over GF(2)", (seed) => randomClassTwo(Field.of(2), 5, 4, seed)],
  ["Lie algebras over GF(3)", (seed) => randomClassTwo(Field.of(3), 5, 4, seed)],
  ["isotopism", bimaps(2, [3, 3, 3])],
  ["pseudo-isometry", bimaps(2, [3, 3, 2], "pseudo-isometry")],
])("among many small objects, each class with a form has just one: %s", (_, make) => {
  const byText = new Map(
    range(150)
      .map(make)
      .map((object) => [formOf(object)?.text, object]),
  );
  byText.delete(undefined);
  const objects = [...byText.values()].slice(0, 12);
  expect(objects.length).toBeGreaterThan(0);
  for (const [i, object] of objects.entries()) {
    expect(formOf(object)?.order).toBe(automorphisms(object).order);
    for (const other of objects.slice(0, i)) expect(isomorphism(object, other).status).toBe("not isomorphic");
  }
});
