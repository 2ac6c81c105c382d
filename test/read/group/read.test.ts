import { describe, expect, test } from "vitest";
import {
  abelianGroup,
  dihedralGroup,
  disguiseGroup,
  extraspecialGroup,
  Field,
  InputError,
  isomorphism,
  PGroup,
  read,
  readAll,
  scopeOf,
  sylowOfSymmetric,
  unitriangularGroup,
  write,
  writeMaps,
} from "../../../src/index.js";
import type { ReadOptions } from "../../../src/read/reading.js";
import { Random } from "../../../src/run/random.js";
import { unitriangular } from "../../group/presentations.js";

function groupOf(text: string, options: ReadOptions = {}): PGroup {
  const { object } = read(text, { ...options, full: true });
  if (object.kind !== "group") throw new Error("it is not read as a group");
  return object;
}

const Q16 = dihedralGroup(16, "quaternion");
const [D8, HEISENBERG, WREATH] = [dihedralGroup(8), extraspecialGroup(125), sylowOfSymmetric(9, 3)];

const SAMPLES: [string, PGroup][] = [
  ["< a, b | a^8, b^2 = a^4, a^b = a^-1 >", Q16],
  ["Q_16 = ⟨x, y : x⁸ = 1, y² = x⁴, y⁻¹xy = x⁻¹⟩.", Q16],
  ["$G = \\langle a_1, a_{2} \\mid a_1^{2^3} = e,\\ a_2^2 = a_1^4,\\; a_1a_2a_1 = a_2 \\rangle$", Q16],
  ["# Coxeter\n<r, s, t | r^4 = s^2 = t^2 = rst>", Q16],
  ["<a, b | aba = b, bab = a>", dihedralGroup(8, "quaternion")],
  ["<a,b | a^5, b^5,\n [a,b,a], [a,b,b]>", HEISENBERG],
  ["<a, b | b^2, a^1048576, a^b = a^-1>", dihedralGroup(2 ** 21)],
  ["G<a, b> := Group< a, b | a^8, b^2 = a^4, a^b = a^-1 >;", Q16],
  ["p := 5; G := FPGroup< a, b | a^p = b^p = (a, b, a) = (a, b, b) = 1 >; Order(G);", HEISENBERG],
  ["F<a, b> := FreeGroup(2); G := quo< F | a^4 = b^2 = 1, (a, b) = a^2 >;", D8],
  ["F<a, b> := FreeGroup(2); rels := [a^4, b^2]; G := quo< F | rels, (a*b)^2 = Id(F) >;", D8],
  ["G := PolycyclicGroup< x, y, z | x^2, y^2 = z, z^2, y^x = y*z >;", D8],
  ["G := PolycyclicGroup< b, a | b^2 = a^4, a^8, a^b = a^7 >;", Q16],
  ["PolycyclicGroup< x, y, z | x^5, y^5, z^5, (y, x) = z >", HEISENBERG],
  ['F := FreeGroup("a", "b");; a := F.1;; b := F.2;; G := F / [a^8, b^2/a^4, a^b*a];', Q16],
  ['F := FreeGroup("a", "b");; AssignGeneratorVariables(F); G := F / [[b^2, a^4], [a^b, a^-1]];', Q16],
  ["F := FreeGroup(2); g := GeneratorsOfGroup(F); G := F / [g[1]^4, g[2]^2, Comm(g[1], g[2]) * g[1]^2];", D8],
  ['F := FreeGroup("a", "b"); G := F / ParseRelators(F, "a^4 = b^2 = 1, bAba^-1");', D8],
  ["F := FreeGroup(3); H := F / [F.1^2 / F.2, F.2^2, F.3^2]; G := PcGroupFpGroup(H);", abelianGroup([4, 2])],
  ["Group((1,2,3), (1,4,7)(2,5,8)(3,6,9))", WREATH],
  ["a := (1,2)(3,4);\nb := (1,3) * (5,6)^2;\nG := Group([a, b, ()]);\nZ1 := Centre(G);", D8],
  ["G := PermutationGroup< 4 | (1, 2, 3, 4), [3, 2, 1, 4] >;", D8],
  ["S := Sym(4); G := sub< S | S!(1, 2, 3, 4), (1, 3) >;", D8],
  ["(1,2)(3,4), (1,3)", D8],
  ["(1,2,3,4), (2,4)", D8],
  ["r = (1 2 3 4)\ns = (2 4)", D8],
  ["[ (1,2,3), (1,4,7)(2,5,8)(3,6,9) ]", WREATH],
  [String.raw`\langle r, s \mid r^4 = s^2 = 1, srs = r^3 \rangle`, D8],
  ["GrpPC : G of order 8 = 2^3\nPC-Relations:\n    G.2^2 = G.3,\n    G.2^G.1 = G.2 * G.3", D8],
  ["GrpPC of order 125 = 5^3\nPC-Relations:\n    $.2^$.1 = $.2 *\n    $.3", HEISENBERG],
  ["GrpPC : C of order 7\nPC-Relations:\n    C.1^7 = Id(C)", abelianGroup([7])],
  [
    "Finitely presented group Q on 2 generators\nRelations\n    x^8 = Id(Q)\n    y^2 = x^4\n    y^-1 * x * y\n    * x = Id(Q)",
    Q16,
  ],
  ["F<a, b> := FreeGroup(2); G<x, y>, pi := quo< F | a^4, b^2, (a*b)^2 >; P := PCGroup(G); Z := Centre(P);", D8],
  ['F := FreeGroup("a", "b"); G := F / [F.1^4, [F.2^2, One(F)], (F.1*F.2)^2]; AssignGeneratorVariables(G);', D8],
  ["D = < (0 1 2 3), (0 2) >", D8],
  ["permutations\nr = (1 2 3 4)\ns = (1 3)", D8],
  [
    "Permutation group G acting on a set of cardinality 9\nOrder = 81 = 3^4\n  (1, 2, 3)\n  (1, 4, 7)(2, 5,\n      8)\n      (3, 6, 9)",
    WREATH,
  ],
];

