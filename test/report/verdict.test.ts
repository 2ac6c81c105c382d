import { expect, test } from "vitest";
import { type Reading, read } from "../../src/read/read.js";
import { scopeOf } from "../../src/report/verdict.js";

const table = (text: string, gr = false): Reading => read(text, { field: 3, gr });

const natural = table("[x,y]=z");
const given = table("degrees 1 1 2\n[x,y]=z");
const weighted = table("degrees 1 2 3\n[x,y]=z");
const classTwo = table("[x,y]=z+w", true);
const filtered = table("[a,b]=c, [a,c]=d, [b,e]=d", true);
const ring = table("e*e=e, e*x=x, x*e=x", true);
const [exponent3, exponent9] = ["PcGroupCode(36, 27);", "PcGroupCode(901, 27);"].map((text) => read(text));

test("origins", () => {
  expect([natural, given, table("degrees 1 2 3\n[x,y]=z", true), filtered, ring].map(({ origin }) => origin)).toEqual([
    { kind: "natural grading" },
    { kind: "given" },
    { kind: "natural grading" },
    { kind: "associated graded", filtration: "lower central series" },
    { kind: "associated graded", filtration: "radical" },
  ]);
});

test.each<[Reading, Reading | undefined, boolean | undefined, RegExp]>([
  [natural, natural, false, /holds for the algebras themselves/],
  [natural, given, false, /holds for the algebras themselves/],
  [natural, weighted, false, /does not decide/],
  [classTwo, natural, true, /holds for the algebras themselves/],
  [filtered, natural, true, /does not follow/],
  [filtered, given, false, /not isomorphic either/],
  [filtered, weighted, false, /does not decide/],
  [ring, ring, undefined, /"isomorphic" does not/],
  [exponent3, exponent3, true, /holds for the groups themselves/],
  [exponent9, exponent9, true, /does not follow/],
  [exponent9, exponent3, true, /groups themselves are not isomorphic/],
  [exponent3, given, true, /about that algebra/],
  [natural, undefined, undefined, /induce on A\/A²/],
  [filtered, undefined, undefined, /not the automorphisms of A/],
  [exponent9, undefined, undefined, /may be more/],
])("scope %#", (a, b, isomorphic, sentence) => expect(scopeOf(a, b, isomorphic)).toMatch(sentence));

test("nothing needs saying about given gradings", () => {
  expect([scopeOf(given, weighted, false), scopeOf(given, undefined)]).toEqual([undefined, undefined]);
});

test("a quotient ring that is taken in full is not called a table", () => {
  expect(scopeOf(table("k[x]/(x^2 - x^3)"), undefined)).toMatch(/^The algebra .*\(its ideal is not homogeneous\)/);
});
