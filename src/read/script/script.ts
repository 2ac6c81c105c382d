// The statements of a script, its variables, and the objects that it makes.

import { Bimap } from "../../bimap/bimap.js";
import { Field } from "../../field/field.js";
import { Matrix } from "../../linear/matrix.js";
import { InputError } from "../../run/errors.js";
import { checkDimension, checkEntries } from "../../run/limits.js";
import type { Parsed } from "../interpret.js";
import type { ReadOptions } from "../reading.js";
import { NOT_RUN, Skipped } from "../text/skipped.js";
import type { Source } from "../text/source.js";
import { ANNOTATIONS, type Annotations, annotationOf } from "./annotations.js";
import { asMatrices, Context } from "./context.js";
import type { Dialect, Operator } from "./dialect.js";
import { Parser, type Scope } from "./parser.js";
import { isInteger, type Scalar } from "./scalars.js";
import type { ScriptScanner } from "./scanner.js";
import { type Role, SILENT, skipUse } from "./skip.js";
import {
  asMatrix,
  type Call,
  CHARACTERISTIC_ZERO,
  type Described,
  depthOf,
  fieldOfEntries,
  hasKind,
  List,
  type Made,
  Special,
  scale,
  sizeOf,
  Unknown,
  type Value,
} from "./values.js";

const MAX_VARIABLES = 1_000_000;
const COLLECTS = ["Add", "Append"];

/** Something that the script has made. A table or a list becomes an object only at the end. */
interface Entry {
  readonly start: number;
  readonly finish: () => Parsed;
  annotations: Annotations;
}

export class Script implements Scope {
  private readonly variables = new Map<string, Value>(
    Object.entries({ true: true, false: false, Rationals: CHARACTERISTIC_ZERO, Integers: CHARACTERISTIC_ZERO }),
  );
  readonly context: Context;
  private readonly dialect: Required<Dialect>;
  private readonly parser: Parser;
  private readonly made: Entry[] = [];
  /** Where each object was made. */
  private readonly starts = new Set<number>();
  readonly skipped = new Skipped();
  /** The printed tables and lists of matrices that no later statement has used. */
  private readonly data = new Map<Value, number>();
  /** Each list `forms` that follows an `equivalence` is a bimap whatever else is made, unless a later statement uses it. */
  private readonly bimaps = new Map<Value, Entry>();
  /** The field last assigned to a variable. */
  private field: Field | undefined;
  /** These go to the next object, or else to the last. */
  private pending: Annotations = {};
  private pendingStart = 0;

  constructor(source: Source, dialect: Required<Dialect>, options: ReadOptions) {
    this.dialect = dialect;
    this.context = new Context(source, options);
    this.parser = new Parser(source, 0, this);
  }

  read(): Entry[] {
    const { scanner } = this.parser;
    while (!scanner.is("end")) if (!scanner.accept(";")) this.statement();
    const entries = [...this.made, ...this.bimaps.values(), ...this.leftovers()].sort((a, b) => a.start - b.start);
    const last = entries.at(-1);
    if (!last && this.skipped.firstFault) throw this.skipped.firstFault;
    if (!last) return scanner.fail("the script makes no algebra, tensor, group, table or list of matrices", 0);
    if (Object.keys(this.pending).some((key) => key in last.annotations)) {
      scanner.fail("this must stand before the object that it describes", this.pendingStart);
    }
    if (Object.keys(this.pending).length > 0 && this.pendingStart < (entries.at(-2)?.start ?? -1)) {
      scanner.fail(
        "several tables or lists follow this: make an algebra from each, or split the file",
        this.pendingStart,
      );
    }
    last.annotations = { ...last.annotations, ...this.pending };
    return entries;
  }

  knows(name: string): boolean {
    return name in this.dialect.values || this.hasEffect(name);
  }

  operate(left: Value, operator: Operator, right: Value, start: number): Value | undefined {
    const { dialect, context } = this;
    const made = operator === "/" ? this.make(start, () => dialect.makes(left, operator, right, context)) : undefined;
    return made ?? dialect.operate(left, operator, right, context);
  }

  tuples(tuples: readonly (readonly Value[])[]): Value | undefined {
    return this.dialect.tuples(tuples);
  }

  presentation(name: string, scanner: ScriptScanner, start: number): Value | undefined {
    const parsed = this.dialect.presentations[name]?.(scanner, (variable) => {
      const value = this.variables.get(variable);
      return isInteger(value) ? BigInt(value) : undefined;
    });
    if (parsed) scanner.expect(">");
    return parsed && this.make(start, () => parsed);
  }

  scale(value: Value, factor: Scalar): Value {
    if (value instanceof Matrix) this.context.allocate(value.data.length);
    return scale(value, factor);
  }

  warn(warning: string): void {
    this.context.warnings.add(warning);
  }