test.each(SAMPLES)("%s", (text, expected) => {
  expect(isomorphism(groupOf(text), expected).status).toBe("isomorphic");
  expect(read(text).caveat).toBeUndefined();
});

test.each([
  ["< a, b, c, d | a^5, b^5, c^5, d^5 >", /above the limit of 5\^256/],
  ["< a, b | a^2 >", /infinite/],
  ["< a, b | a^2, b^3, (a b)^2 >", /order 6, so it is not a p-group; --prime 2/],
  ["< a | a^6 >", /2 and 3 divide its order; --prime/],
  ["< a, b | a^2, b^3, (a b)^5 >", /trivial or perfect/],
  ["< a, b | a^p, b^2 >", /column 12: p has no value/],
  ["< a, b | a^2, c^2 >", /column 15: "c" is not a generator/],
  ["< a, b | a^4\n b^2 >", /line 2.*put ","/],
  ["< a, b | a^b^a >", /brackets/],
  ["< a, b, ab | a^2, aab >", /two ways/],
  ["PolycyclicGroup< x, y, z | x^2 = y, y^2, z^2, z^y = z, y^x = y*z >", /inconsistent: conjugation by x/],
  ["PolycyclicGroup< b, a | b^2, a^16, a^b = a^3 >", /inconsistent: the group has order 16, not 32/],
  ["PolycyclicGroup< x, y | x^2, y^3 >", /not a p-group/],
  ["Group((1,2), (2,3))", /not a p-group: 2 and 3/],
  ["Group((1,2)(2,3))", /disjoint/],
  ["(12)(34), (13)", /commas or spaces/],
  ["G := WreathProduct(C, C);", /CodePcGroup/],
  ["G = PermutationGroup([[(1,2)], [(3,4)]])", /a group in Sage/],
  ["GrpPC : G of order 6 = 2 * 3\nPC-Relations:\n    G.2^G.1 = G.2^2", /not a p-group/],
  ["GrpPC : G of order 4 = 2^2\nPC-Relations:\n    a^2 = b", /generators cannot be told/],
  ["Finitely presented group G on 2 generators\nRelations\n    a^4 = Id(G)", /generators cannot be told/],
  ["G := SmallGroup(16, 9);", /CodePcGroup/],
])("%s is refused", (text, message) => {
  expect(() => read(text, { full: true })).toThrow(message);
});

