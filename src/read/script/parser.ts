// The expressions of GAP and Magma that describe data. Nothing is run: there are no loops, conditions or functions, and
// a name can only be one of the fixed constructors or stand for an earlier value.
import { Field } from "../../field/field.js";
import { checkDimension } from "../../run/limits.js";
import { NOT_RUN } from "../text/skipped.js";
import type { Source } from "../text/source.js";
import type { Operator } from "./dialect.js";
import { rangeOf } from "./ranges.js";
import { type Arithmetic, combine, isInteger, isScalar, negate, raise, residue, type Scalar } from "./scalars.js";
import { ScriptScanner } from "./scanner.js";
import { asBigInt, asScalar, type Call, hasKind, List, Special, Unknown, unexpected, type Value } from "./values.js";

export interface Scope {
  lookUp(variable: string): Value | undefined;
  /** Whether `Name(…)` is known, or `Name< … >` if the name ends with "<". */
  knows(name: string): boolean;
  /** A long list is parsed more than once, and its calls are then made again. */
  call(call: Call, insideList: boolean): Value;
  /** What the dialect makes of an operator, if anything. */
  operate(left: Value, operator: Operator, right: Value, start: number): Value | undefined;
  tuples(tuples: readonly (readonly Value[])[]): Value | undefined;
  /** Reads what is between the brackets of `Name< … >`, if that has a syntax of its own. */
  presentation(name: string, scanner: ScriptScanner, start: number): Value | undefined;
  /** The value times a scalar. */
  scale(value: Value, factor: Scalar): Value;
  warn(warning: string): void;
}

/** A list of more characters than this is not kept. */
const LONG_LIST = 2 ** 20;
/** The optional parameters that choose only how a system stores or checks an object. */
const IDLE_PARAMETERS = ["Rep", "Check", "ExponentLimit", "Optimize", "Sparse", "Global", "IsLieAlgebra"];
const UNIVERSE = /\w+\s*(?:\((?:[^()|]|\([^()|]{0,40}\)){0,80}\)\s*)?\|/y;

export class Parser {
  readonly scanner: ScriptScanner;
  private readonly scope: Scope;
  /** Inside a list, the values of the variables that it uses, as they were when it was first parsed. */
  private captured: Map<string, Value> | undefined;

  constructor(source: Source, offset: number, scope: Scope, captured?: Map<string, Value>) {
    this.scanner = new ScriptScanner(source);
    this.scanner.seek(offset);
    this.scope = scope;
    this.captured = captured;
  }

  expression(): Value {
    let value = this.product();
    while (this.scanner.at("+") || this.scanner.at("-")) value = this.operation(value, () => this.product());
    while (value instanceof Special && this.scanner.at("=")) value = this.operation(value, () => this.product());
    return value;
  }

  private product(): Value {
    let value = this.signed();
    while (this.scanner.at("*") || this.scanner.at("/") || this.atWord("mod")) {
      value = this.operation(value, () => this.signed());
    }
    return value;
  }

  private operation(left: Value, operand: () => Value): Value {
    const { source, start } = this.scanner;
    const operator = this.scanner.advance() as Arithmetic | "mod";
    const right = operand();
    return source.within(start, () => {
      const result = isScalar(left) && isScalar(right) ? undefined : this.scope.operate(left, operator, right, start);
      if (result !== undefined) return result;
      if (operator === "mod") return residue(asBigInt(left), asBigInt(right));
      if (operator === "*" && !isScalar(left)) return this.scope.scale(left, asScalar(right));
      if (operator === "*" && !isScalar(right)) return this.scope.scale(right, asScalar(left));
      return combine(asScalar(left), operator, asScalar(right));
    });
  }

  private signed(): Value {
    const { scanner } = this;
    const { start } = scanner;
    if (!scanner.accept("-")) return this.power();
    const value = scanner.nested(() => this.signed());
    return scanner.source.within(start, () =>
      isScalar(value) ? negate(value) : (this.scope.operate(-1, "*", value, start) ?? this.scope.scale(value, -1)),
    );
  }

