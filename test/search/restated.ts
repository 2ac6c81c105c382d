import { expect } from "vitest";
import {
  automorphisms,
  disguise,
  type Heuristic,
  isIsomorphism,
  isomorphism,
  type Structure,
} from "../../src/index.js";
import { Run } from "../../src/run/run.js";
import { Allowance } from "../../src/search/allowance.js";
import { Attempt } from "../../src/search/attempt.js";
import { RECIPES } from "../../src/search/restatements/recipes.js";
import { Search } from "../../src/search/search.js";
import { translate } from "../../src/solve/translation.js";
import { orderGeneratedBy } from "../solve/exhaustion.js";

const PLAIN: Heuristic[] = [
  "covariants",
  "tori",
  "unipotent",
  "kernels",
  "loci",
  "colours",
  "wariness",
  "relations",
  "words",
  "rings",
  "sums",
];
export const plainOrder = (object: Structure) => automorphisms(object, { without: PLAIN }).order;

/** Both questions, put to one restatement alone. */
export function restated(manner: string, given: Structure, other?: Structure) {
  const object = disguise(given, 1);
  const [{ system, mapOf }, run] = [translate(object), new Run()];
  const recipe = RECIPES.find((one) => one.manner.includes(manner));
  const context = { run, without: [] };
  const attempt = new Attempt(context, system, (restated, sponsor) => new Search(context, restated, sponsor), recipe);
  const allowance = () => new Allowance(1e10);
  expect(recipe).toBeDefined();
  return run.within(() => {
    const group = attempt.automorphisms(allowance());
    const generators = group?.generators.map((map) => mapOf(map, object)) ?? [];
    for (const map of generators) expect(isIsomorphism(object, object, map)).toBe(true);
    if (group && group.order < 5000n) expect(BigInt(orderGeneratedBy(generators))).toBe(group.order);
    const [toCopy, toOther] = [given, other ?? given].map((plain) => {
      const target = disguise(plain, 2);
      const found = attempt.isomorphismTo(translate(target).system, allowance());
      if (typeof found === "object") expect(isIsomorphism(object, target, mapOf(found, target))).toBe(true);
      return found && (typeof found === "string" ? "not isomorphic" : "isomorphic");
    });
    return { order: group?.order, toCopy, toOther };
  });
}

/** A restatement must answer as the plain search does, for two objects of one kind. */
export function expectAsPlain(manner: string, make: (seed: number) => Structure) {
  const [a, b] = [make(1), make(2)];
  const toOther = isomorphism(a, b, { without: PLAIN }).status;
  expect(restated(manner, a, b)).toEqual({ order: plainOrder(a), toCopy: "isomorphic", toOther });
}
