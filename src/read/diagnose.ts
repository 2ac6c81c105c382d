// What a file that is refused seems to be, and the way in for it.
import { InputError } from "../run/errors.js";

const LOOKAHEAD = 20_000;
const AS_TABLE = "list its products, as in [x, y] = 2z or x*y = z";
export const HOW_TO_EXPORT =
  'In GAP, with the group as G, PrintTo("G.g", "PcGroupCode(", CodePcGroup(Image(IsomorphismPcGroup(G))), ", ", ' +
  'Size(G), ");\\n"); writes a file that is read';

type Guess = readonly [pattern: RegExp, what: string, wayIn: string];

/** The first pattern that occurs outside comments decides. */
const GUESSES: readonly Guess[] = [
  [/[^\P{Cc}\t\n\r]/u, "binary data", "save the object as text, or as NumPy's .npy"],
  [/<(?:!doctype|html|table|\?xml)\b/i, "a web page or XML", "copy the table alone into a text file"],
  [
    /\\(?:documentclass|section|begin\{(?:document|theorem|proof)\})/,
    "a LaTeX document",
    "copy the table or list alone into a file",
  ],
  [
    /(?:\p{L}|\})\s?(?:<|⟨|\\langle)[^<>\n|=]{1,200}(?:>|⟩|\\rangle)\s*\/|\bFree(?:Associative|Lie)?Algebra(?:WithOne)? ?\(/u,
    "a presentation of a noncommutative algebra",
    `only quotients of commutative rings are read, so choose a basis and ${AS_TABLE}`,
  ],
  [/\bAffineAlgebra *</, "an affine algebra of Magma", "write it as quo< P | … > for P := PolynomialRing(K, n)"],
  [
    /(?<!:)= *(?:Free|Permutation)Group\(/,
    "a group in Sage",
    "write it as < a, b | a^4, b^2, (a*b)^2 > or as < (1,2,3,4), (1,3) >",
  ],
  [
    /^[\s$(]*(?:[CDQZ]|SD)_?\{?\d+\}?[\s)]*(?:$|[×x⋊≀:]|\\r?times|\\wr)/,
    "a group given by its name",
    "write one presentation or permutations for the whole group, or see isograd help make",
  ],
  [/\b_?DG\w*\(|^[ \t]*with\(\w+\)/m, "a Maple worksheet", AS_TABLE],
  [
    /:=\s*(?:function|procedure)\b|^[ \t]*(?:function|procedure|intrinsic) \w+ ?\(.*\)[^=]*$|^[ \t]*(?:for|while)\b.*\bdo\b|^[ \t]*(?:Read\(|load ")/m,
    "a program in GAP or Magma",
    "run it there, and save what StructureConstantsTable(Basis(A)), CodePcGroup(G) or print G : Magma gives",
  ],
  [
    /^[ \t]*(?:def \w+\(|(?:for|while|if) .*:\s*$|class \w+)/m,
    "a program in Python or Sage",
    "run it there, and save the structure constants as a dictionary, or the tensor by numpy.save",
  ],
  [
    /\(:, ?:, ?\d+\)|\bzeros\(/,
    "MATLAB or Julia",
    "write each slice as rows of numbers, with a blank line between slices",
  ],
  [/\{\s*\{\s*-?\d/, "an array of Mathematica or C", "replace its braces with square brackets"],
  [
    /^[ \t$]*d ?\\?\w+[\^_]\{?\d+\}?[\s&]*=/m,
    "a list of structure equations",
    "write their right sides as one list, as in (0, 0, e^{12}, e^{13})",
  ],
  [
    /\b[cCfγ](?:_\{\d+,? ?\d+\}\^|\^\{?\d+\}?_\{\d)|^[ \t]*\w+\[\d+(?:, *|\]\[)\d+(?:, *|\]\[)\d+\] *:?=/m,
    "a list of single structure constants",
    `${AS_TABLE}; for a bimap, write rows "i j k c" under the line "entries from 1"`,
  ],
  [
    /^[^=([\n]*\d\}? ?(?:∧|\\wedge)[^=\n]*(?:∧|\\wedge)/m,
    "a trivector",
    "write its list of alternating matrices, one for each basis vector",
  ],
  [
    /^[ \t]*"?i"?[,;\t] *"?j"?[,;\t] *"?k\b/im,
    "a list of positions and entries",
    'replace its first line with "entries from 0" or "entries from 1"',
  ],
  [
    /^[\s[]*\( *[1-9](?:[ ,]+\d+)+ *\)[\s,;]*\( *\d/,
    "a list of cycles or of positions",
    'start it with the line "permutations" for a group, or "entries from 1" for a bimap',
  ],
  [
    /^[ \t]*(?:matrix field=|[136] +\d+ +\d+ +\d+\n\d{3,}$)/m,
    "a MeatAxe matrix",
    'write it as rows of numbers with spaces, under the line "generators associative"',
  ],
  [
    /^(?:\\?\w*|[*·∘])(?: *[&\t,;] *\p{L}[\d_{}]*){2,}[\s\\&,;]*(?:hline)?\n[^=]*$/u,
    "a grid of products",
    "give it one row for each name along its top, and a value in every cell",
  ],
];

/** These patterns are for the fault, and are tried after the others. */
const GUESSES_FROM_FAULT: readonly Guess[] = [
  [
    /^\w*(?:Group|Subgroup|DirectProduct|SemidirectProduct|WreathProduct) is not one of the constructors/,
    "a group that GAP or Magma has to work out",
    `in Magma, save what print PCGroup(G) : Magma gives. ${HOW_TO_EXPORT}`,
  ],
  [
    /^\w*Algebra\w* is not one of the constructors/,
    "an algebra that GAP or Magma has to work out",
    "run it there, and save what StructureConstantsTable(Basis(A)) or print A : Magma gives",
  ],
];

/** No equation and no bracket, but powers or products of letters. */
const POLYNOMIALS: Guess = [
  /^(?=[^=[\]<⊗]*$)(?![\s\S]*(?:\\otimes|\( *0))[\s\S]*?\b[a-z]\d*(?:\^\d|\*[a-z])/,
  "a list of polynomials",
  "write the ring around them, as in GF(5)[x, y]/(x^2, y^3)",
];

/** The same fault, with a guess at the kind of file in front if there is one. */
export function diagnosed(error: InputError, text: string): InputError {
  const code = text.slice(0, LOOKAHEAD).replace(/(?:#|%|\/\/).*|name\b.*"/g, "");
  const [, what, wayIn] =
    GUESSES.find(([pattern]) => pattern.test(code)) ??
    GUESSES_FROM_FAULT.find(([pattern]) => pattern.test(error.reason)) ??
    (POLYNOMIALS[0].test(code) ? POLYNOMIALS : []);
  return what ? new InputError(`${error.reason}. This seems to be ${what}: ${wayIn}`, error.place) : error;
}
