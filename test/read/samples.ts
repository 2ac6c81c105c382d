// Small valid files for each parser, with the options that they need.
import { readFileSync } from "node:fs";

const manual = readFileSync(new URL("../../docs/formats.md", import.meta.url), "utf8");

/** The examples of the manual, in order. */
export const EXAMPLES = [...manual.matchAll(/^```(?:text|json|gap|magma|python)\n(.*?)^```/gms)].map(
  (match) => match[1],
);

const TABLE = 'T := EmptySCTable(3, 0*Z(5), "antisymmetric");; SetEntrySCTable(T, 1, 2, [1, 3]);';

/** Each is over GF(5) if it names a field, and its parameter is t. */
export const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  lists: [
    "Two algebras\ndimension 4\nA_1: [x,y] = z\nA_2: [x,y] = z, [x,z] = t w, t ≠ 0, ±1\ndimension 5\n(3) abelian",
    String.raw`\begin{tabular}{|l|l|c|} \hline
Name & Products & Class \\ \hline
$\mathcal{N}_{3,1}$ & $e_1 \circ e_2 = t e_3$ \quad ($t \in \mathbb{F}^* \setminus \{2\}$) & 2 \\
\end{tabular} \caption{One}`,
    "L_{4,2} = ⟨x1, …, x4 | [x1, x2] = x3⟩",
    "| [,] | x | y |\n|---|---|---|\n| x | 0 | y |\n| y | | 0 |",
    "g_1 = (0^2, 2.12, e^1 ∧ e^3), g_2 = (0, 0, t e^{1,2})",
  ],
  tensors: [
    "shape 2, 2, 1\nT = a1 ⊗ (b1 - t b2) ⊗ c + 2 a2 ⊗ b2 ⊗ c",
    "entries from 0\n0,0,0,1\n1,1,0,-1",
    ">>> T\narray([[[1., 0.],\n  [0., 2.]]], dtype=float32)",
    "S = [[[1, 0]], [[0, 1]]]\nT = [[[2], [3]]]",
  ],
  worksheets: [
    String.raw`A: $\mathbb{F}_5[[x_1, \dots, x_2]]/\langle x_1^2 = \frac{t}{2} x_2^3, x_1x_2 \rangle$`,
    "k[x,y]/(xy = x^2 - t y^2 = 0), where t ≠ 0\nt^2 + 1 ≠ ±1",
    'i1 : S = ZZ/5[a..b, Degrees => {1, 2}]\ni2 : I = ideal"a2-b" + (ideal vars S)^3\ni3 : R = S/I',
    'LIB "sing.lib";\nring r = 5, (x(1..2), y), (c, ds);\npoly f = y3 + x(1)*x(2);\nideal i = jacob(f), 2y2;\nqring q = std(i);',
    "sage: R.<x,y> = PolynomialRing(GF(5), 2, order='lex')\nsage: A = R.quo((x**2, y^2 - x)*R)\nsage: n = A.ngens()",
    "d = {('x','y'): {'z': 1/2}}\nL = LieAlgebra(QQ, d, names='x,y,z')\nFiniteDimensionalAlgebra(GF(5), [Matrix([[1]])])",
  ],
  groups: [
    "GrpPC : G of order 125 = 5^3\nPC-Relations:\n    G.1^5 = G.3,\n    G.2^G.1 = G.2 * G.3",
    "Finitely presented group G on 1 generator\nRelations\n    G.1^25 = Id(G)\n    G.1^5 = Id(G)",
    "permutations\n[ (1,2,3,4,5), (6,7,8,9,10) ]",
    "1. $\\langle a \\mid a^{25} = 1 \\rangle$\n2. <b | b⁵>",
  ],
  scripts: [
    `${TABLE} S := Immutable(T); degrees := [1..3]; L := AlgebraByStructureConstants(Integers mod 5, S);
for x in Basis(L) do C := Centre(L); od; all := []; Add(all, LieAlgebraByStructureConstants(GF(5), T));`,
    "gap> K := GF(5);;\ngap> StructureConstantsTable(Basis(L));\n[ [ [ [ 1 ], [ Z(5) ] ] ], 1, 0*Z(5) ]",
    "Algebra(GF(5), [LieObject([[0, 1], [0, 0]] * Z(5)^0)])",
    "M := MatrixAlgebra(GF(5), 2); all := [* sub< M | M![<1, 2, 1>] >, Tensor([M | 1], 2, 1 : Check := false) *]; assert #all eq 2;",
    "P<x, y> := PolynomialRing(GF(5), 2); I := ideal< P | x^2, [y^2 - x*y] >; A := quo< P | I >; B := P/I^2;",
  ],
};
