// The free groups, presentations and permutations of GAP and Magma.
import { range } from "../../field/integers.js";
import { type FreeWord, power, powerOf, productOf } from "../../group/free-word.js";
import { symmetricGroup } from "../../group/permutation.js";
import { InputError } from "../../run/errors.js";
import { HOW_TO_EXPORT } from "../diagnose.js";
import { argumentsOf, type Context } from "../script/context.js";
import type { Constructor, Dialect, ObjectConstructor, Operator } from "../script/dialect.js";
import { isInteger } from "../script/scalars.js";
import {
  asList,
  asNatural,
  asString,
  type Call,
  hasKind,
  List,
  Special,
  unexpected,
  type Value,
} from "../script/values.js";
import type { Scanner } from "../text/scanner.js";
import { Source } from "../text/source.js";
import { type Moves, movesOf, movesTo, onCommonPoints } from "./cycles.js";
import type { ParsedGroup } from "./interpret.js";
import { checkNames, type Integers, RelationParser, relatorsOf } from "./relations.js";
import { GroupScanner } from "./scanner.js";

/** Variables let a short script nest a word more deeply than it could be evaluated. */
const MAX_DEPTH = 500;

class FreeGroup extends Special {
  readonly what = "a free group";
  names: readonly string[];

  constructor(names: readonly string[]) {
    super();
    checkNames(names, fail);
    this.names = names;
  }

  get generators(): Words[] {
    return this.names.map((_, g) => new Words(this, [g]));
  }
}

/** A word, or the sides of a relation. */
class Words extends Special {
  readonly what = "a word in a free group";
  readonly group: FreeGroup;
  readonly sides: readonly FreeWord[];
  readonly depth: number;

  constructor(group: FreeGroup, sides: readonly FreeWord[], depth = 0) {
    super();
    if (depth > MAX_DEPTH) fail(`this word is nested more than ${MAX_DEPTH} deep`);
    this.group = group;
    this.sides = sides;
    this.depth = depth;
  }
}

class Perm extends Special {
  readonly what = "a permutation";
  readonly moves: Moves;

  constructor(moves: Moves) {
    super();
    this.moves = moves;
  }
}

class SymmetricGroup extends Special {
  readonly what = "a symmetric group";
  readonly degree: number;

  constructor(degree: number) {
    super();
    this.degree = degree;
  }
}

const symmetric: Constructor = (call) => new SymmetricGroup(asNatural(argumentsOf(call, 1)[0]));
const identity: Constructor = (call) => new Words(asFree(argumentsOf(call, 1)[0]), [productOf()]);

const VALUES: Readonly<Record<string, Constructor>> = {
  FreeGroup: (call) => new FreeGroup(namesOf(call)),
  GeneratorsOfGroup: (call, context) => listOf(asFree(argumentsOf(call, 1)[0]).generators, call, context),
  AssignGeneratorVariables(call, context) {
    const group = asFree(argumentsOf(call, 1)[0]);
    for (const [g, word] of group.generators.entries()) context.bindings.push([group.names[g], word]);
    return true;
  },
  ParseRelators(call, context) {
    const [generators, text] = argumentsOf(call, 2);
    const first = generators instanceof List ? generators.first() : undefined;
    const group = first instanceof Words ? first.group : asFree(generators);
    const relators = relatorsIn(asString(text), group.names);
    return listOf(
      relators.map((relator) => new Words(group, [relator])),
      call,
      context,
    );
  },
  Comm: (call) => commutatorOf(call.args[0] instanceof List ? call.args[0].map((x) => x) : argumentsOf(call, 2)),
  LeftNormedComm: (call) => commutatorOf(asList(argumentsOf(call, 1)[0], "a list of words").map((x) => x)),
  Id: identity,
  Identity: identity,
  One: (call, context) => (call.args[0] instanceof FreeGroup ? identity(call, context) : undefined),
  // Magma's copy of a group in another representation.
  PCGroup: ({ args }) => (args.length === 1 && hasKind(args[0], "made") ? args[0] : undefined),
  PcGroupFpGroup(call) {
    const [made] = argumentsOf(call, 1);
    if (!hasKind(made, "made")) return unexpected(made, "a finitely presented group");
    const { described } = made;
    if (typeof described === "object" && "presented" in described) described.presented.isPolycyclic = true;
    else if (described) fail("PcGroupFpGroup needs a finitely presented group");
    return made;
  },
  PermList: (call) => asPerm(argumentsOf(call, 1)[0], true),
  Sym: symmetric,
  SymmetricGroup: symmetric,
};

