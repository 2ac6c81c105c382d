// The tokens of a table. LaTeX, Unicode and plain spellings of one thing give the same token.
import { isAsciiLetter, isDigit, Scanner } from "../text/scanner.js";
import { endOfLine } from "../text/source.js";

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const GREEK = new Map(GREEK_NAMES.split(" ").map((name, i) => [name, String.fromCharCode(0x3b1 + i)]));

const SYMBOLS = new Map(
  Object.entries({
    "-": "− ‐ ‑ ‒ – — ﹣ －",
    "*": "· ⋅ ∙ • × ∗ ∘ \\cdot \\times \\ast \\circ \\star \\bullet",
    "⊗": "\\otimes",
    "/": "⁄ ∕",
    "…": ".. ... ⋯ \\dots \\ldots \\cdots",
    "\n": "\\\\",
    "\\frac": "\\tfrac \\dfrac",
    "[": "\\lbrack",
    "]": "\\rbrack",
    "{": "\\{",
    "}": "\\}",
  }).flatMap(([symbol, spellings]) => spellings.split(" ").map((spelling) => [spelling, symbol] as const)),
);

const THIN_SPACE =
  /~|\\[,;:! \n]|\\(?:left|right|[bB]igg?[lr]?|displaystyle|nonumber|notag|hline|noindent|toprule|midrule|bottomrule|centering|small|footnotesize)(?![A-Za-z])|\\(?:label|tag|cline|[hv]space)\{[^{}\n]{0,80}\}/y;
const WIDE_SPACE = /[\t$&]|\\[[\]()]|\\q?quad(?![A-Za-z])|\\(?:text|mbox)\{ *and *\}/y;
/** A spreadsheet's `#N/A` is a cell that went wrong, and must not take the rest of its row with it. */
const COMMENT = /#(?!N\/A|(?:DIV\/0|VALUE|REF|NUM)!|NAME\?)|%|\/\//y;
const ENVIRONMENT =
  /(\\begin|\\end)\{[\w*]{1,40}\}(?:\[[htbpH!c]{1,6}\])?(?:\{(?:[lcr|@\d ]|[pm@]\{[^{}\n]{0,20}\}){1,200}\})?/y;
const ROW_END = /\\\\\[[\d.]{1,6} ?(?:pt|mm|cm|ex|em)\]/y;
const SYMBOL = /\\\\|\\[{}]|\\[A-Za-z]{1,40}|\.\.\.?|./suy;
/** The letters at the start of a name: in a font, a Greek letter by name, or as they are. */
const STEM =
  /\\(?:math[a-z]{2,4}|text[a-z]{0,2}|bm|boldsymbol|operatorname) ?(?:\{(\p{L}{1,40})\}|(\p{L}))|\\(?:var)?([a-z]{2,7})(?![A-Za-z])|(\p{L})/uy;
const LATIN_TAIL = /(?:\.\d|_\{[^{}\n]{1,40}\}|_\\?[\p{L}\d]|[\p{L}\d₀-₉'′]){0,200}/uy;
/** Nobody spells words in Greek: αe₃ is a product. */
const GREEK_TAIL = /(?:_\{[^{}\n]{1,40}\}|_\\?[\p{L}\d]|[\d₀-₉'′]){0,200}/uy;

export class TableScanner extends Scanner {
  /** What stands before the token. A wide gap is a tab or LaTeX's `&`, `$` or `\quad`. */
  gap: "none" | "space" | "wide" = "none";

  seek(offset: number): void {
    const { text } = this.source;
    this.mark = offset;
    this.gap = "none";
    const start = this.skipSpace(offset);
    const code = text.charCodeAt(start);
    if (start >= text.length) this.token("end", start, start);
    else if (isDigit(code)) this.scanNumber(start);
    else if (code === 34) this.scanString(start);
    else if (isPlainSymbol(code)) this.token("symbol", start, start + 1);
    else if (!this.scanPlainName(start) && !this.scanName(start)) this.scanSymbol(start);
  }

  /** A basis vector whose name is not one word is written as a string. */
  atName(): boolean {
    return this.is("name") || this.is("string");
  }

  /** The token as the file spells it. */
  get spelling(): string {
    return this.source.text.slice(this.start, this.end);
  }

  atEndOfLine(): boolean {
    return this.at("\n") || this.is("end");
  }

  skipLineBreaks(): void {
    while (this.at("\n")) this.advance();
  }

  private skipSpace(offset: number): number {
    const { text } = this.source;
    for (let at = offset; ; ) {
      const code = text.charCodeAt(at);
      if (isDigit(code) || isAsciiLetter(code) || isPlainSymbol(code)) return at;
      const thin = code === 32 ? 1 : this.match(THIN_SPACE, at)?.[0].length;
      const skipped = thin ?? this.match(WIDE_SPACE, at)?.[0].length;
      if (!skipped) return this.match(COMMENT, at) ? endOfLine(text, at) : at;
      if (this.gap !== "wide") this.gap = thin ? "space" : "wide";
      at += skipped;
    }
  }

  /** Nearly every name is ASCII letters and digits, which needs no regular expression. */
  private scanPlainName(start: number): boolean {
    const { text } = this.source;
    if (!isAsciiLetter(text.charCodeAt(start))) return false;
    let end = start + 1;
    while (isDigit(text.charCodeAt(end))) end++;
    const next = text.charCodeAt(end);
    if (next !== 32 && !isPlainSymbol(next)) return false;
    this.token("name", start, end);
    return true;
  }

  private scanName(start: number): boolean {
    const match = this.match(STEM, start);
    const stem = match && (match[1] ?? match[2] ?? match[4] ?? GREEK.get(match[3]));
    if (!stem) return false;
    const tail =
      this.match(/\p{Script=Greek}/u.test(stem) ? GREEK_TAIL : LATIN_TAIL, start + match[0].length)?.[0] ?? "";
    this.token("name", start, start + match[0].length + tail.length, standardName(stem + tail));
    return true;
  }

  private scanSymbol(start: number): void {
    const rowEnd = this.match(ROW_END, start);
    if (rowEnd) {
      this.token("symbol", start, start + rowEnd[0].length, "\n");
      return;
    }
    const [spelling, symbol = SYMBOLS.get(spelling) ?? spelling] = this.match(ENVIRONMENT, start) ??
      this.match(SYMBOL, start) ?? [""];
    this.token("symbol", start, start + spelling.length, symbol);
  }

  private match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.source.text);
  }
}

/** A line break, one of `( ) * + , -`, or one of `= [ ] ^`. */
function isPlainSymbol(code: number): boolean {
  return code === 10 || (code >= 40 && code <= 45) || code === 61 || code === 91 || code === 93 || code === 94;
}

/** e10, e_10, e_{10} and e₁₀ are one name, and so are alpha, \alpha and α. */
export function standardName(spelling: string): string {
  const name = spelling
    .normalize("NFKC")
    .replace(/[ \\]/g, "")
    .replaceAll("′", "'")
    .replace(/_\{([\p{L}\d]+)\}/gu, "_$1")
    .replace(/(?<=\p{L})_(?=\d)/gu, "");
  return GREEK.get(name) ?? name;
}