  lookUp(name: string): Value | undefined {
    const value = this.variables.get(name);
    if (value === undefined) return undefined;
    const bimap = this.bimaps.get(value);
    if (bimap) [this.pending, this.pendingStart] = [{ ...bimap.annotations, ...this.pending }, bimap.start];
    this.bimaps.delete(value);
    this.data.delete(value);
    return value;
  }

  call(call: Call, insideList: boolean): Value {
    const { dialect, context } = this;
    const { name, start } = call;
    const value = dialect.values[name]?.(call, context);
    for (const [variable, bound] of context.bindings.splice(0)) this.bind(variable, bound);
    if (value !== undefined) return value;
    if (name in dialect.edits) {
      if (insideList) throw new InputError(`${name} needs a statement of its own, outside any list`);
      return dialect.edits[name](call, context);
    }
    if (insideList && !this.starts.has(start) && (this.pending.degrees || this.pending.as)) {
      throw new InputError("degrees and an equivalence describe one object, so make it outside a list");
    }
    const made = this.make(start, () => dialect.objects[name](call, context));
    if (made) return made;
    throw new InputError(`${name.replace("<", "< >")} is not read with these arguments`);
  }

  /** Makes the object that starts here, unless an earlier pass over a long list has made it. */
  private make(start: number, describe: () => Described | undefined): Made | undefined {
    if (this.starts.has(start)) return { kind: "made" };
    const described = describe();
    if (!described) return undefined;
    const isDeferred = typeof described === "function";
    this.starts.add(start);
    this.made.push({ start, finish: isDeferred ? described : () => described, annotations: this.pending });
    this.pending = {};
    return { kind: "made", described };
  }

  private hasEffect(name: string): boolean {
    return name in this.dialect.objects || name in this.dialect.edits || name in this.dialect.presentations;
  }

  /** Reads a statement, or else skips it if it only uses what has been made. */
  private statement(): void {
    const { scanner } = this.parser;
    const { mark, start, text } = scanner;
    const count = this.made.length;
    try {
      this.evaluate();
    } catch (error) {
      if (!(error instanceof InputError) || this.made.length > count) throw error;
      scanner.seek(mark);
      const use = skipUse(scanner, (name) => this.roleOf(name));
      const changed = use?.assigned.find((name) => ANNOTATIONS.includes(name) || this.holdsObject(name));
      if (!use && SILENT.test(text)) this.refuseQuery(mark);
      if (!use || changed || (this.knows(text) && !use.usesObject)) throw error;
      for (const name of use.assigned) this.bind(name, new Unknown(use.sharesData));
      if (!SILENT.test(text)) this.skipped.add(start, error);
    }
  }

  /** A missing semicolon must not hide the next statement, nor a query a change. */
  private refuseQuery(mark: number): never {
    const { scanner } = this.parser;
    scanner.seek(mark);
    const { start } = scanner;
    for (; !scanner.is("end") && !scanner.at(";"); scanner.advance()) {
      if (scanner.at(":=") || (scanner.is("name") && this.hasEffect(scanner.text))) scanner.expected('";"');
    }
    return scanner.fail(`this statement might change an object; ${NOT_RUN}`, start);
  }

  private evaluate(): void {
    const { scanner } = this.parser;
    const { mark, start } = scanner;
    const word = scanner.is("name") ? scanner.advance() : "";
    const generators = this.hasEffect(`${word}<`) ? undefined : this.generatorNames();
    const others = word === "" ? [] : this.furtherTargets();
    const isAssignment = word !== "" && scanner.accept(":=");
    if (!isAssignment && COLLECTS.includes(word) && scanner.accept("(")) {
      this.collect(word, start);
      return;
    }
    if (!isAssignment && word !== "return") scanner.seek(mark);
    const value = this.parser.expression();
    // What GAP prints has no semicolon.
    if (!scanner.is("end") && !(value instanceof List && !isAssignment)) scanner.expect(";");
    if (isAssignment) scanner.source.within(start, () => this.assign(word, generators, value, start));
    for (const other of others) this.bind(other, new Unknown(false));
    this.keep(isAssignment ? word : undefined, value, start);
  }

  /** The rest of `Add(list, object)` or `Append(~list, object)`, where the list is empty or holds objects. */
  private collect(word: string, start: number): void {
    const { scanner } = this.parser;
    scanner.accept("~");
    const variable = scanner.advance();
    const list = this.variables.get(variable);
    const refuse = (): never =>
      scanner.fail(`${word} is read only where it adds an object to a list of objects`, start);
    if (!(list instanceof List && list.length === 0) && !isObjects(list)) refuse();
    scanner.expect(",");
    if (!isObjects(this.parser.expression())) refuse();
    scanner.expect(")");
    this.bind(variable, { kind: "made" });
  }

