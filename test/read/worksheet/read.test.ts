import { expect, test } from "vitest";
import { read, readAll } from "../../../src/read/read.js";
import { automorphisms } from "../../../src/solve/automorphisms.js";
import { faultOf, HEISENBERG, outlineOf } from "../outline.js";

/** GF(5)[x, y]/(x² - 2y², xy), on the basis 1, x, y, y². */
const RING = "5 (0 1 1 2) 111=1 122=1 133=1 144=1 212=1 224=2 313=1 334=1 414=1";
const dimensionOf = (text: string, options = {}): unknown => {
  const { object } = read(text, { field: 5, full: true, ...options });
  return object.kind === "algebra" && object.dimension;
};

test.each([
  "GF(5)[x,y]/(x^2 - 2y^2, xy)",
  "My ring\nfield 5\nA = k[x, y] / (x² − 2y², x·y).",
  String.raw`$\mathbb{F}_5[x_1, x_{2}]/\langle \frac{1}{2}x_1^{2} = x_2^2,\; x_1x_2 \rangle$`,
  "F5[x,y]/(x^2 - 2y^2 = xy = 0)",
  "F5[x,y]/<x^2 + 3y^2, xy, xy^2 + x^3>",
  "(Z/5Z)[x,y]/((x^2 + 3y^2, xy) + m^3)",
  "F_5[[x,y]]/(x^2 - 2y^2 + x^3, xy + xy^2)",
  "R = ZZ/5[x,y]/(x^2-2*y^2, x*y)",
  "p = 5; kk = ZZ/p -- a field\nS = kk[x_1..x_2, MonomialOrder => Lex];\nI = ideal(x_1^2-2*x_2^2,\n x_1*x_2)\nR = S/I\nhilbertSeries R",
  'S = (GF 5)[a..b]\nI = ideal"a2-2b2,ab" + (ideal vars S)^3',
  "i1 : R = ZZ/5[x,y]\n\no1 = R\n\ni2 : R/ideal(x*y,\n     x^2-2*y^2)\n\no2 = R\n     ---\n     x*y",
  "R = ZZ/5[x,y]/(x*y)\nA = R/(x^2-2*y^2)",
  "ring r = 5, (x,y), dp;\nideal i = x2-2y2, xy;",
  'LIB "sing.lib"; // Milnor\nring r = 5,(x(1..2)),(c,ds);\npoly f = x(1)*x(2);\nideal i = f;\ni = i,\n x(1)^2-2*x(2)^2; int d = vdim(std(i));\nqring q = std(i);',
  "> ring r = (ZZ/5)[x,y];\n> ideal i = 2x^2 - 3y2, xy, maxideal(3);\n> vdim(std(i));\n4",
  "R.<x,y> = PolynomialRing(GF(5))\nA = R.quotient([x^2 - 2*y**2, x*y])\nprint(A.gens())",
  "sage: R.<x,y> = GF(5)[]\nsage: I = (x^2 - 2*y^2,\n....:  x*y)*R\nsage: A.<a,b> = R.quo(I); A\nQuotient of Multivariate Polynomial Ring",
  "from sage.all import *\nR = PolynomialRing(GF(5), 2, 'z', order='lex')\nx, y = R.gens()\nA = QuotientRing(R, R.ideal(x^2 - 2*y^2, x*y))",
  "P<x,y> := PolynomialRing(GF(5), 2);\nA<a,b> := quo< P | x^2 - 2*y^2, x*y >; Dimension(A);",
  "P<x,y> := PolynomialRing(GF(5), 2); A<a,b>, pi := quo< P | x^2 - 2*y^2, x*y >;",
  'P<x,y> := PolynomialRing(GF(5), 2, "grevlex"); I := ideal< P | [-x^2 + 2*y^2], P.1*P.2 >; A := P/I;',
  'R := PolynomialRing(GF(5), ["x", "y"]);; x := R.1;; A := R / Ideal(R, [x^2 - Z(5)*R.2^2, x*R.2]);',
])("%j", (text) => expect(outlineOf(text)).toBe(RING));

