import { Scanner } from "../text/scanner.js";

/** Spaces, comments, and what LaTeX adds only for the look. */
const FILLER =
  /(?:\s|\$|&|~|\\[,;:! \\[\]()]|\\(?:left|right|[bB]igg?[lrm]?|q?quad|middle|item|hline)(?![A-Za-z])|\\(?:begin|end)\{\w+\*?\}(?:\{[lcr| ]+\})?|(?:#|%|\/\/).*){1,4096}/y;
const NAME =
  /(?:\p{L}|\\(?:alpha|beta|gamma|delta|sigma|tau|rho)(?![A-Za-z]))(?:\d|[₀-₉]|'|\.\d|_\{\w{1,8}\}|_(?=\w)|[\p{Lu}\p{Ll}]){0,200}/uy;
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]{1,40}|[ᵖⁿ]/y;
const COMMAND = /\\[A-Za-z]{1,20}|:=/y;
const SPELLINGS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    "<": ["⟨", "〈", "〈", "\\langle"],
    ">": ["⟩", "〉", "〉", "\\rangle"],
    "|": ["∣", "\\mid", "\\vert"],
    "*": ["·", "⋅", "\\cdot"],
    "-": ["−", "–"],
  }).flatMap(([symbol, others]) => others.map((other) => [other, symbol])),
);

/** The tokens of a presentation as it is typed or typeset. A raised number or letter is the symbol "^" with its text. */
export class GroupScanner extends Scanner {
  seek(offset: number): void {
    const { text } = this.source;
    const match = (pattern: RegExp, at: number): string => {
      pattern.lastIndex = at;
      return pattern.exec(text)?.[0] ?? "";
    };
    this.mark = offset;
    let start = offset;
    for (let filler = match(FILLER, start); filler !== ""; filler = match(FILLER, start)) start += filler.length;
    const [name, raised] = [match(NAME, start), match(SUPERSCRIPT, start)];
    if (start >= text.length) this.token("end", start, start);
    else if (/\d/.test(text[start])) this.scanNumber(start);
    else if (text[start] === '"') this.scanString(start);
    else if (raised)
      this.token("symbol", start, start + raised.length, `^${raised.normalize("NFKC").replace("−", "-")}`);
    else if (name) this.token("name", start, start + name.length, name.normalize("NFKC").replace(/[{}_\\]/g, ""));
    else {
      const symbol = match(COMMAND, start) || text[start];
      this.token("symbol", start, start + symbol.length, SPELLINGS[symbol] ?? symbol);
    }
  }
}
