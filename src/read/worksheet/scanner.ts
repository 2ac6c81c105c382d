// The tokens of Sage, Macaulay2, Singular and of rings as papers print them.
import { startsCondition } from "../table/conditions.js";
import { standardName } from "../table/scanner.js";
import { isDigit, Scanner } from "../text/scanner.js";

export type System = "Sage" | "Singular" | "plain";

const SPACE = String.raw`[ \t$&~]|\\[,;:! \n]|\\[[\]()]|\\(?:left|right|[bB]igg?|q?quad|hline|item|\w+rule)(?![A-Za-z])|\\(?:begin|end)\{[\w*]+\}(?:\{[lcr| ]+\})?`;
/** Plain text is read as Macaulay2, whose comments start with `--`. */
const SKIPPED: Readonly<Record<System, RegExp>> = {
  Sage: /[ \t]+|\\\n|#.*/y,
  Singular: /\s+|(?:\/\/|#).*|\/\*[\s\S]*?\*\//y,
  plain: new RegExp(`${SPACE}|(?:--|#|%|//).*`, "y"),
};
/** LaTeX's dash, or a program's two minus signs. */
const DASH_BETWEEN_TERMS = /(?<=[\w})])--(?=[\w\\(])|(?<=[\w})] )--(?=\d*\p{L}[\^*_])/uy;
const NAME =
  /(?:\\(?:math[a-z]+|Bbb|text[a-z]*|operatorname) ?(?:\{\p{L}{1,9}\}|\p{L})|\\[A-Za-z]+|[\p{L}_])(?:_\{[^{}\n]{1,40}\}|[\p{L}\d_₀-₉]){0,200}/uy;
const FONT = /^\\(?:math[a-z]+|Bbb(?!k)|text[a-z]*|operatorname) ?(?:\{(\p{L}+)\}|(\p{L}))/u;
const SYMBOL = /\*\*|=>|==|\.\.\.?|\.<|\\\\|\\(?:[lr]angle|[cl]?dots?|times|[td]?frac)(?![A-Za-z])|[⁰¹²³⁴⁵⁶⁷⁸⁹]+|./suy;
const SPELLINGS = new Map(
  Object.entries({
    "^": "**",
    "-": "− –",
    "*": "· ⋅ × \\cdot \\times",
    "..": "... … ⋯ \\dots \\ldots \\cdots",
    "<": "⟨ 〈 \\langle",
    ">": "⟩ 〉 \\rangle",
    "\n": "\\\\",
    "\\frac": "\\tfrac \\dfrac",
  }).flatMap(([symbol, spellings]) => spellings.split(" ").map((spelling) => [spelling, symbol] as const)),
);

export class WorksheetScanner extends Scanner {
  system: System = "plain";
  /** Inside brackets a line break is a space. */
  brackets = 0;

  seek(offset: number): void {
    const { text } = this.source;
    this.mark = offset;
    let start = offset;
    for (let skipped = ""; ; start += skipped.length) {
      skipped = this.brackets > 0 && text[start] === "\n" ? "\n" : (this.match(SKIPPED[this.system], start) ?? "");
      if (skipped === "") break;
      if (skipped.startsWith("--") && this.match(DASH_BETWEEN_TERMS, start)) {
        this.fail('"--" may be a sign or start a comment here: write one sign, or put a space after it', start);
      }
    }
    const symbol = this.match(SYMBOL, start);
    const name = symbol?.length === 1 || /^\p{L}$/u.test(symbol ?? "") ? this.match(NAME, start) : undefined;
    const quoted = text[start] === "'" ? this.match(/'[^'\n\\]{0,4000}'/y, start) : undefined;
    if (symbol === undefined) this.token("end", text.length, text.length);
    else if (isDigit(text.charCodeAt(start))) this.scanNumber(start);
    else if (symbol === '"') this.scanString(start);
    else if (quoted) this.token("string", start, start + quoted.length, quoted.slice(1, -1));
    else if (name) this.token("name", start, start + name.length, this.standard(name));
    else this.token("symbol", start, start + symbol.length, SPELLINGS.get(symbol) ?? symbol);
  }

  /** In print, x_1, x_{1} and x₁ are one name, and so are \mathbb{F} and F. */
  standard(spelling: string): string {
    return this.system === "plain" ? standardName(spelling.replace(FONT, "$1$2")) : spelling;
  }

  match(pattern: RegExp, at = this.start): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.source.text)?.[0];
  }

  atWord(word: string): boolean {
    return this.is("name") && this.text === word;
  }

  /** Whether something like `where a ≠ 0` starts here, as it may only in print and outside brackets. */
  atCondition(): boolean {
    return this.system === "plain" && this.brackets === 0 && startsCondition(this.source, this.start);
  }

  atEndOfStatement(): boolean {
    return this.is("end") || this.at(";") || this.at("\n");
  }

  /** Parses from the opening bracket here to this closing one. */
  inBrackets<T>(close: string, parse: () => T): T {
    this.brackets++;
    try {
      this.advance();
      const value = this.nested(parse);
      if (!this.at(close)) this.expected(`"," or "${close}"`);
      return value;
    } finally {
      this.brackets--;
      this.seek(this.end);
    }
  }

  /** Parses items with commas between them, up to a closing bracket. */
  items<T>(close: string, item: () => T): T[] {
    return this.inBrackets(close, () => {
      const items: T[] = [];
      while (!this.at(close)) if (items.push(item()) > 0 && !this.accept(",")) break;
      return items;
    });
  }
}
