import { checkIntegerDigits, checkNesting } from "../../run/limits.js";
import { excerpt, type Source } from "./source.js";

type TokenKind = "number" | "name" | "string" | "symbol" | "end";

/** An integer is a `number` whenever that is exact. */
export type Integer = number | bigint;

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const ESCAPES: Readonly<Record<string, string>> = { n: " ", r: " ", t: " " };
const MAX_STRING_LENGTH = 2 ** 16;

/** Stands on one token of a text at a time. Tokens are never stored, so memory does not grow with the file. */
export abstract class Scanner {
  readonly source: Source;
  kind: TokenKind = "end";
  /** The token, in its standard spelling if it has several. That of a string is its content. */
  text = "";
  start = 0;
  end = 0;
  /** Where the space before the token starts. To `seek` this offset is to come back to the token. */
  mark = 0;
  private depth = 0;

  constructor(source: Source) {
    this.source = source;
  }

  /** Moves to the first token at or after the offset. */
  abstract seek(offset: number): void;

  /** Passes the token, and gives its text. */
  advance(): string {
    const { text } = this;
    this.seek(this.end);
    return text;
  }

  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  at(symbol: string): boolean {
    return this.kind === "symbol" && this.text === symbol;
  }

  accept(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.advance();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.expected(`"${symbol}"`);
  }

  integer(): Integer {
    if (this.kind !== "number") this.expected("a number");
    if (this.text.length <= 15) return Number(this.advance());
    this.source.within(this.start, () => checkIntegerDigits(this.text.length));
    return smallest(BigInt(this.advance()));
  }

  /** Parses what stands inside one more level of brackets. */
  nested<T>(parse: () => T): T {
    this.source.within(this.start, () => checkNesting(this.depth + 1));
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  fail(reason: string, offset = this.start): never {
    return this.source.fail(reason, offset);
  }

  expected(what: string): never {
    if (this.kind === "end") this.fail(`expected ${what}, but the text ends`, this.mark);
    if (this.at("\n")) this.fail(`expected ${what}, but the line ends`);
    return this.fail(`expected ${what}, but found ${excerpt(this.source.text.slice(this.start, this.end))}`);
  }

  protected token(kind: TokenKind, start: number, end: number, text = this.source.text.slice(start, end)): void {
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.text = text;
  }

  protected scanNumber(start: number): void {
    let end = start + 1;
    while (isDigit(this.source.text.charCodeAt(end))) end++;
    this.token("number", start, end);
  }

  /** A quote that nothing closes on its line is a mere symbol. */
  protected scanString(start: number): void {
    const { text } = this.source;
    const limit = Math.min(text.length, start + MAX_STRING_LENGTH);
    let end = start + 1;
    while (end < limit && text[end] !== '"' && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
    const content = (): string => text.slice(start + 1, end).replace(/\\(.)/g, (_, c: string) => ESCAPES[c] ?? c);
    if (text[end] === '"') this.token("string", start, end + 1, content());
    else this.token("symbol", start, start + 1);
  }
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
}

export function smallest(n: bigint): Integer {
  return Number.isSafeInteger(Number(n)) ? Number(n) : n;
}

export function remainder(n: Integer, modulus: number): number {
  const rest = typeof n === "number" ? n % modulus : Number(n % BigInt(modulus));
  return rest < 0 ? rest + modulus : Math.abs(rest);
}