  private power(): Value {
    const { scanner } = this;
    const base = this.coercion();
    const { start } = scanner;
    if (!scanner.accept("^")) return base;
    const exponent = scanner.nested(() => this.signed());
    return scanner.source.within(
      start,
      () =>
        this.scope.operate(base, "^", exponent, start) ??
        raise(asScalar(base), isInteger(exponent) ? exponent : unexpected(exponent, "an integer as the exponent")),
    );
  }

  /** `K.1` and `K!x`. */
  private coercion(): Value {
    const { scanner } = this;
    const value = this.atom();
    const { start } = scanner;
    if (typeof value === "object" && scanner.accept(".")) {
      const index = scanner.integer();
      return scanner.source.within(start, () => this.operate(value, ".", index));
    }
    if (!scanner.accept("!")) return value;
    const operand = scanner.nested(() => (scanner.at("-") ? this.signed() : this.coercion()));
    return scanner.source.within(start, () => this.operate(value, "!", operand));
  }

  private operate(left: Value, operator: Operator, right: Value): Value {
    return (
      this.scope.operate(left, operator, right, this.scanner.start) ??
      unexpected(left, `a field or an algebra before "${operator}"`)
    );
  }

  private atom(): Value {
    const { scanner } = this;
    if (scanner.is("number")) return scanner.integer();
    if (scanner.is("name")) return this.indexed(this.named());
    if (scanner.is("string")) return scanner.advance();
    if (scanner.accept("[") || scanner.accept("\\[")) {
      return scanner.nested(() => this.list(scanner.accept("*") ? "*]" : "]"));
    }
    if (scanner.accept("<")) return scanner.nested(() => this.list(">"));
    if (!scanner.at("(")) scanner.expected("a value");
    const { start } = scanner;
    const tuples = [this.tuple()];
    if (tuples[0].length === 1) return tuples[0][0];
    while (scanner.at("(")) tuples.push(this.tuple());
    return scanner.source.within(start, () => this.scope.tuples(tuples)) ?? scanner.fail("expected a value", start);
  }

  private tuple(): Value[] {
    const { scanner } = this;
    const items: Value[] = [];
    scanner.expect("(");
    while (!scanner.accept(")")) {
      if (items.length > 0 && !scanner.accept(",")) scanner.expect(")");
      items.push(scanner.nested(() => this.expression()));
    }
    return items;
  }

  /** `generators[2]`. */
  private indexed(value: Value): Value {
    const { scanner } = this;
    if (!(value instanceof List && scanner.at("[") && value.first() instanceof Special) || !scanner.accept("["))
      return value;
    const item = value.map((x) => x)[Number(scanner.integer()) - 1];
    if (!(item instanceof Special) || item.isMutable) scanner.fail("this item cannot be taken from the list");
    scanner.expect("]");
    return item;
  }

  private named(): Value {
    const { scanner, scope, captured } = this;
    const { start } = scanner;
    const word = scanner.advance();
    if (!scanner.at("(") && !scanner.at("<")) {
      const value = captured?.get(word) ?? scope.lookUp(word);
      if (value === undefined) return scanner.fail(`${word.slice(0, 40)} has no value here; ${NOT_RUN}`, start);
      if (value instanceof Unknown) scanner.fail(`${word.slice(0, 40)} is ${value.what}; ${NOT_RUN}`, start);
      captured?.set(word, value);
      return value;
    }
    const [name, close] = scanner.advance() === "<" ? [`${word}<`, ">"] : [word, ")"];
    const presented = scope.presentation(name, scanner, start);
    if (presented) return presented;
    if (!scope.knows(name)) {
      scanner.fail(`${word.slice(0, 40)} is not one of the constructors that are read; ${NOT_RUN}`, start);
    }
    const args = scanner.nested(() => this.arguments(close));
    const more = scanner.at("|") ? scanner.nested(() => this.afterBar(close)) : undefined;
    if (scanner.accept(":")) this.skipParameters();
    scanner.expect(close);
    return scanner.source.within(start, () => scope.call({ name, start, args, more }, captured !== undefined));
  }

