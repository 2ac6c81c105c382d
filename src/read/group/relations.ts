// Generators and relations, as between the brackets of < a, b | a^8, b^2 = a^4, a^b = a^-1 >.
import { type FinitePresentation, type FreeWord, powerOf, productOf } from "../../group/free-word.js";
import { checkIntegerDigits } from "../../run/limits.js";
import type { Scanner } from "../text/scanner.js";
import { excerpt } from "../text/source.js";

const MAX_NAMES = 1024;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const IDENTITIES = ["e", "id", "Id"];

/** The value of a name that stands for an integer, such as the p of a^p. */
export type Integers = (name: string) => bigint | undefined;

/** The relators of a = b = c. If one side is 1, each other side is a relator. */
export function relatorsOf(sides: readonly FreeWord[]): FreeWord[] {
  const others = sides.filter((side) => typeof side === "number" || side.kind !== "product" || side.factors.length > 0);
  if (sides.length === 1 || others.length < sides.length) return others;
  return sides.slice(0, -1).map((side) => productOf(side, powerOf(sides[sides.length - 1], -1n)));
}

export function checkNames(names: readonly string[], fail: (reason: string) => never): void {
  if (names.length > MAX_NAMES) fail(`the number of generators is above the limit of ${MAX_NAMES}`);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated !== undefined) fail(`the generator ${excerpt(repeated)} is listed twice`);
}

export class RelationParser {
  /** Whether the group could depend on the convention for commutators and conjugates. */
  usesConvention = false;
  private readonly scanner: Scanner;
  private readonly integers: Integers;
  private readonly names: string[];

  constructor(scanner: Scanner, integers: Integers, names: readonly string[] = []) {
    this.scanner = scanner;
    this.integers = integers;
    this.names = [...names];
  }

  /** From the first generator to the last relation. */
  presentation(): FinitePresentation {
    const { scanner, names } = this;
    do {
      if (!scanner.is("name")) scanner.expected("the name of a generator");
      names.push(scanner.text);
      checkNames(names, (reason) => scanner.fail(reason));
      scanner.advance();
    } while (scanner.accept(","));
    if (!scanner.at(">") && !["|", ":", ";"].some((bar) => scanner.accept(bar))) scanner.expected('"," or "|"');
    return { names, relators: scanner.at(">") ? [] : this.relators() };
  }

  relators(): FreeWord[] {
    const { scanner } = this;
    const relators: FreeWord[] = [];
    do {
      const sides = [this.product()];
      while (scanner.accept("=")) sides.push(this.product());
      for (const relator of relatorsOf(sides)) {
        relators.push(relator);
        const isBare = typeof relator !== "number" && "left" in relator && relator.kind === "commutator";
        this.usesConvention ||= (isBare ? [relator.left, relator.right] : [relator]).some(hasConjugation);
      }
    } while ((scanner.accept(",") || scanner.accept(";")) && !scanner.at(">"));
    return relators;
  }

  private product(): FreeWord {
    const { scanner } = this;
    const factors = this.factor();
    for (;;) {
      if (scanner.accept("/")) factors.push(powerOf(this.single(this.factor()), -1n));
      else if (scanner.accept("*") || scanner.is("name") || this.atBracket()) {
        this.refuseLineBreak();
        for (const factor of this.factor()) factors.push(factor);
      } else return factors.length === 1 ? factors[0] : { kind: "product", factors };
    }
  }

  /** A relation on a line of its own, with no comma before it, must not pass for more factors of the last. */
  private refuseLineBreak(): void {
    const { source, mark, start } = this.scanner;
    if (source.text[mark - 1] !== "*" && source.text.slice(mark, start).includes("\n")) {
      this.scanner.fail('put "," between relations, or "*" between factors, at the end of a line');
    }
  }

  /** Generators that are written together, as in ab^2, are several factors. An exponent belongs to the last. */
  private factor(): FreeWord[] {
    const { scanner } = this;
    const words = this.atom();
    if (!this.atExponent()) return words;
    const base = words.pop() ?? productOf();
    const raised = scanner.advance().slice(1);
    const exponent = raised === "" ? this.exponent() : this.valueOfRaised(raised);
    if (this.atExponent()) scanner.fail("put brackets around the first power or conjugate");
    const isPower = typeof exponent === "bigint";
    return [...words, isPower ? powerOf(base, exponent) : { kind: "conjugate", left: base, right: exponent }];
  }