  private roleOf(name: string): Role {
    const value = this.variables.get(name);
    // Of an algebra or a group, these are uses; and of anything else they are read, or refused as assignments.
    if (name === "sub" || name === "quo") return "other";
    if (value === undefined) return this.hasEffect(name) || this.hasEffect(`${name}<`) ? "constructor" : "other";
    if (this.holdsObject(name)) return "object";
    if (value instanceof List || value instanceof Matrix || (value instanceof Special && value.isMutable))
      return "data";
    return value instanceof Unknown ? "object" : "other";
  }

  private holdsObject(variable: string): boolean {
    return isObjects(this.variables.get(variable));
  }

  /** Remembers a value that may turn out to be an object by itself. */
  private keep(variable: string | undefined, value: Value, start: number): void {
    const { field, pending } = this;
    if (variable === "forms" && pending.as && depthOf(value) === 3) {
      this.bimaps.set(value, { start, finish: () => this.finish(value, field), annotations: pending });
      this.pending = {};
    } else if (variable !== "degrees" && depthOf(value) >= 2) this.data.set(value, start);
  }

  /** The names in Magma's `K<w> :=` or `L<x, y, z> :=`. */
  private generatorNames(): string[] | undefined {
    const { scanner } = this.parser;
    if (!scanner.accept("<")) return undefined;
    const names: string[] = [];
    do {
      scanner.source.within(scanner.start, () => checkDimension(names.length + 1));
      names.push(scanner.is("name") ? scanner.advance() : scanner.expected("a name"));
    } while (scanner.accept(","));
    scanner.expect(">");
    return names;
  }

  /** The map in Magma's `Q, pi := quo< … >`. */
  private furtherTargets(): string[] {
    const { scanner } = this.parser;
    const names: string[] = [];
    while (scanner.accept(",")) names.push(scanner.is("name") ? scanner.advance() : scanner.expected("a name"));
    if (names.length > 0 && !scanner.at(":=")) scanner.expected('":="');
    return names;
  }

  private assign(variable: string, generators: string[] | undefined, value: Value, start: number): void {
    this.bind(variable, value);
    const annotation = annotationOf(variable, value);
    if (annotation && Object.keys(this.pending).length === 0) this.pendingStart = start;
    if (annotation) this.pending = { ...this.pending, ...annotation };
    if (value instanceof Field) this.field = value;
    if (generators) this.nameGenerators(generators, value);
  }

  private bind(variable: string, value: Value): void {
    if (this.variables.set(variable, value).size > MAX_VARIABLES) {
      throw new InputError(`the number of variables is above the limit of ${MAX_VARIABLES}`);
    }
  }

  private nameGenerators(names: string[], value: Value): void {
    const last = this.made.at(-1);
    const generators = this.dialect.generators(value, names);
    if (!generators && (!hasKind(value, "made") || !last)) throw new InputError("this has no such generators to name");
    for (const [i, name] of names.entries()) this.bind(name, generators?.[i] ?? new Unknown(false));
    if (last && hasKind(value, "made") && isByConstants(value.described))
      last.annotations = { ...last.annotations, basisNames: names };
  }

  /** Tables that no algebra was made from; and if there is nothing else, the lists that nothing has used. */
  private leftovers(): Entry[] {
    const drafts = this.context.drafts.filter((draft) => draft.isLeftOver(this.context));
    const lists = this.made.length + drafts.length === 0 ? [...this.data] : [];
    if (lists.length > 1 && lists.some(([list]) => depthOf(list) === 2)) {
      const [[, start]] = lists;
      this.parser.scanner.fail("these matrices may be one bimap or several: put the forms of a bimap in a list", start);
    }
    return [
      ...drafts.map((draft) => ({ start: draft.start, finish: () => draft.finish(this.context), annotations: {} })),
      ...lists.map(([value, start]) => ({ start, finish: () => this.finish(value), annotations: {} })),
    ];
  }

  private finish(value: Value, named?: Field): Parsed {
    const { context } = this;
    const depth = depthOf(value);
    checkEntries(sizeOf(value, Math.min(depth, 3)));
    const field = context.fieldFor(fieldOfEntries(value, depth), named);
    const printed = value instanceof List ? this.dialect.printed(value, field, context) : undefined;
    if (printed) return printed;
    if (depth === 3 && value instanceof List) return Bimap.fromForms(asMatrices(value, field, context));
    context.allocate(sizeOf(value, 2));
    const form = asMatrix(value, field);
    if (!(value instanceof Matrix)) this.warn(`a list of lists was taken as one ${form.rows} × ${form.cols} matrix`);
    return Bimap.fromForms([form]);
  }
}

/** The generators of a matrix algebra or a group are not its basis. */
function isByConstants(described: Described | undefined): boolean {
  return typeof described === "object" && described.kind === "algebra" && described.basisNames === undefined;
}

/** Whether this is an object, or a list that holds only objects. */
function isObjects(value: Value | undefined): boolean {
  if (!(value instanceof List)) return hasKind(value, "made");
  return hasKind(value.first(), "made") && value.map((item) => hasKind(item, "made")).every(Boolean);
}