test("the graded automorphisms of K[x, y, z]/(x², y², z²) are monomial, and those in characteristic 2 linear", () => {
  const orderOver = (q: number): unknown => automorphisms(read("k[x,y,z]/(x^2,y^2,z^2)", { field: q }).object).order;
  expect([orderOver(3), orderOver(2)]).toEqual([6n * 2n ** 3n, 168n]);
});

test("degrees, local rings and top degrees", () => {
  const cusp = "5 (0 2 3) 111=1 122=1 133=1 212=1 313=1";
  expect(outlineOf("ZZ/5[x,y,Degrees=>{2,3}]/(x^3-y^2)", { topDegree: 3 })).toBe(cusp);
  expect(outlineOf("ring r = 5,(x,y),wp(2,3); ideal i = x3-y2;", { topDegree: 3 })).toBe(cusp);
  expect(outlineOf("P<x,y> := PolynomialRing(GF(5), [2,3]); quo< P | x^3-y^2 >;", { topDegree: 3 })).toBe(cusp);
  expect(outlineOf("GF(5)[x,y]/(x^2 - 2y^2 + xy^3, xy)")).toBe(RING);
  expect([dimensionOf("k[x]/(x^2 - x^5)"), dimensionOf("k[[x]]/(x^2 - x^5)")]).toEqual([5, 2]);
  expect(read("GF(5)[x]/(x^2 - x^5)").origin).toMatchObject({
    kind: "in full",
    reason: expect.stringContaining("not homogeneous"),
  });
  // The Milnor number of E7.
  expect(dimensionOf("ring r = 0,(x,y),ds; ideal j = jacob(x3 + xy3 + y7);", { field: 11 })).toBe(7);
  expect(read("k[x]/(0)", { field: 2, topDegree: 3 })).toMatchObject({
    used: ["topDegree"],
    object: { basisNames: ["1", "x", "x^2", "x^3"] },
  });
});

test("generators of fields, and products without signs", () => {
  const expected = outlineOf("K<w> := GF(9); P<x,y> := PolynomialRing(K, 2); quo< P | x^2 - w*y^2, x*y >;");
  for (const text of [
    "GF(9)[x,y]/(x^2 - a*y^2, x*y)",
    "K = GF(3, 2, Variable => t)\nK[x,y]/(x^2 - t*y^2, x*y)",
    "ring r = (9,t),(x,y),dp; ideal i = x2 - ty2, xy;",
    "K.<t> = GF(9)\nR.<x,y> = K[]\nR.quo([x^2 - t*y^2, x*y])",
  ]) {
    expect(outlineOf(text)).toBe(expected);
  }
  expect(dimensionOf("k[x,y]/(x^3, y^3, xy^2)")).toBe(7);
  expect(dimensionOf("ring r = 5,(x,y),dp; ideal i = x3, y3, xy^2;")).toBe(8);
});

test("lists and families", () => {
  const namesOf = (text: string): unknown[] =>
    readAll(text, { field: 3, set: { t: "all" } }).map(({ object }) => object.name);
  expect(namesOf("A_1: k[x]/(x^2)\n(2) k[x,y]/(xy, x^2 - ty^2, y^3)\n$C$ & $k[x]/(x^3)$ \\\\")).toEqual([
    "A_1",
    "2, t=0",
    "2, t=1",
    "2, t=2",
    "C",
  ]);
  expect(namesOf("R = k[x,y]\nI = ideal(x*y, x^2 - t*y^2, y^3)\nA = R/I")).toEqual(["A, t=0", "A, t=1", "A, t=2"]);
});

