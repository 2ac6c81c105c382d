// The expressions of a worksheet. Nothing is run: a name is an earlier value, a field, or one of the fixed functions.
import { Field } from "../../field/field.js";
import { checkIntegerDigits } from "../../run/limits.js";
import { DECIMAL, fieldOfOrder, primeField } from "../elements.js";
import { Ideal, Ring, RingElement } from "../quotient/values.js";
import { isScalar } from "../script/scalars.js";
import { SUPERSCRIPTS } from "../text/scanner.js";
import { NOT_RUN } from "../text/skipped.js";
import { Source } from "../text/source.js";
import { CONSTANT_FUNCTIONS } from "./constants.js";
import { nameGenerator, natural, RING_FUNCTIONS } from "./functions.js";
import { type Operator, operate } from "./operators.js";
import { WorksheetScanner } from "./scanner.js";
import { Dictionary, isList, OpenField, type Sheet, type Value } from "./sheet.js";
import { addVariables } from "./variables.js";

export const FUNCTIONS = new Map(Object.entries({ ...RING_FUNCTIONS, ...CONSTANT_FUNCTIONS }));

const CONSTANTS = new Map<string, Value>([
  ["True", true],
  ["False", false],
  ...["QQ", "ZZ", "Q", "C", "CC", "RR", "QQbar"].map((name) => [name, new OpenField(true)] as const),
  ...["k", "K", "kk", "F", "Bbbk", "F_q", "F_p"].map((name) => [name, new OpenField(false)] as const),
]);
/** Singular's `3x2y`, which is one token: `2xy^2` is (2xy)². */
const SHORT_MONOMIAL = /(?:\d+(?:\/\d+)?)?(?:[A-Za-z]\d*)+(?![\w(])/y;
const KEYWORD = /[A-Za-z_]\w*\s*(?:=>|=(?!=))/y;
const MAX_FACTOR_LENGTH = 12;

export class Parser {
  readonly scanner: WorksheetScanner;
  private readonly sheet: Sheet;

  constructor(scanner: WorksheetScanner, sheet: Sheet) {
    this.scanner = scanner;
    this.sheet = sheet;
  }

  expression(): Value {
    const { scanner } = this;
    const { start } = scanner;
    let value = this.product();
    for (let terms = 1; scanner.at("+") || scanner.at("-"); terms++) {
      const wasPolynomial = value instanceof RingElement;
      value = this.operation(value, () => this.product());
      // In print, (f) + (g) + I is a sum of three ideals, and not (f + g) + I.
      if (scanner.system === "plain" && terms > 1 && wasPolynomial && value instanceof Ideal) {
        scanner.fail("this sum may give one generator or several; list them with commas, as in (f, g) + I", start);
      }
    }
    return value;
  }

  private product(): Value {
    const { scanner } = this;
    let value = this.signed();
    for (let isDivided = false; ; ) {
      const { start } = scanner;
      if (scanner.at("*") || scanner.at("/")) {
        isDivided = scanner.at("/");
        value = this.operation(value, () => this.signed());
      } else if (scanner.system === "plain" && (scanner.is("name") || scanner.at("(") || scanner.at("\\frac"))) {
        if (scanner.atCondition()) return value;
        const factor = this.power();
        if (isDivided && isScalar(factor))
          scanner.fail("this may be inside or outside the denominator; add brackets", start);
        [value, isDivided] = [this.operate(value, "*", factor, start), false];
      } else return value;
    }
  }

  private operation(left: Value, operand: () => Value): Value {
    const { scanner } = this;
    const { start } = scanner;
    const operator = scanner.advance() as Operator;
    while (scanner.accept("\n"));
    return this.operate(left, operator, operand(), start);
  }

  private operate(left: Value, operator: Operator, right: Value, start: number): Value {
    return this.scanner.source.within(start, () => operate(left, operator, right, start, this.sheet));
  }

  private signed(): Value {
    const { scanner } = this;
    const { start } = scanner;
    if (scanner.accept("+")) return scanner.nested(() => this.signed());
    if (!scanner.accept("-")) return this.power();
    const value = scanner.nested(() => this.signed());
    return this.operate(-1, "*", value, start);
  }

  private power(): Value {
    const { scanner } = this;
    const base = this.postfix();
    const { start } = scanner;
    if (scanner.is("symbol") && SUPERSCRIPTS.includes(scanner.text[0])) {
      return this.operate(base, "^", Number(scanner.advance().slice(0, 15).normalize("NFKC")), start);
    }
    if (!scanner.accept("^")) return base;
    const exponent = scanner.at("{") ? this.braced() : scanner.nested(() => this.signed());
    return this.operate(base, "^", exponent, start);
  }

  private braced(): Value {
    if (!this.scanner.at("{")) this.scanner.expected('"{"');
    return this.scanner.inBrackets("}", () => this.expression());
  }

  /** `K[x, y]` and `R.ideal(…)`. */
  private postfix(): Value {
    const { scanner } = this;
    let value = this.atom();
    while (true) {
      if (scanner.at("[") && (value instanceof Field || value instanceof OpenField)) value = this.ring(value);
      else if (scanner.system === "Sage" && scanner.accept(".")) value = this.call([value]);
      else return value;
    }
  }

  private atom(): Value {
    const { scanner } = this;
    const { start } = scanner;
    const short = scanner.system === "Singular" ? this.shortMonomial() : undefined;
    if (short !== undefined) return short;
    if (scanner.is("number")) {
      if (scanner.match(/\d+\.\d/y)) scanner.fail(DECIMAL);
      return scanner.integer();
    }
    if (scanner.is("string")) return scanner.advance();
    if (scanner.is("name")) return this.named();
    if (scanner.accept("\\frac")) return this.operate(this.braced(), "/", this.braced(), start);
    if (scanner.at("{")) return this.dictionaryOrList();
    const close = scanner.is("symbol") ? { "(": ")", "[": "]", "<": ">" }[scanner.text] : undefined;
    if (!close) return scanner.expected("a value");
    const items = scanner.items(close, () => this.relations()).flat();
    const isGroup =
      close === ")" &&
      items.length === 1 &&
      !/,\s*\)$/.test(scanner.source.text.slice(Math.max(0, scanner.mark - 9), scanner.mark));
    return isGroup ? items[0] : items;
  }

  /** One item of a list. In print, `x^2 = y^3 = 0` gives the generators x² - y³ and y³. */
  private relations(): Value[] {
    const { scanner } = this;
    const { start } = scanner;
    const sides = [this.expression()];
    while (scanner.system === "plain" && scanner.accept("=")) sides.push(this.expression());
    return sides.length === 1 ? sides : sides.slice(1).map((side, n) => this.operate(sides[n], "-", side, start));
  }

  private dictionaryOrList(): Value {
    const { scanner } = this;
    if (scanner.system !== "Sage") return scanner.items("}", () => this.expression());
    return new Dictionary(
      scanner.items("}", () => {
        const key = this.expression();
        scanner.expect(":");
        return [key, this.expression()] as const;
      }),
    );
  }

  private named(): Value {
    const { scanner, sheet } = this;
    const { start, text: name } = scanner;
    const indexed = scanner.match(/\w+\(\d+\)/y) ?? "";
    const spelling = sheet.variables.has(indexed) ? indexed : scanner.source.text.slice(start, scanner.end);
    const value = this.lookUp(spelling);
    if (value === undefined) return FUNCTIONS.has(name) ? this.call([]) : (this.field() ?? this.firstFactor(spelling));
    scanner.seek(start + spelling.length);
    return value ?? scanner.fail(`${name} is the result of a statement that was skipped; ${NOT_RUN}`, start);
  }

  private lookUp(spelling: string): Value | undefined {
    const name = this.scanner.standard(spelling);
    const { variables } = this.sheet;
    return variables.has(name) ? variables.get(name) : this.sheet.parameter(name);
  }

  /** A name that stands for a field or a constant unless the file gives it another value. */
  private field(): Value | undefined {
    const { scanner, sheet } = this;
    const { start, text: name } = scanner;
    const residues = /^ZZ?$/.test(name) && scanner.match(/ *\/ *[\w(]/y, scanner.end);
    const order = /^(?:(F|GF)|Z)(?:(\d{1,9})|_\{(\d{1,9})\^\{?(\d{1,3})\}?\})$/.exec(name);
    const isMaximal = name === "m" && scanner.system === "plain" && sheet.ring;
    if (!residues && !order && !isMaximal && !CONSTANTS.has(name)) return undefined;
    scanner.advance();
    return scanner.source.within(start, () => {
      if (isMaximal) return sheet.ideal(isMaximal.variables);
      if (order)
        return order[1]
          ? fieldOfOrder(Number(order[2] ?? order[3]), Number(order[4] ?? 1))
          : primeField(Number(order[2] ?? 0));
      if (!residues) return CONSTANTS.get(name);
      scanner.advance();
      const field = primeField(natural(scanner.nested(() => this.atom())));
      if (scanner.atWord("Z")) scanner.advance();
      return field;
    });
  }

  /** In print `xy` is a product, of which this reads the first factor. */
  private firstFactor(spelling: string): Value {
    const { scanner } = this;
    const { start, text: name } = scanner;
    for (let cut = Math.min(spelling.length - 1, MAX_FACTOR_LENGTH); cut > 0 && scanner.system === "plain"; cut--) {
      const value =
        /\p{L}/u.test(spelling[cut]) && spelling[0] !== "\\" ? this.lookUp(spelling.slice(0, cut)) : undefined;
      if (!(value instanceof RingElement || isScalar(value))) continue;
      scanner.seek(start + cut);
      return value;
    }
    const isCall = name.length > 4 || (scanner.source.text[scanner.end] === "(" && name.length > 2);
    return scanner.fail(
      isCall
        ? `${name} is not one of the functions that are read; ${NOT_RUN}`
        : `${name} has no value here; a parameter needs one from --set`,
    );
  }

  private shortMonomial(): Value | undefined {
    const { scanner } = this;
    const { start } = scanner;
    const token = scanner.match(SHORT_MONOMIAL);
    if (!token || this.sheet.variables.has(token)) return undefined;
    const [, numerator = "1", denominator = "1", letters] = /^(\d+)?(?:\/(\d+))?(.*)/.exec(token) as string[];
    const powers = [...letters.matchAll(/(\D)(\d*)/g)].map(
      ([, letter, digits]) => [this.lookUp(letter), Number(digits || 1)] as const,
    );
    if (!powers.every(([base]) => base instanceof RingElement || isScalar(base))) return undefined;
    scanner.seek(start + token.length);
    scanner.source.within(start, () => checkIntegerDigits(Math.max(numerator.length, denominator.length)));
    const coefficient = this.operate(BigInt(numerator), "/", BigInt(denominator), start);
    return powers.reduce<Value>(
      (product, [base, e]) => this.operate(product, "*", this.operate(base as Value, "^", e, start), start),
      coefficient,
    );
  }

  /** Macaulay2 needs no brackets around one argument, and reads `ideal "x2, xy"` as Singular does. */
  private call(receiver: readonly Value[]): Value {
    const { scanner, sheet } = this;
    const { start } = scanner;
    const name = scanner.advance();
    const apply =
      FUNCTIONS.get(name) ?? scanner.fail(`${name} is not one of the functions that are read; ${NOT_RUN}`, start);
    const args = [...receiver];
    const keywords = new Map<string, Value>();
    if (scanner.at("(")) scanner.items(")", () => this.keyword(keywords) || args.push(this.expression()));
    else if (scanner.system !== "plain") scanner.expected('"("');
    else args.push(scanner.is("string") ? this.shortList() : scanner.nested(() => this.atom()));
    const value = scanner.source.within(start, () => apply({ start, args, keywords }, sheet));
    const isUnnamed = value instanceof Field && value.degree > 1 && scanner.system === "plain" && keywords.size === 0;
    if (isUnnamed && sheet.parameter("a") === undefined && !sheet.variables.has("a")) {
      nameGenerator(value, "a", sheet);
    }
    return value;
  }

  private shortList(): Value {
    const { start, source } = this.scanner;
    const scanner = new WorksheetScanner(
      new Source(`[${this.scanner.advance()}]`, source.place(start).line, [], source.place(start).column),
    );
    scanner.system = "Singular";
    scanner.seek(0);
    const list = new Parser(scanner, this.sheet).expression();
    return scanner.is("end") ? list : scanner.expected("the end of the string");
  }

  /** Reads `name = value` or Macaulay2's `Name => value`, if that is here. */
  private keyword(keywords: Map<string, Value>): boolean {
    const { scanner } = this;
    if (!scanner.match(KEYWORD)?.endsWith(scanner.system === "Sage" ? "=" : ">")) return false;
    const key = scanner.advance();
    scanner.advance();
    const isWord = scanner.is("name") && (key === "Variable" || key === "MonomialOrder");
    keywords.set(key, isWord ? scanner.advance() : this.expression());
    return true;
  }

  /** The brackets after a field. Two pairs of them mean power series. */
  private ring(field: Value): Ring {
    const { scanner, sheet } = this;
    const { start } = scanner;
    const names: string[] = [];
    const keywords = new Map<string, Value>();
    const list = (): unknown => scanner.items("]", () => this.keyword(keywords) || addVariables(scanner, names));
    const isLocal = scanner.match(/\[ *\[/y) !== undefined;
    if (isLocal) scanner.inBrackets("]", list);
    else list();
    const other = [...keywords.keys()].find((key) => key !== "Degrees" && key !== "MonomialOrder");
    if (other) scanner.fail(`the option ${other} is not read`, start);
    return scanner.source.within(start, () => {
      const degrees = keywords.get("Degrees");
      const weights = degrees === undefined ? undefined : (isList(degrees) ? degrees : [degrees]).map(natural);
      return sheet.enter(
        new Ring(sheet.fieldOf(field), names.length > 0 ? names : (sheet.generators ?? []), weights, isLocal),
      );
    });
  }
}