const generated: ObjectConstructor = ({ args }) => {
  const generators = args[0] instanceof List && args[0].first() instanceof Perm ? args[0].map((x) => x) : args;
  if (!(generators[0] instanceof Perm)) fail(`only permutations are read as generators of a group. ${HOW_TO_EXPORT}`);
  return generatedBy(generators.map((x) => asPerm(x)));
};

const fromLibrary: ObjectConstructor = ({ name }) => fail(`${name} is not built in. ${HOW_TO_EXPORT}`);
const LIBRARY = [
  "Small",
  "Cyclic",
  "Abelian",
  "ElementaryAbelian",
  "Dihedral",
  "Quaternion",
  "Extraspecial",
  "ExtraSpecial",
];

const OBJECTS: Readonly<Record<string, ObjectConstructor>> = {
  ...Object.fromEntries(LIBRARY.map((stem) => [`${stem}Group`, fromLibrary])),
  Group: generated,
  GroupByGenerators: generated,
  GroupWithGenerators: generated,
  "PermutationGroup<": (call) => subgroupOf(asNatural(argumentsOf(call, 1)[0]), call.more),
  "sub<": ({ args: [group], more }) => (group instanceof SymmetricGroup ? subgroupOf(group.degree, more) : undefined),
  "quo<": ({ args: [group], more }) =>
    group instanceof FreeGroup && more ? quotientOf(group, more, false) : undefined,
};

export const GROUPS: Dialect = {
  values: VALUES,
  objects: OBJECTS,
  presentations: { "Group<": presented(false), "FPGroup<": presented(false), "PolycyclicGroup<": presented(true) },
  generators(value, names) {
    if (!(value instanceof FreeGroup)) return undefined;
    if (names.length !== value.names.length) fail(`the free group has ${value.names.length} generators`);
    checkNames(names, fail);
    value.names = names;
    return value.generators;
  },
  makes: (left, _, right) =>
    left instanceof FreeGroup ? quotientOf(left, asList(right, "a list of relators"), true) : undefined,
  tuples(tuples) {
    if (tuples[0][0] instanceof Special && tuples.length === 1) return commutatorOf(tuples[0]);
    return new Perm(
      movesOf(tuples.map((cycle) => cycle.map((x) => asNatural(x) || unexpected(x, "a point from 1 on")))),
    );
  },
  operate(left, operator, right) {
    if (left instanceof Perm) return onPermutations(left, operator, right);
    if (left instanceof SymmetricGroup && operator === "!") return within(left.degree, asPerm(right, true));
    if (left instanceof FreeGroup && operator === "!") return wordsOf(left, right);
    if (left instanceof FreeGroup && operator === ".") {
      return left.generators[asNatural(right) - 1] ?? fail(`the free group has ${left.names.length} generators`);
    }
    return left instanceof Words ? onWords(left, operator, right) : undefined;
  },
};

function presented(isPolycyclic: boolean): (scanner: Scanner, integers: Integers) => ParsedGroup {
  return (scanner, integers) => ({
    kind: "group",
    presented: { ...new RelationParser(scanner, integers).presentation(), isPolycyclic },
  });
}

/** `FreeGroup(2)`, `FreeGroup(2, "x")`, `FreeGroup("a", "b")` or `FreeGroup(["a", "b"])`. */
function namesOf({ args }: Call): string[] {
  if (!isInteger(args[0])) return args[0] instanceof List ? args[0].map(asString) : args.map(asString);
  const count = Math.min(asNatural(args[0]), 2 ** 12);
  return range(count).map((g) => `${args.length > 1 ? asString(args[1]) : "f"}${g + 1}`);
}

