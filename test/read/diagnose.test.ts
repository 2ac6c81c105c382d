import { expect, test } from "vitest";
import { faultOf } from "./outline.js";

test.each([
  ["<html><table><tr><td>1</td></tr></table></html>", "a web page"],
  ["\\documentclass{article}\n\\begin{document}\nLet $[x,y]=z$, as usual.\n\\end{document}", "a LaTeX document"],
  ["k<x, y>/(xy - yx, x^2)", "a presentation of a noncommutative algebra"],
  ["A<x> := AffineAlgebra< GF(5), x | x^2 >;", "an affine algebra"],
  ["with(LieAlgebras):\nL := _DG([[1, 2, 3], 1]);", "a Maple worksheet"],
  ["make := function(p) return GF(p); end;", "a program in GAP or Magma"],
  ["def make(n):\n    return [[i * j for i in range(n)] for j in range(n)]", "a program in Python"],
  ["C_2 × < a | a^4 >", "a group given by its name"],
  ["D8", "a group given by its name"],
  ["T(:,:,1) = [1 0; 0 1];", "MATLAB"],
  ["{{{1, 0}, {0, 1}}, {{0, 1}, {1, 0}}}", "an array of Mathematica"],
  ["de^3 = e^1 ∧ e^2", "a list of structure equations"],
  ["c_{12}^3 = 1", "a list of single structure constants"],
  ["e_1 ∧ e_2 ∧ e_3 + e_4 ∧ e_5 ∧ e_6", "a trivector"],
  ["i,j,k,value\n0,0,0,1", "a list of positions"],
  ["x^2 + y*z, y^3", "a list of polynomials"],
  ["\x07\x00\x10data", "binary data"],
])("%j", (text, what) => expect(faultOf(text, { field: 5 })).toContain(`This seems to be ${what}`));

test("a mistake in a format that is read gets no guess", () => {
  for (const text of ["[x,y] = a z", "# for i in [1..2] do\nx*y = z +", "(0, 0, e^{14})", "GF(5)[x,y]/(x^2)"]) {
    expect(faultOf(text, { field: 5 })).toMatch(/^\d+:\d+ (?!.*seems)/);
  }
});