  private atom(): FreeWord[] {
    const { scanner } = this;
    if (scanner.is("number") && scanner.text === "1" && scanner.advance()) return [];
    if (scanner.is("name")) {
      const words = this.generatorsIn(scanner.text);
      const isCall = scanner.advance() === "Id" && scanner.accept("(");
      if (isCall && scanner.advance()) scanner.expect(")");
      return words;
    }
    if (!this.atBracket()) scanner.expected("a word in the generators");
    const { start } = scanner;
    const opener = scanner.advance();
    const entries = [scanner.nested(() => this.product())];
    while (opener !== "{" && scanner.accept(",")) {
      if (entries.push(scanner.nested(() => this.product())) > 256) scanner.fail("this commutator is too long", start);
    }
    scanner.expect(CLOSERS[opener]);
    return [entries.reduce((left, right) => ({ kind: "commutator", left, right }))];
  }

  /** The only way to read a name as generators in a row. */
  private generatorsIn(text: string): number[] {
    const { names, scanner } = this;
    if (names.includes(text)) return [names.indexOf(text)];
    if (IDENTITIES.includes(text)) return [];
    // Up to two readings of each ending of the text.
    const readings: number[][][] = [];
    readings[text.length] = [[]];
    for (let at = text.length - 1; at >= 0; at--) {
      readings[at] = names
        .flatMap((name, g) => (text.startsWith(name, at) ? readings[at + name.length].map((rest) => [g, ...rest]) : []))
        .slice(0, 2);
    }
    if (readings[0].length === 1) return readings[0][0];
    const fault =
      readings[0].length === 0 ? "is not a generator" : 'can be read in two ways; put "*" between generators';
    return scanner.fail(`${excerpt(text)} ${fault}`);
  }

  private exponent(): bigint | FreeWord {
    const { scanner } = this;
    const { mark } = scanner;
    while (this.atBracket() && !scanner.at("[")) scanner.advance();
    const isWord = scanner.at("[") || (scanner.is("name") && this.names.some((name) => scanner.text.startsWith(name)));
    const isInteger = !isWord || (!this.names.includes(scanner.text) && this.integers(scanner.text) !== undefined);
    scanner.seek(mark);
    return isInteger ? this.integerPower() : this.single(this.atom());
  }

  private single(words: readonly FreeWord[]): FreeWord {
    if (words.length > 1)
      this.scanner.fail("put brackets around the generators that belong together", this.scanner.mark);
    return productOf(...words);
  }

  private integerSum(): bigint {
    const { scanner } = this;
    let sum = this.integerProduct();
    while (scanner.at("+") || scanner.at("-")) sum += (scanner.advance() === "+" ? 1n : -1n) * this.integerProduct();
    return sum;
  }

  private integerProduct(): bigint {
    const { scanner } = this;
    let product = this.integerPower();
    while (scanner.accept("*") || scanner.is("name") || scanner.at("(")) {
      product *= this.integerPower();
      scanner.source.within(scanner.start, () => checkIntegerDigits(String(product).length));
    }
    return product;
  }

  private integerPower(): bigint {
    const { scanner } = this;
    if (scanner.accept("-")) return -scanner.nested(() => this.integerPower());
    const base = this.integerAtom();
    if (!this.atExponent()) return base;
    const { start } = scanner;
    const raised = scanner.advance().slice(1);
    const exponent = raised === "" ? scanner.nested(() => this.integerPower()) : this.valueOfRaised(raised);
    if (exponent < 0n) scanner.fail("an exponent must be an integer", start);
    scanner.source.within(start, () => checkIntegerDigits(String(base).length * Number(exponent)));
    return base ** exponent;
  }

  private integerAtom(): bigint {
    const { scanner } = this;
    if (scanner.is("name")) {
      const name = scanner.text.slice(0, 40);
      if (this.names.includes(name)) scanner.fail(`expected an integer, but ${name} is a generator; use more brackets`);
      const value = this.valueOfName(scanner.text);
      scanner.advance();
      return value;
    }
    if (!this.atBracket()) return BigInt(scanner.integer());
    const opener = scanner.advance();
    const value = scanner.nested(() => this.integerSum());
    scanner.expect(CLOSERS[opener]);
    return value;
  }

  private valueOfRaised(text: string): bigint {
    return /\d/.test(text) ? BigInt(text) : this.valueOfName(text);
  }

  private valueOfName(text: string): bigint {
    const name = text.slice(0, 40);
    return (
      this.integers(text) ??
      this.scanner.fail(`${name} has no value; assign one in a script, or else use --set ${name}=…`)
    );
  }

  private atBracket(): boolean {
    return this.scanner.is("symbol") && Object.hasOwn(CLOSERS, this.scanner.text);
  }

  private atExponent(): boolean {
    return this.scanner.is("symbol") && this.scanner.text.startsWith("^");
  }
}

function hasConjugation(word: FreeWord): boolean {
  if (typeof word === "number") return false;
  if (word.kind === "product") return word.factors.some(hasConjugation);
  return word.kind !== "power" || hasConjugation(word.base);
}