/** In `ParseRelators`, a capital letter stands for the inverse of its generator. */
function relatorsIn(text: string, names: readonly string[]): FreeWord[] {
  const inverseOf = (letter: string): string =>
    !names.some((name) => name.includes(letter)) && names.includes(letter.toLowerCase())
      ? `(${letter.toLowerCase()}^-1)`
      : letter;
  // There an exponent needs no "^", and "-" alone inverts. Neither is read, and each is a fault to the parser.
  const scanner = new GroupScanner(new Source(text.replace(/[A-Z]/g, inverseOf)));
  try {
    scanner.seek(0);
    const relators = new RelationParser(scanner, () => undefined, names).relators();
    return scanner.is("end") ? relators : scanner.expected('","');
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in the relators, ${error.reason}`) : error;
  }
}

/** A list among the relations is a list of more in Magma, but in GAP the two sides of one. */
function quotientOf(group: FreeGroup, relations: List, isGap: boolean): ParsedGroup {
  const relatorsIn = (item: Value): FreeWord[] => {
    if (!(item instanceof List)) return relatorsOf(wordsOf(group, item).sides);
    return isGap ? relatorsOf(item.map((side) => wordOf(group, side))) : gathered(item, relatorsIn);
  };
  return {
    kind: "group",
    presented: { names: group.names, relators: gathered(relations, relatorsIn), isPolycyclic: false },
  };
}

function subgroupOf(degree: number, generators: List | undefined): ParsedGroup {
  const flat = (item: Value): Perm[] =>
    item instanceof List && !isInteger(item.first()) ? gathered(item, flat) : [within(degree, asPerm(item, true))];
  return generatedBy(gathered(asList(generators, "permutations"), flat));
}

function generatedBy(generators: readonly Perm[]): ParsedGroup {
  return { kind: "group", permutations: { generators: generators.map(({ moves }) => moves) } };
}

function onWords(left: Words, operator: Operator, right: Value): Value | undefined {
  const { group } = left;
  const depth = Math.max(left.depth, right instanceof Words ? right.depth : 0) + 1;
  if (operator === "=") return new Words(group, [...left.sides, ...wordsOf(group, right).sides], depth - 1);
  const x = wordOf(group, left);
  if (operator === "^" && isInteger(right)) return new Words(group, [powerOf(x, BigInt(right))], depth);
  if (operator === "^") return new Words(group, [{ kind: "conjugate", left: x, right: wordOf(group, right) }], depth);
  if (operator !== "*" && operator !== "/") return undefined;
  const y = operator === "*" ? wordOf(group, right) : powerOf(wordOf(group, right), -1n);
  // A long product stays shallow, unless it is made of long products.
  const factors = typeof x !== "number" && x.kind === "product" && x.factors.length < 256 ? x.factors : undefined;
  const added = right instanceof Words ? right.depth + 2 : 1;
  return new Words(group, [productOf(...(factors ?? [x]), y)], Math.max(factors ? left.depth : depth, added));
}

function onPermutations(left: Perm, operator: Operator, right: Value): Value | undefined {
  if (!["*", "/", "^"].includes(operator)) return undefined;
  const isPower = operator === "^" && isInteger(right);
  const { labels, permutations } = onCommonPoints([left.moves, isPower ? left.moves : asPerm(right).moves]);
  const [[x, y], group] = [permutations, symmetricGroup(labels.length)];
  const factors = operator === "*" ? [x, y] : operator === "/" ? [x, group.inverse(y)] : [group.inverse(y), x, y];
  const result = isPower ? power(group, x, BigInt(right)) : factors.reduce(group.multiply);
  return new Perm(new Map(labels.map((label, point) => [label, labels[result[point]]])));
}

function commutatorOf([first, ...others]: readonly Value[]): Value {
  return others.reduce((x, y) => {
    if (x instanceof Perm)
      return onPermutations(asPerm(onPermutations(x, "^", -1)), "*", asPerm(onPermutations(x, "^", y))) ?? x;
    if (!(x instanceof Words) || !(y instanceof Words)) return unexpected(x instanceof Words ? y : x, "a word");
    const [left, right] = [x, y].map((word) => wordOf(x.group, word));
    return new Words(x.group, [{ kind: "commutator", left, right }], Math.max(x.depth, y.depth) + 1);
  }, first ?? unexpected(first, "a word"));
}

function wordsOf(group: FreeGroup, value: Value): Words {
  if (value === 1) return new Words(group, [productOf()]);
  if (!(value instanceof Words)) return unexpected(value, "a word in the free group");
  return value.group === group ? value : fail("this word belongs to another free group");
}

function wordOf(group: FreeGroup, value: Value): FreeWord {
  const { sides } = wordsOf(group, value);
  return sides.length === 1 ? sides[0] : fail("expected a word, but found a relation");
}

function asFree(value: Value | undefined): FreeGroup {
  return value instanceof FreeGroup ? value : unexpected(value, "a free group");
}

function asPerm(value: Value | undefined, orImages = false): Perm {
  if (orImages && value instanceof List) return new Perm(movesTo(value.map(asNatural)));
  return value instanceof Perm ? value : unexpected(value, "a permutation");
}

function within(degree: number, perm: Perm): Perm {
  for (const point of perm.moves.keys()) if (point > degree) fail(`the point ${point} is above the degree ${degree}`);
  return perm;
}

function gathered<T>(list: List, read: (item: Value) => T[]): T[] {
  const parts = list.map(read);
  return parts.flat();
}

function listOf(items: readonly Value[], { start }: Call, { source }: Context): List {
  return new List(items, items.length, source, start);
}

function fail(reason: string): never {
  throw new InputError(reason);
}
