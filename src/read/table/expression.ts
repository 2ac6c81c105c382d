// Linear combinations such as `x3 - (a + 1)/2 x4`, with their coefficients reduced as they are read.
import type { Field } from "../../field/field.js";
import { DECIMAL, divide, embed, fieldOfOrder, power } from "../elements.js";
import type { Parameters } from "../parameters.js";
import { addTerm, type SparseVector } from "../product-table.js";
import { type Integer, isDigit, remainder, SUPERSCRIPTS } from "../text/scanner.js";
import { excerpt } from "../text/source.js";
import type { TableScanner } from "./scanner.js";

/** What the numbers and parameters of one table mean. */
export interface Scalars {
  readonly field: Field;
  readonly parameters: Parameters;
  /** What an integer from p on means in a field that is not prime. */
  readonly integers?: "reduced" | "encoded";
}

/** A scalar or a vector. */
type Value = number | SparseVector;

const NUMBER_IN_BRACKETS = /\( *\d+ *\)(?![\w^(\\*/])/y;

/** Reads scalars. Each notation says what its vectors look like, and where one of its expressions stops. */
export class ExpressionReader {
  /** What may have been meant otherwise than it was read: the first instance of each kind. */
  private readonly doubts = new Map<string, string>();
  protected readonly scanner: TableScanner;
  protected readonly scalars: Scalars;
  protected readonly field: Field;

  constructor(scanner: TableScanner, scalars: Scalars) {
    this.scanner = scanner;
    this.scalars = scalars;
    this.field = scalars.field;
  }

  get warnings(): string[] {
    return [...this.doubts].map(([doubt, subject]) => `${subject} ${doubt}`);
  }

  scalar(): number {
    const { start } = this.scanner;
    const value = this.sum();
    return typeof value === "number" ? value : this.scanner.fail("expected a scalar, but found a vector", start);
  }

  vector(): SparseVector {
    const { start, text } = this.scanner;
    const value = this.sum();
    if (typeof value !== "number") return value;
    return value === 0 && text === "0"
      ? new Map()
      : this.scanner.fail("expected a combination of basis vectors, but found a scalar", start);
  }

  /** Notes a doubt about the text that starts here. */
  protected doubt(text: string, start: number, doubt: string): void {
    if (this.doubts.has(doubt)) return;
    this.doubts.set(doubt, `${excerpt(text.trim())} in line ${this.scanner.source.place(start).line}`);
  }

  /** Notes a doubt if something like `(2)` is here, which may be the number of an equation, or a spreadsheet's -2. */
  protected doubtNumberInBrackets(doubt: string): void {
    const { scanner } = this;
    NUMBER_IN_BRACKETS.lastIndex = scanner.start;
    const text = scanner.at("(") && NUMBER_IN_BRACKETS.exec(scanner.source.text)?.[0];
    if (text) this.doubt(text, scanner.start, doubt);
  }

  /** Reads one cell of a grid of numbers. */
  protected cell(): number {
    this.doubtNumberInBrackets("was taken as positive; write a negative number with a minus sign");
    return this.scalar();
  }

  /** Reads a vector, if one starts here. */
  protected basisVector(): SparseVector | undefined {
    return undefined;
  }

  /** Whether a sign here joins another term to the sum. */
  protected continuesSum(): boolean {
    return this.scanner.at("+") || this.scanner.at("-");
  }

  /** The same, where a line that starts with a sign continues the one above. */
  protected continuesOnNextLine(): boolean {
    const { scanner } = this;
    const { mark } = scanner;
    const wasBroken = scanner.at("\n");
    scanner.skipLineBreaks();
    if (scanner.at("+") || scanner.at("-")) return true;
    if (wasBroken) scanner.seek(mark);
    return false;
  }

  protected tensorProduct(_left: SparseVector, _right: SparseVector, start: number): SparseVector {
    return this.scanner.fail("a tensor product has no meaning here", start);
  }

  /** Whether a vector times 0 keeps its positions. */
  protected keepsZeros(): boolean {
    return false;
  }

  /** Whether a factor follows with no sign of multiplication. */
  protected continuesTerm(_hasVector: boolean): boolean {
    const { scanner } = this;
    return scanner.atName() || scanner.at("(") || scanner.at("{") || scanner.at("\\frac");
  }

  protected acceptTimes(): boolean {
    return this.scanner.accept("*");
  }

  /** The fault of a term with two vectors as factors, the first of which is spelt like this. */
  protected twoVectors(_first: string): string {
    return "two vectors are multiplied";
  }

  protected number(): number {
    const { scanner, field } = this;
    const { start } = scanner;
    const n = scanner.integer();
    if (scanner.at(".") && scanner.gap === "none" && isDigit(scanner.source.text.charCodeAt(scanner.end))) {
      scanner.fail(DECIMAL, start);
    }
    return this.element(n, start, field);
  }

  protected element(n: Integer, start: number, { p, q } = this.field): number {
    const { integers } = this.scalars;
    if (n < p || p === q || integers === "reduced") return remainder(n, p);
    if (integers === "encoded" && n < q) return Number(n);
    const reason = integers
      ? `${n} is not an element of GF(${q}), whose elements are 0 to ${q - 1}`
      : `${n} is ambiguous in GF(${q}): add the line "integers reduced" to take it modulo ${p}, or ` +
        `"integers encoded" for c0 + c1·${p} + … to mean c0 + c1·Z(${q}) + …`;
    return this.scanner.fail(reason, start);
  }

  private sum(): Value {
    const { scanner, field } = this;
    let sum = this.term();
    while (this.continuesSum()) {
      const { start } = scanner;
      const term = this.term();
      if (typeof sum === "number" && typeof term === "number") sum = field.add(sum, term);
      else if (typeof sum !== "number" && typeof term !== "number") {
        for (const [k, c] of term) addTerm(field, sum, k, c);
      } else scanner.fail("this adds a scalar to a vector; a parameter needs a value from --set", start);
    }
    return sum;
  }

  private term(): Value {
    const { scanner, field } = this;
    let coefficient = this.sign();
    let vector: SparseVector | undefined;
    let spelling = "";
    /** Whether a "⊗" still waits for its second vector. */
    let isTensor = false;
    for (
      let joint: string | undefined = "*", divided = false;
      joint !== undefined;
      joint = this.joint(vector !== undefined)
    ) {
      const { start, text } = scanner;
      if (joint === "⊗" && (!vector || isTensor)) scanner.fail('expected a vector before "⊗"', start);
      isTensor ||= joint === "⊗";
      if (vector && joint === "") this.doubtNumberInBrackets("was taken as a factor; remove it if it numbers the line");
      const factor = this.power();
      if (joint === "/") coefficient = this.quotient(coefficient, factor, start);
      else if (typeof factor === "number") {
        if (divided && joint === "") scanner.fail("this may be inside or outside the denominator; add brackets", start);
        coefficient = field.mul(coefficient, factor);
      } else if (vector && isTensor) [vector, isTensor] = [this.tensorProduct(vector, factor, start), false];
      else if (vector) scanner.fail(this.twoVectors(spelling), start);
      else [vector, spelling] = [factor, text];
      divided = joint === "/";
    }
    if (isTensor) scanner.expected('a vector after "⊗"');
    if (!vector) return coefficient;
    if (coefficient === 0 && !this.keepsZeros()) vector.clear();
    if (coefficient !== 1) for (const [k, c] of vector) vector.set(k, field.mul(coefficient, c));
    return vector;
  }

  private sign(): number {
    const { scanner, field } = this;
    let sign = 1;
    for (; scanner.at("+") || scanner.at("-"); scanner.skipLineBreaks()) {
      if (scanner.advance() === "-") sign = field.neg(sign);
    }
    return sign;
  }

  /** Passes what joins the next factor to the term, if there is a next factor. */
  private joint(hasVector: boolean): "*" | "/" | "⊗" | "" | undefined {
    if (this.acceptTimes()) return "*";
    if (this.scanner.accept("/")) return "/";
    if (this.scanner.accept("⊗")) {
      this.scanner.skipLineBreaks();
      return "⊗";
    }
    return this.continuesTerm(hasVector) ? "" : undefined;
  }

  private quotient(numerator: number, denominator: Value, start: number): number {
    const { scanner } = this;
    if (typeof denominator !== "number") {
      scanner.fail("this divides by a vector; a parameter needs a value from --set", start);
    }
    return scanner.source.within(start, () => divide(this.field, numerator, denominator as number));
  }

  private power(): Value {
    const { start } = this.scanner;
    const base = this.atom();
    const exponent = exponentAt(this.scanner);
    if (exponent === undefined) return base;
    if (typeof base === "number") return this.scanner.source.within(start, () => power(this.field, base, exponent));
    return this.scanner.fail("only a scalar can have an exponent here; a parameter needs a value from --set", start);
  }

  private atom(): Value {
    const { scanner, field } = this;
    const { start } = scanner;
    if (scanner.is("name") && scanner.text === "Z" && scanner.source.text[scanner.end] === "(") {
      scanner.advance();
      const named = fieldAt(scanner);
      return scanner.source.within(start, () => embed(named, named.primitive, field));
    }
    const value = this.parameter() ?? this.basisVector();
    if (value !== undefined) return value;
    if (scanner.is("number")) return this.number();
    if (scanner.accept("\\frac")) return this.fraction();
    if (scanner.is("name")) scanner.fail(`the parameter ${scanner.text} needs a value: add --set ${scanner.text}=…`);
    return this.group();
  }

  private parameter(): number | undefined {
    const value = this.scanner.is("name") ? this.scalars.parameters.get(this.scanner.text) : undefined;
    if (value !== undefined) this.scanner.advance();
    return value;
  }

  private group(): Value {
    const { scanner } = this;
    if (!scanner.at("(") && !scanner.at("{")) scanner.expected("a number or a name");
    const close = scanner.advance() === "(" ? ")" : "}";
    const value = scanner.nested(() => this.sum());
    scanner.expect(close);
    return value;
  }

  /** What follows `\frac`: two groups, or two digits. */
  private fraction(): Value {
    const { scanner, field } = this;
    const { start, text } = scanner;
    if (scanner.is("number") && text.length === 2) {
      scanner.advance();
      return this.quotient(this.element(Number(text[0]), start), this.element(Number(text[1]), start), start + 1);
    }
    const numerator = this.group();
    const below = scanner.start;
    const inverse = this.quotient(1, this.group(), below);
    if (typeof numerator === "number") return field.mul(numerator, inverse);
    return new Map([...numerator].map(([k, c]) => [k, field.mul(c, inverse)]));
  }
}

/** Reads an exponent such as `^2`, `^{-1}` or `²`, if one is here. */
export function exponentAt(scanner: TableScanner): Integer | undefined {
  if (!scanner.is("symbol")) return undefined;
  if (scanner.accept("^")) {
    const close = scanner.accept("{") ? "}" : scanner.accept("(") && ")";
    const exponent = scanner.accept("-") ? -scanner.integer() : scanner.integer();
    if (close) scanner.expect(close);
    return exponent;
  }
  let digits = "";
  while (scanner.is("symbol") && SUPERSCRIPTS.includes(scanner.text) && digits.length < 9) {
    digits += SUPERSCRIPTS.indexOf(scanner.advance());
  }
  return digits === "" ? undefined : Number(digits);
}

/** Reads the order of a field: `9`, `3^2`, `(9)` or `(3, 2)`. */
export function fieldAt(scanner: TableScanner): Field {
  const { start } = scanner;
  const bracketed = scanner.accept("(");
  const base = scanner.integer();
  const exponent = bracketed && scanner.accept(",") ? scanner.integer() : exponentAt(scanner);
  if (bracketed) scanner.expect(")");
  return scanner.source.within(start, () => fieldOfOrder(base, exponent));
}
