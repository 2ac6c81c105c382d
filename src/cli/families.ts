// The families that `isograd make` offers. To add one, add an entry here.
import { Argument, Option } from "commander";
import type { Equivalence } from "../bimap/bimap.js";
import { blockTriangular } from "../family/block-triangular.js";
import { denseLie } from "../family/dense-lie.js";
import { freeNilpotentLie } from "../family/free-lie.js";
import { heisenberg } from "../family/heisenberg.js";
import { matrixMultiplication } from "../family/matrix-multiplication.js";
import { exteriorAlgebra, truncatedPolynomials } from "../family/monomials.js";
import { paperExample } from "../family/paper-examples.js";
import { fieldBimap } from "../family/prime-field.js";
import { randomBimap, randomClassTwo } from "../family/random.js";
import { twistedField, twistedHeisenberg } from "../family/twisted.js";
import type { Field } from "../field/field.js";
import type { Structure } from "../solve/answers.js";
import { integerParser } from "./options.js";

export interface FamilyFlags {
  readonly seed: number;
  readonly symmetry?: "symmetric" | "alternating";
  readonly as?: Equivalence;
  readonly associative?: boolean;
  readonly generators?: number;
}

export interface Family {
  readonly name: string;
  readonly description: string;
  /** Each is a positive integer, or a list of them. */
  readonly parameters: readonly Argument[];
  readonly options?: readonly Option[];
  /** What follows the name in a command line. */
  readonly example: string;
  readonly make: (field: Field, parameters: readonly number[], flags: FamilyFlags) => Structure;
}

const positive = integerParser(1);

function size(name: string, description: string): Argument {
  return new Argument(name, description).argParser(positive);
}

const blockSizes = new Argument("<sizes...>", "the sizes of the diagonal blocks").argParser<number[]>(
  (text, earlier = []) => [...earlier, positive(text)],
);

export const FAMILIES: readonly Family[] = [
  {
    name: "heisenberg",
    description: "the Heisenberg Lie algebra of dimension 2n + 1",
    parameters: [size("<n>", "the number of hyperbolic pairs")],
    example: "2 --field 243 --prime-field",
    make: (field, [n]) => heisenberg(field, n),
  },
  {
    name: "free-lie",
    description: "a free nilpotent Lie algebra",
    parameters: [size("<n>", "the number of generators"), size("<class>", "the top degree")],
    example: "2 5 --field 3",
    make: (field, [n, top]) => freeNilpotentLie(field, n, top),
  },
  {
    name: "polynomial",
    description: "polynomials without constant term, truncated",
    parameters: [size("<n>", "the number of variables"), size("<top>", "the top degree")],
    example: "3 4 --field 3",
    make: (field, [n, top]) => truncatedPolynomials(field, n, top),
  },
  {
    name: "exterior",
    description: "an exterior algebra, from degree 1",
    parameters: [size("<n>", "the number of generators"), size("[top]", "the top degree; n by default")],
    example: "4 --field 3",
    make: (field, [n, top]) => exteriorAlgebra(field, n, top),
  },
  {
    name: "triangular",
    description: "strictly block upper triangular matrices",
    parameters: [blockSizes],
    options: [new Option("--associative", "take the matrix product, not the bracket")],
    example: "2 1 2 1 --field 3",
    make: (field, sizes, { associative }) => blockTriangular(field, sizes, associative ? "associative" : "lie"),
  },
  {
    name: "dense",
    description: "a dense Lie algebra, as in the paper's §5",
    parameters: [blockSizes],
    options: [new Option("--generators <n>", "take a random first layer of this dimension").argParser(positive)],
    example: "2 2 2 2 2 --generators 10 --field 3",
    make: (field, sizes, { generators, seed }) =>
      generators ? denseLie(field, sizes, generators, seed) : blockTriangular(field, sizes, "lie"),
  },
  {
    name: "class-two",
    description: "a random Lie algebra of class 2",
    parameters: [size("<d>", "the dimension in degree 1"), size("<e>", "the dimension in degree 2")],
    example: "10 4 --field 5 --count 100",
    make: (field, [d, e], { seed }) => randomClassTwo(field, d, e, seed),
  },
  {
    name: "twisted-heisenberg",
    description: "the Heisenberg algebra of a twisted field",
    parameters: [size("[e]", "take a random quotient whose centre has this dimension")],
    example: "4 --field 3^5",
    make: (field, [e], { seed }) => twistedHeisenberg(field, e, seed),
  },
  {
    name: "bimap",
    description: "a random bimap",
    parameters: [size("<a>", "the rows of a form"), size("<b>", "its columns"), size("<e>", "the number of forms")],
    options: [
      new Option("--symmetry <kind>", "of every form").choices(["symmetric", "alternating"]),
      new Option("--as <maps>", "which maps count").choices(["isotopism", "pseudo-isometry", "isometry"]),
    ],
    example: "6 6 3 --symmetry alternating --field 3",
    make: (field, [a, b, e], flags) => randomBimap(field, [a, b, e], flags),
  },
  {
    name: "matrix-multiplication",
    description: "the product of a × b by b × c matrices",
    parameters: [size("<a>", "the rows"), size("<b>", "the inner size"), size("<c>", "the columns")],
    example: "2 2 2 --field 2",
    make: (field, [a, b, c]) => matrixMultiplication(field, a, b, c),
  },
  {
    name: "field",
    description: "the product of GF(p^k), as a bimap over GF(p)",
    parameters: [],
    example: "--field 3^5",
    make: fieldBimap,
  },
  {
    name: "twisted-field",
    description: "Albert's twisted field, as a bimap over GF(p)",
    parameters: [],
    example: "--field 3^5",
    make: twistedField,
  },
  ...(["D", "E"] as const).map((letter) => ({
    name: `paper-${letter.toLowerCase()}`,
    description: `the alternating bimap ${letter} of the paper's §7`,
    parameters: [],
    example: "--field 3",
    make: (field: Field) => paperExample(field, letter),
  })),
];
