// What could be read in two ways is refused, or else read with a warning that names the other.
import { expect, test } from "vitest";
import { read, readAll } from "../../../src/read/read.js";
import { faultOf, outlineOf } from "../outline.js";

const options = { field: 7 };

test.each([
  ["a ∘ b = c", /∘ was taken to have no symmetry.*"commutative"/],
  [String.raw`a \bullet b = c, a^2 = c`, /• was taken to have no symmetry/],
  ["(1) [x,y] = z\n(2) [x,z] = w", /each numbered equation/],
  ["L_{3,2} ⊕ K: [x,y] = z", /only the 3 vectors/],
  ["a × b = c", /"anticommutative"/],
  ["a*b = ba", /ba was taken as a basis vector/],
  ["[p_i, q_i] = z", /p_i was taken as one basis vector/],
  ["[x1, x3] = y1", /x2 occurs in no product/],
  ["1 1 2\n2 1 3\n3 3 1", /one 3 × 3 matrix.*"entries from 1"/],
  ["[[0,0,1,1], [0,1,0,1]]", /one 2 × 4 matrix/],
  ["forms := [[0,0,1], [0,1,0]];", /one 2 × 3 matrix/],
  ["[u1,u2] = w1, [u3,u4] = tw1", /tw1 was taken as one basis vector/],
  ["p*p = sc, q*q = tc", /tc was taken as one basis vector/],
  ["[p,q] = r   (3)\n[p,r] = s   (7)", /"\(3\)" in line 1 was taken as a factor/],
  ["a1⊗b1⊗c1 + a2⊗b2⊗c2 \\quad (4)", /"\(4\)" in line 1 was taken as a factor/],
  ["[p,q] = r -- derived", /derived was taken as a basis vector/],
  ["as isotopism\n1 0\n(3) 4", /"\(3\)" in line 3 was taken as positive/],
  ["entries from 1\n1 1 1 (2)", /"\(2\)" in line 2 was taken as positive/],
  ["as isotopism\n\t1\t2\n6\t\t3\n5\t4\t", /line 3 has a blank cell/],
  ["as isotopism\n1 & & 2 \\\\ 3 & & 4", /line 2 has a blank cell/],
  ["as isotopism\n1 -2 & 0 \\\\ 0 & 1 -2", /a cell that was taken as two entries/],
  ["np.array([[[3, 1]], [[2, 1]]]) % 2", /"% 2" was taken as a comment/],
  ["L := LieAlgebra< GF(7), 3 | <1,2,3,1> >; #L; M := LieAlgebra< GF(7), 3 | >;", /"#L;" was taken to start a comment/],
  ["Algebras\nAll are commutative\na*b = c", /"All are commutative" were taken as titles/],
])("warns of %j", (text, doubt) => expect(readAll(text, options)[0].warnings).toEqual([expect.stringMatching(doubt)]));

test.each([
  "commutative\na ∘ b = c",
  "symmetry none\na ∘ b = c",
  "a ∘ b = c, b ∘ a = 2c",
  "a·b = c, ba = c",
  "[x1, y2] = x3",
  "e1\te2 = e3\ne2\te1 = e3",
  'basis "a⊗b", "c ≠ 0"\n"a⊗b" * "a⊗b" = "c ≠ 0"',
  "as isotopism\n1 1 2\n2 1 3",
  "as isotopism\n\t1\t(2 + 1)\n\t(2)^2\t0",
  "[p,q] = (2) r, [p,r] = s * (3)",
  "np.array([[[3, 1]], [[2, 1]]]) % 7",
])("is sure of %j", (text) => expect(read(text, options).warnings).toEqual([]));

test.each([
  ["a*b = c, b ∘ a = c", /^1:10 the table mixes two signs/],
  ["ab = c, b ∘ a = c", /mixes two signs/],
  [String.raw`[\mathbf{x}, y] = z, [\mathcal{x}, y] = z`, /two fonts/],
  ["(0,0,0.5e^{12})", /^1:6 a decimal/],
  ["(0,0,12,2.25 e^{13})", /^1:9 a decimal/],
  ["(0,0,1.5*12)", /^1:6 a decimal/],
  ["(0,0,0.12)", /^1:6 a decimal/],
  ["(0,0,0,12 13)", /^1:8 these may be two terms/],
  ["s = [0, 1, 5, 2]", /--lookup/],
  ["0\n1\n5\n2", /--lookup/],
  ["f = [0, 1, 5, 2]\ng = [0, 1, 2, 5]", /--lookup/],
  [String.raw`\begin{pmatrix} & 1 & 2 \\ 6 & & 3 \\ 5 & 4 & \end{pmatrix}`, /^1:28 the cells of this row/],
  ["(1,2,3), (1,3,4)", /"entries from 1"/],
  ["k[x,y]/((x^2) + (y^2) + (x,y)^4)", /^1:9 this sum may give one generator or several/],
  ["145 + 246 + 356", /trivector/],
  ["[[[1,0]], [[0,1]]]\n[[1,1]]", /^2:2 this matrix is outside the list/],
])("refuses %j", (text, fault) => expect(faultOf(text, options)).toMatch(fault));

test("two lists of matrices are two bimaps", () => {
  expect(outlineOf("S = [[[1,0]], [[0,1]]]\nT = [[[2],[3]]]", options)).toBe(
    "7 isotopism [[[1,0]],[[0,1]]]; 7 isotopism [[[2],[3]]]",
  );
});

test.each([
  "[p,q] = r and [p,r] = 2s",
  String.raw`[p,q] = r \text{ and } [p,r] = 2s \tag{3}`,
  "[p,q] = r, [p,r] = 2s, and all other brackets are zero.",
  "[p,q] = r\n[p,r] = 2s (the remaining products vanish)",
])("the words in %j change nothing", (text) => {
  expect(outlineOf(text, options)).toBe("7 (1 1 2 3) 123=1 134=2 213=6 314=5");
  expect(faultOf(`${text}\nAll other brackets follow by symmetry.`, options)).toMatch(/^\d:1 expected a product/);
});
