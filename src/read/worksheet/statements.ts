// The statements of a worksheet: assignments, labelled quotients, and lines that only use what has been made.
import { Field } from "../../field/field.js";
import { InputError } from "../../run/errors.js";
import { fieldOfOrder } from "../elements.js";
import { Ideal, Ring, RingElement } from "../quotient/values.js";
import { conditionAt } from "../table/conditions.js";
import { labelText } from "../table/list.js";
import { Skipped } from "../text/skipped.js";
import { lieAlgebra } from "./constants.js";
import { natural } from "./functions.js";
import { FUNCTIONS, Parser } from "./parser.js";
import type { WorksheetScanner } from "./scanner.js";
import { Algebra, Dictionary, isList, OpenField, type Sheet, type Value } from "./sheet.js";
import { singularStatement } from "./singular.js";

const LABEL = /(?:[^\n=[\]:&/#%;]{1,80}[:&](?![ $]*[=/])|\(?(?:\d{1,6}|[a-z]|[ivx]{1,6})[.)] )(?=[^\n]*\[)/y;
const TARGETS = /(?:\(?(?:\w+ *, *){1,200}\w*\)?|\w+\.<[^<>\n]*>) *=(?!=)/y;
const SILENT = /^(?:import|from|LIB|needsPackage|loadPackage|restart|option|print|quit|exit|end)$/;
/** Words that repeat, choose or bring in code, or that change the ring. */
const OPAQUE =
  /^(?:for|while|if|def|proc|load|attach|input|exec|execute|eval|value|minpoly|noether|setring|use|kill|globals|nc_algebra)$/;
/** The functions that may stand in a line which is skipped, since they make no object by themselves. */
const IDLE = /^(?:std|groebner|trim|gens|vars|inject_variables|range|jacob|maxideal)$/;

export class Statements {
  private readonly scanner: WorksheetScanner;
  private readonly sheet: Sheet;
  private readonly parser: Parser;
  /** The ideals and dictionaries, which are objects if nothing else is made. */
  private readonly data = new Map<Ideal | Dictionary, Algebra>();
  /** The parameters of the statements that made no object, on which any later object may depend. */
  private readonly shared = new Set<string>();
  private readonly skipped = new Skipped();
  /** The ideal of the last value, if that was an ideal or a quotient. A condition belongs to it, or else to all. */
  private latest: Ideal | undefined;

  constructor(scanner: WorksheetScanner, sheet: Sheet) {
    this.scanner = scanner;
    this.sheet = sheet;
    this.parser = new Parser(scanner, sheet);
  }

  read(): Algebra[] {
    const { scanner, sheet, skipped } = this;
    const { source } = scanner;
    for (scanner.seek(0); !scanner.is("end"); ) if (!scanner.accept("\n") && !scanner.accept(";")) this.statement();
    const leftOver = [...this.data].flatMap(([value, algebra]) => (sheet.used.has(value) ? [] : [algebra]));
    const algebras = sheet.made.size > 0 ? [...sheet.made] : leftOver;
    if (algebras.length === 0) {
      throw skipped.firstFault ?? new InputError("this makes no quotient of a ring, ideal or algebra", source.place(0));
    }
    for (const warning of skipped.warnings(source)) sheet.warnings.add(warning);
    const idle = sheet.made.size > 0 ? leftOver[0] : undefined;
    if (idle)
      sheet.warnings.add(`${idle.name ?? "an ideal"} in line ${source.place(idle.start).line} is a part of no object`);
    return algebras;
  }

  private statement(): void {
    const { scanner, sheet } = this;
    const { mark, start, text } = scanner;
    const count = sheet.made.size;
    sheet.asked = new Set();
    try {
      scanner.source.within(start, () => this.evaluate());
    } catch (error) {
      if (!(error instanceof InputError) || sheet.made.size > count) throw error;
      scanner.seek(mark);
      if (!this.skip()) throw error;
      if (!SILENT.test(text)) this.skipped.add(start, error);
    } finally {
      sheet.generators = undefined;
    }
  }

  private evaluate(): void {
    const { scanner, sheet, parser } = this;
    const { start } = scanner;
    if (this.setting() || this.condition()) return;
    const label = scanner.system === "plain" ? scanner.match(LABEL) : undefined;
    if (label) scanner.seek(start + label.length);
    const declared = scanner.system === "Singular" ? singularStatement(parser, sheet) : undefined;
    const targets = declared ? [declared[0]] : this.targets();
    const value = declared ? declared[1] : parser.expression();
    if (scanner.system === "plain" && !scanner.accept(",")) scanner.accept(".");
    const isListed =
      value instanceof Algebra && scanner.system === "plain" && scanner.source.text[scanner.mark - 1] === ",";
    if (!scanner.atEndOfStatement() && !isListed && !scanner.atCondition())
      scanner.expected("the end of the statement");
    // In print, a stray polynomial may be a part of the line above.
    if (scanner.system === "plain" && targets.length === 0 && (value instanceof RingElement || isList(value))) {
      throw new InputError("this belongs to no ideal: put it inside the brackets of one");
    }
    if (targets.length > 1 && !(isList(value) && value.length === targets.length))
      throw new InputError(`expected ${targets.length} values`);
    for (const [i, name] of targets.entries())
      sheet.variables.set(name, targets.length > 1 && isList(value) ? value[i] : value);
    if (value instanceof Field && targets.length === 0) sheet.field = value;
    // The images of the variables in a quotient are not followed.
    if (value instanceof Algebra) for (const name of sheet.generators ?? []) sheet.variables.set(name, null);
    this.keep(value, label ? labelText(label).replace(/^\(?(\w+)[.)]$/, "$1") : targets[0], start);
  }

  /** Reads `field 5`, or Macaulay2's `use R`, if that is here. */
  private setting(): boolean {
    const { scanner, sheet } = this;
    if (scanner.match(/use +\w+/y) && scanner.advance()) {
      const value = this.parser.expression();
      const ring = value instanceof Algebra ? value.ideal?.ring : value;
      return ring instanceof Ring ? Boolean(sheet.enter(ring)) : scanner.expected("a ring");
    }
    const keyword = scanner.match(/(?:field|over)\b[ :=]*/iy);
    if (!keyword || scanner.system !== "plain") return false;
    scanner.seek(scanner.start + keyword.length);
    const value = this.parser.expression();
    sheet.field = value instanceof Field ? value : fieldOfOrder(natural(value));
    return true;
  }

  /** Reads something like `a ≠ 0`, if that is here. */
  private condition(): boolean {
    const { scanner, sheet } = this;
    if (!scanner.atCondition()) return false;
    const scalars = sheet.scalars() ?? scanner.fail("the field must be given before a condition");
    const { text, holds, end } = conditionAt(scanner.source, scanner.start, scalars);
    if (!holds) sheet.addUnmet(this.latest, [text]);
    scanner.seek(end);
    if (!scanner.accept(",") && !scanner.accept(".") && !scanner.atEndOfStatement()) {
      scanner.expected("the end of the condition");
    }
    return true;
  }

  /** Passes `R =`, `x, y =` or `R.<x, y> =`. */
  private targets(): string[] {
    const { scanner, sheet } = this;
    const { mark, start } = scanner;
    const several = scanner.system === "Sage" ? scanner.match(TARGETS) : undefined;
    if (several) {
      const [first, ...rest] = several.match(/\w+/g) as string[];
      scanner.seek(start + several.length);
      if (several.includes("<")) sheet.generators = rest;
      return several.includes("<") ? [first] : [first, ...rest];
    }
    const name = scanner.is("name") ? scanner.advance() : undefined;
    if (name !== undefined && scanner.accept("=")) {
      if (scanner.system === "plain" && sheet.ring?.names.reduce((rest, x) => rest.replaceAll(x, ""), name) === "")
        scanner.fail(`${name} lies in the ring: put each relation in its ideal`, start);
      while (scanner.accept("\n"));
      return [name];
    }
    scanner.seek(mark);
    return [];
  }

  private keep(value: Value, name: string | undefined, start: number): void {
    const { sheet } = this;
    this.latest = value instanceof Ideal ? value : value instanceof Algebra ? value.ideal : undefined;
    if (value instanceof Ideal && !this.data.has(value) && (name !== undefined || this.scanner.system === "plain")) {
      this.data.set(value, new Algebra(start, () => value.quotient(sheet.options), value));
    } else if (value instanceof Dictionary && !this.data.has(value)) {
      const finish = (): ReturnType<typeof lieAlgebra> => {
        sheet.warnings.add(
          "the dictionary was taken as the brackets of a Lie algebra, on just the vectors that it names",
        );
        return lieAlgebra(sheet.fieldOf(new OpenField(false)), value);
      };
      this.data.set(value, new Algebra(start, finish));
    }
    if (!(value instanceof Algebra)) for (const parameter of sheet.asked) this.shared.add(parameter);
    const own = value instanceof Ideal || value instanceof Dictionary ? this.data.get(value) : undefined;
    for (const algebra of [value, own, ...(isList(value) ? value : [])]) {
      if (!(algebra instanceof Algebra) || algebra.start < start) continue;
      algebra.name = isList(value) ? undefined : name;
      algebra.parameters = [...new Set([...this.shared, ...sheet.asked])];
    }
  }

  /** Passes a statement that can neither make nor change an object, and forgets the variables that it sets. */
  private skip(): boolean {
    const { scanner, sheet } = this;
    const { text: first } = scanner;
    if (!scanner.is("name")) return false;
    const names: string[] = [];
    let targets: string[] = [];
    let [depth, makes] = [0, false];
    for (; !scanner.is("end") && !(depth <= 0 && scanner.atEndOfStatement()); scanner.advance()) {
      const { text } = scanner;
      if (scanner.is("name")) names.push(text);
      if (!scanner.is("symbol")) continue;
      depth += Number("([{".includes(text)) - Number(")]}".includes(text));
      if (text === "=" && depth === 0) targets = [...names];
      makes ||= text === "/" || (scanner.system === "plain" && "[^<".includes(text));
      // Singular's `n++` changes n.
      makes ||= scanner.match(/\+\+|--/y) !== undefined;
    }
    if (first === "import" || first === "from") return true;
    const values = names.map((name) => sheet.variables.get(name));
    const isObject = (value: Value | undefined): boolean => value instanceof Algebra || value instanceof Ideal;
    const isData = (value: Value | undefined): boolean => isList(value) || value instanceof Dictionary;
    if (depth !== 0 || makes || names.some((name) => OPAQUE.test(name) || (FUNCTIONS.has(name) && !IDLE.test(name))))
      return false;
    if (first !== "print" && values.some(isData)) return false;
    if (targets.length > 0 && !values.slice(targets.length).some((value) => value === null || isObject(value)))
      return false;
    if (values.slice(0, targets.length).some(isObject)) return false;
    for (const name of targets) sheet.variables.set(name, null);
    return true;
  }
}
