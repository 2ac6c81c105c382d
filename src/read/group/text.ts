// Groups in plain text: presentations, and permutations in cycles.
import type { FormatReader } from "../format.js";
import { type Outcome, orUndecided, withWarnings } from "../outcome.js";
import type { Reading, ReadOptions } from "../reading.js";
import { Source } from "../text/source.js";
import { type Moves, movesOf } from "./cycles.js";
import { interpretGroup, type ParsedGroup } from "./interpret.js";
import { LABEL, startOfGroups } from "./recognise.js";
import { RelationParser } from "./relations.js";
import { GroupScanner } from "./scanner.js";

const LABEL_HERE = new RegExp(LABEL, "uy");
const CONVENTION = "[x, y] was read as x⁻¹y⁻¹xy, and x^y as y⁻¹xy";

export const readGroupText: FormatReader = ({ text }, options) => {
  const found = startOfGroups(text, options.field !== undefined);
  return found && withWarnings(new GroupText(text, found.start, options).read(), found.warnings);
};

class GroupText {
  private readonly scanner: GroupScanner;
  private readonly options: ReadOptions;

  constructor(text: string, start: number, options: ReadOptions) {
    this.scanner = new GroupScanner(new Source(text));
    this.scanner.seek(start);
    this.options = options;
  }

  read(): Outcome[] {
    const { scanner } = this;
    const readings: Outcome[] = [];
    do {
      const { start, mark } = scanner;
      const name = this.label();
      const close = scanner.accept("<") ? ">" : scanner.accept("[") ? "]" : undefined;
      if (!close) scanner.seek(mark);
      if (!close && readings.length > 0) scanner.expected('"<" before the next group');
      const read = (): Reading =>
        close === ">" && !scanner.at("(") ? this.presentation(name) : this.permutations(close, name);
      readings.push(orUndecided(() => scanner.source.within(start, read)));
      while ([";", ",", ".", "-"].some((separator) => scanner.accept(separator)));
    } while (!scanner.is("end"));
    return readings;
  }

  /** Passes `name "…"` or a label, if either is here. */
  private label(): string | undefined {
    const { scanner } = this;
    const { source, start, mark } = scanner;
    if (scanner.text === "name" && scanner.advance() && scanner.is("string")) return scanner.advance();
    LABEL_HERE.lastIndex = start;
    const label = LABEL_HERE.exec(source.text);
    scanner.seek(label ? start + label[0].length : mark);
    return (label?.[1] ?? label?.[2])?.replaceAll("$", "").trim();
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
    const warnings = parser.usesConvention ? [CONVENTION] : [];
    return { ...interpretGroup({ kind: "group", presented, name }, options, warnings), used: [...used] };
  }

  private permutations(close: string | undefined, name: string | undefined): Reading {
    const { scanner } = this;
    const isEnclosed = close !== undefined;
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
    if (isEnclosed) scanner.expect(close);
    const parsed: ParsedGroup = {
      kind: "group",
      permutations: { generators, names },
      name: isEnclosed ? name : undefined,
    };
    return interpretGroup(parsed, this.options, []);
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