  private arguments(close: string): Value[] {
    const { scanner } = this;
    const args: Value[] = [];
    if (scanner.at(close) || scanner.at(":")) return args;
    do {
      // Only the names of a basis, after a field and a table, make a call this long.
      if (args.length > 4) scanner.source.within(scanner.start, () => checkDimension(args.length - 2));
      args.push(this.expression());
    } while (scanner.accept(","));
    return args;
  }

  private afterBar(close: string): List {
    const { scanner } = this;
    scanner.advance();
    const { mark } = scanner;
    const items = scanner.at(close) ? [] : [this.expression()];
    while (scanner.accept(",")) items.push(this.expression());
    return new List(items, items.length, scanner.source, mark);
  }

  /** Magma's `: Rep := "Sparse", Check := false`, and GAP's options. */
  private skipParameters(): void {
    const { scanner } = this;
    do {
      if (!scanner.is("name")) scanner.expected("the name of a parameter");
      const name = scanner.advance();
      if (!IDLE_PARAMETERS.includes(name)) this.scope.warn(`the optional parameter ${name.slice(0, 40)} was ignored`);
      if (scanner.accept(":=")) scanner.nested(() => this.expression());
    } while (scanner.accept(","));
  }

  private list(close: string): List {
    const { scanner, scope } = this;
    const outer = this.captured;
    const captured = outer ?? new Map<string, Value>();
    this.captured = captured;
    const { mark } = scanner;
    const items: Value[] = [];
    let length = 0;
    try {
      const universe = this.universe();
      for (let more = !scanner.accept(close); more; more = this.hasNext(close)) {
        const item = this.item(universe);
        if (length++ < 2 || scanner.start - mark <= LONG_LIST) items.push(item);
        if (length <= 2 && close === "]" && scanner.at("..")) return this.range(items, mark);
      }
    } finally {
      this.captured = outer;
    }
    if (items.length === length) return new List(items.slice(), length, scanner.source, mark);
    const again = (): Iterator<Value> => new Parser(scanner.source, mark, scope, captured).items(close);
    return new List({ [Symbol.iterator]: again }, length, scanner.source, mark);
  }

  private *items(close: string): Generator<Value> {
    const universe = this.universe();
    for (let more = !this.scanner.accept(close); more; more = this.hasNext(close)) yield this.item(universe);
  }

  /** Magma's `[K | 1, 2]` names the structure that holds its items. */
  private universe(): Value | undefined {
    const { scanner } = this;
    UNIVERSE.lastIndex = scanner.start;
    if (!scanner.is("name") || !UNIVERSE.test(scanner.source.text)) return undefined;
    const { start } = scanner;
    const universe = this.expression();
    scanner.expect("|");
    const isRing =
      universe instanceof Field || hasKind(universe, "matrix ring") || hasKind(universe, "characteristic 0");
    return isRing || universe instanceof Special
      ? universe
      : scanner.fail('only a ring may stand before "|" here', start);
  }

  private item(universe: Value | undefined): Value {
    const { source, start } = this.scanner;
    const item = this.expression();
    return universe === undefined ? item : source.within(start, () => this.operate(universe, "!", item));
  }

  private hasNext(close: string): boolean {
    const { scanner } = this;
    if (!scanner.accept(",") && !scanner.at(close)) scanner.expected(`"," or "${close}"`);
    return !scanner.accept(close);
  }

  private range([first, second]: readonly Value[], mark: number): List {
    const { scanner } = this;
    const { source, start } = scanner;
    scanner.advance();
    const last = this.expression();
    const by = second === undefined && this.atWord("by") && scanner.advance() ? this.expression() : 1;
    scanner.expect("]");
    return source.within(start, () => {
      const items = rangeOf(first, last, second === undefined ? by : combine(asScalar(second), "-", asScalar(first)));
      return new List(items, items.length, source, mark);
    });
  }

  private atWord(word: string): boolean {
    return this.scanner.is("name") && this.scanner.text === word;
  }
}