test("a quotient that is not the whole group is never passed off as it", () => {
  const reading = read("< a, b | a^2, b^2, (ab)^12 >", { full: true, prime: 2 });
  expect(isomorphism(reading.object, D8).status).toBe("isomorphic");
  expect(scopeOf(reading, undefined)).toMatch(/largest 2-quotient, of order 2\^3, which is not the whole group/);
  expect(read("< a, b | a^2, b^3, (ab)^8 >").warnings.join()).toMatch(/not proved to be the whole group/);
});

test("parameters come from --set, and p from --prime too", () => {
  const text = "< a, b | a^{p^{n-1}}, b^p, a^b = a^{1+p^{n-2}} >";
  expect(groupOf(text, { prime: 3, set: { n: "5" } }).order).toBe(243n);
  expect(groupOf("⟨a, b | aᵖ = bⁿ = [a, b] = 1⟩", { prime: 3, set: { n: "27" } }).order).toBe(81n);
});

test.each([
  ["1. <a | a^4>\n(2) <a | a^9>", ["1 4", "2 9"]],
  [
    "\\begin{enumerate}\n\\item $A = \\langle a \\mid a^4 \\rangle$\n\\item $B = <a | a^9>$\n\\end{enumerate}",
    ["A 4", "B 9"],
  ],
  [
    "\\begin{tabular}{l|l}\n$A$ & $\\langle a \\mid a^4 = 1 \\rangle$ \\\\ \\hline\n$B$ & $<a | a^9>$\n\\end{tabular}",
    ["A 4", "B 9"],
  ],
])("the list %j", (text, groups) => {
  const objects = readAll(text, { full: true }).map(({ object }) => object);
  expect(objects.map((group) => `${group.name} ${group.kind === "group" && group.order}`)).toEqual(groups);
});

test("single cycles are a guess, which is said", () => {
  expect(read("(1,2,3), (4,5,6)").warnings).toEqual([expect.stringContaining("taken as the cycles of permutations")]);
});

test("a map is written in the generators of the files", () => {
  const [from, to] = [groupOf("<r, s | r^4, s^2, (rs)^2>"), groupOf("<(1,2,3,4), (1,3)>")];
  const [there, back] = [isomorphism(from, to), isomorphism(to, from)];
  if (there.status !== "isomorphic" || back.status !== "isomorphic") throw new Error("no isomorphism was found");
  expect(writeMaps(from, to, [there.map], "text")).toMatch(/^r ↦ \(1,(2,3,4|4,3,2)\)\ns ↦ (\(\d,\d\))+\n$/);
  expect(writeMaps(to, from, [back.map], "text")).toMatch(/^\(1,2,3,4\) ↦ r(\^3)?\n\(1,3\) ↦ (r\*)?s(\*r\^2)?\n$/);
});

describe.each(["json", "gap", "magma", "table"] as const)("%s", (format) => {
  test("keeps the generators and the name, on a central series or not", () => {
    const subnormal = new PGroup(unitriangular(4, 3, "columns").presentation, { name: 'a "name"' });
    const groups = [disguiseGroup(unitriangularGroup(Field.of(4), 3)), Q16, abelianGroup([7]), subnormal];
    const readings = readAll(groups.map((group) => write(group, format)).join(""), { full: true });
    expect(readings.map(({ object }) => write(object, "json"))).toEqual(groups.map((group) => write(group, "json")));
  });
});

test("seeded mutations give only groups and clean errors", () => {
  const random = new Random(1);
  // The others soon become infinite groups, whose refusal takes its time.
  const samples = SAMPLES.filter(([text]) => /\(\d|Pc|Polyc|ParseRel|Assign|⟨|rst/.test(text));
  const pieces = [..."()[]{}<>|,;=^*/-.!ab012 \n", "^-1", ":="];
  for (let trial = 0; trial < 150; trial++) {
    const [text] = samples[random.below(samples.length)];
    const at = random.below(text.length);
    try {
      readAll(text.slice(0, at) + pieces[random.below(pieces.length)] + text.slice(at + random.below(3)));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});