test.each([
  "L = LieAlgebra(GF(5), {('x','y'): {'z': 1}}, names='x,y,z')",
  "d = {('y', 'x'): {'z': -1},\n     ('x', 'z'): {}}\nL.<x,y,z> = LieAlgebra(GF(5), d, nilpotent=True)\nC = L.center()\nC.dimension()",
  'LieAlgebra(QQ, "x, y, z", {("x","y"): [("z", 1/6)]})',
  "LieAlgebra(GF(5), {(0,1): {2: 1}}, index_set=range(3))",
  "{('x','y'): {'z': 1}}",
  "O = [0,0,0]\nA = FiniteDimensionalAlgebra(GF(5), [Matrix([O, [0,0,-1], O]), matrix(GF(5), [[0,0,1], O, O]), [O, O, O]])",
])("%j", (text) => expect(outlineOf(text, { field: 5 })).toBe(HEISENBERG));

test("a name that occurs in no bracket is in the basis", () => {
  expect(outlineOf("L.<x,w,y,z> = LieAlgebra(GF(5), {('x','y'): {'z': 1}})")).toBe("5 (1 1 1 2) 134=1 314=4");
});

test.each([
  ["GF(5)[x,y]/(x^2, xy)", /^1:11 this quotient has infinite dimension; --top-degree/],
  ["GF(5)[[x,y]]/(x^2 + x^3)", /local ring is infinite/],
  ["GF(5)[x]/(x, x - 1)", /whole ring/],
  ["k[x]/(x^2)", /add --field/],
  ["GF(5)[x,y]/(x^2, y^2)\n + (xy)", /^2:2 this belongs to no ideal/],
  ["ring r = 5,(x),dp; int n = 2; n++; ideal i = x^n;", /^1:34 /],
  ["ZZ/4[x]/(x^2)", /modulo 4 are not a field/],
  ["GF(5)[x,y]/(x^2, ty^2)", /^1:18 ty has no value/],
  ["GF(5)[x,y]/(x2, y2)", /^1:13 x2 has no value/],
  ["GF(5)[x,y]/(x^2--y^2,\n xy, x^3, y^3)", /^1:16 "--" may be a sign/],
  ["GF(5)[x]/(0.5x^2)", /a decimal/],
  ["GF(5)[x]/(x^2)\nGF(5)[x]/(x^3", /^2:14 expected/],
  ["GF(5)[x,y]/(x^2, y^2)\nxy = 0", /^2:1 /],
  ["ZZ/5[x,y, SkewCommutative => true]/(x*y)", /SkewCommutative|true has no value/],
  ["ring r = (5,a),(x),dp; minpoly = a2+2; ideal i = x2;", /a field with a parameter/],
  ["ring r = 5,(x,y),(dp(1),ds(1)); ideal i = x2,y2;", /ordering is not read/],
  ["ring r = 5,(x,y),dp; ideal i = x2,y2; i[3] = xy;", /^1:\d+ /],
  ["ring r = 5,(x,y),dp; ideal i = x2,y2; i = radical(i);", /radical is not one of the functions/],
  ["K.<a> = GF(9, modulus='random')\nR.<x> = K[]\nR.quo(x^2)", /the option modulus is not read/],
  ["d = {('x','y'): {'z': 1}}\nd[('x','z')] = {'y': 1}\nLieAlgebra(GF(5), d)", /^2:\d+ /],
  ["d = {('x','y'): {'z': 1}}\nd.clear()\nLieAlgebra(GF(5), d)", /^2:3 clear is not/],
  ["L = LieAlgebra(GF(5), {('x','y'): {'z': 1}})\nL = L.center()", /^2:7 center is not/],
  ["LieAlgebra(GF(5), {('x','y'): {'z': 1}}, names='x,y')", /"z" is not among the names/],
  ["LieAlgebra(GF(5), 'x,y')", /from a dictionary/],
  ["GF(5)[x]/(x^99999999999)", /above the limit/],
])("refuses %j", (text, fault) => expect(faultOf(text)).toMatch(fault));
