// Groups in plain text: presentations, and permutations in cycles.
import type { FormatReader } from "../format.js";
import { type Outcome, orUndecided } from "../outcome.js";
import type { Reading, ReadOptions } from "../reading.js";
import { endOfLine, Source } from "../text/source.js";
import { isTitle, titleWarnings } from "../text/titles.js";
import { type Moves, movesOf } from "./cycles.js";
import { interpretGroup, type ParsedGroup } from "./interpret.js";
import { RelationParser } from "./relations.js";
import { GroupScanner } from "./scanner.js";

const LOOKAHEAD = 4000;
const LABEL = String.raw`(?:name\s+"[^\n]*"\s*|[^\n<⟨=:]{1,80}(?::?=|:|≅|\\cong))?(?:[\s$]|\\\[|\\left)*`;
const OPENER = String.raw`(?:[<⟨〈〈]|\\langle)`;
const PRESENTATION = new RegExp(
  String.raw`^${LABEL}${OPENER}(?:\s|\\,)*[\p{L}\\][^<>[(=^]*?(?:[|∣:;]|\\mid|\\vert)([^>]*)`,
  "u",
);
/** One bracket alone is Salamon's notation, and one on each line is a matrix. */
const CYCLE = String.raw`\(\s*\d[\d\s,]*\)`;
const PERMUTATIONS = new RegExp(
  String.raw`^${LABEL}(?:${OPENER}\s*${CYCLE}|(?:${CYCLE}[\s,;]*)*?${CYCLE}\(\s*\d)`,
  "u",
);
/** The heading that Magma prints, or one that a user adds. */
const HEADING = /^(?:permutations?:?[ \t]*$|Permutation group\b.*(?:\s*^Order = .*)?)/im;
const SCRIPT = /^[^#%/\n]*(?:Group\w*|sub)\s*[(<]/m;
const CONVENTION = "[x, y] was read as x⁻¹y⁻¹xy, and x^y as y⁻¹xy";

export const readGroupText: FormatReader = ({ text }, options) => {
  const titles: string[] = [];
  for (let start = 0; start < text.length; start = endOfLine(text, start) + 1) {
    const line = text.slice(start, endOfLine(text, start)).trim();
    if (/^(?:$|#|%|\/\/)/.test(line)) continue;
    const ahead = text.slice(start, start + LOOKAHEAD).trimStart();
    const heading = HEADING.exec(ahead);
    const read = (from: number): Outcome[] => new GroupText(text, from, options, titleWarnings(titles)).read();
    if (heading?.index === 0) return read(text.indexOf(heading[0], start) + heading[0].length);
    // Brackets without any power are the table of a Lie algebra.
    const relations = PRESENTATION.exec(ahead)?.[1];
    if (relations === undefined ? PERMUTATIONS.test(ahead) && !SCRIPT.test(text) : /^[^[]*$|[\^²³⁴-⁹]/.test(relations))
      return read(start);
    if (!isTitle(line) || /^(?:field|over|as|basis)\b/i.test(line)) return undefined;
    titles.push(line);
  }
  return undefined;
};

class GroupText {
  private readonly scanner: GroupScanner;
  private readonly options: ReadOptions;
  private readonly warnings: readonly string[];

  constructor(text: string, start: number, options: ReadOptions, warnings: readonly string[]) {
    this.scanner = new GroupScanner(new Source(text));
    this.scanner.seek(start);
    this.options = options;
    this.warnings = warnings;
  }

  read(): Outcome[] {
    const { scanner } = this;
    const readings: Outcome[] = [];
    do {
      const { start, mark } = scanner;
      const name = this.label();
      const isEnclosed = scanner.accept("<");
      if (!isEnclosed) scanner.seek(mark);
      if (!isEnclosed && readings.length > 0) scanner.expected('"<" before the next group');
      const read = (): Reading =>
        isEnclosed && !scanner.at("(") ? this.presentation(name) : this.permutations(isEnclosed, name);
      readings.push(orUndecided(() => scanner.source.within(start, read)));
      while ([";", ",", ".", "-"].some((separator) => scanner.accept(separator)));
    } while (!scanner.is("end"));
    return readings;
  }

  /** `name "…"`, or whatever stands on the line before "=" or ":". */
  private label(): string | undefined {
    const { scanner } = this;
    const { source, start, mark } = scanner;
    if (scanner.text === "name" && scanner.advance() && scanner.is("string")) return scanner.advance();
    const label = /^([^\n<⟨=:]{1,80}?)(?::?=|:|≅|\\cong)/.exec(source.text.slice(start, start + 90));
    scanner.seek(label ? start + label[0].length : mark);
    return label?.[1].replaceAll("$", "").trim();
  }

  private presentation(name: string | undefined): Reading {
    const { scanner, options } = this;
    const used = new Set<string>();
    const parser = new RelationParser(scanner, (parameter) => {
      if (!options.set || !Object.hasOwn(options.set, parameter)) {
        return parameter === "p" && options.prime !== undefined ? BigInt(options.prime) : undefined;
      }
      const value = options.set[parameter];
      if (!/^-?\d{1,1000}$/.test(value)) scanner.fail(`${parameter} is an exponent, so --set must give it an integer`);
      used.add(`set ${parameter}`);
      return BigInt(value);
    });
    const presented = { ...parser.presentation(), isPolycyclic: false };
    scanner.expect(">");
    const warnings = parser.usesConvention ? [...this.warnings, CONVENTION] : this.warnings;
    return { ...interpretGroup({ kind: "group", presented, name }, options, warnings), used: [...used] };
  }

  private permutations(isEnclosed: boolean, name: string | undefined): Reading {
    const { scanner } = this;
    const generators: Moves[] = [];
    const names: (string | undefined)[] = [];
    let hasCommas = isEnclosed;
    do {
      names.push(scanner.is("name") ? scanner.advance() : undefined);
      if (names.at(-1) !== undefined && !scanner.accept(":=")) scanner.expect("=");
      const { start } = scanner;
      const cycles = [this.cycle()];
      while (scanner.at("(") && this.continues(start, isEnclosed, hasCommas)) cycles.push(this.cycle());
      generators.push(scanner.source.within(start, () => movesOf(cycles)));
      if (scanner.accept(",") || scanner.accept(";")) hasCommas = true;
    } while (scanner.at("(") || scanner.is("name"));
    if (isEnclosed) scanner.expect(">");
    const parsed: ParsedGroup = {
      kind: "group",
      permutations: { generators, names },
      name: isEnclosed ? name : undefined,
    };
    return interpretGroup(parsed, this.options, this.warnings);
  }

  /** A permutation goes on over a line break within < >, or if the next line is indented further, as Magma prints it. */
  private continues(first: number, isEnclosed: boolean, hasCommas: boolean): boolean {
    const { source, mark, start } = this.scanner;
    if (isEnclosed || !source.text.slice(mark, start).includes("\n")) return true;
    if (source.place(first).column < source.place(start).column) return true;
    if (hasCommas) this.scanner.fail('put "," before a new permutation, or indent a line that goes on with the last');
    return false;
  }

  private cycle(): number[] {
    const { scanner } = this;
    const { start } = scanner;
    scanner.expect("(");
    const points: number[] = [];
    while (!scanner.accept(")")) {
      if (points.length > 0) scanner.accept(",");
      const point = scanner.integer();
      points.push(typeof point === "number" ? point : scanner.fail("this point is too large", start));
    }
    if (points.length === 1 && points[0] > 9) scanner.fail("put commas or spaces between the points of a cycle", start);
    return points;
  }
}
