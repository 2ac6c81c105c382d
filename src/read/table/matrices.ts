// Lists of matrices: nested brackets, rows of numbers with blank lines between the matrices, or LaTeX's pmatrix.
import { range } from "../../field/integers.js";
import { Matrix } from "../../linear/matrix.js";
import { checkDimension, checkEntries } from "../../run/limits.js";
import { withRoom } from "../product-table.js";
import type { Declarations } from "./declarations.js";
import { ExpressionReader, type Scalars } from "./expression.js";
import type { TableScanner } from "./scanner.js";

const BLANK_LINE = /\n[ \t]*\n/;
const ENDS_OF_ROW = ["\n", "]", "\\end", ";"];

/** A first row, after any label and opening brackets, starts with a number or `Z(`. */
const STARTS_AS_MATRIX =
  /^[\s$]*(?:[\p{L}\d_{}\\]+[\s$]*=[\s$]*(?=[\n[]|\\begin|\\left))?(?:\[\s*\[|\\begin\{\w*matrix|\[?\s*[-−]?(?:[\d.]|Z\())/u;
const SIGN_OF_PRODUCT = /[=*]|^\s*\[\s*\S+\s*,\s*\p{L}/u;
const LOOKAHEAD = 400;
const NOT_FORMS =
  'one row or column of numbers is not taken for a matrix unless the line "as isotopism" says so. For the look-up table ' +
  "of a quadratic map add --lookup; write a trivector such as 124 + 135 as its list of alternating matrices";

/** Whether the data from here on is matrices. A first row may start with a parameter, but then no equation is near. */
export function startsAsMatrix({ source, start }: TableScanner): boolean {
  const ahead = source.text.slice(start, start + LOOKAHEAD);
  return STARTS_AS_MATRIX.test(ahead) || (/\d/.test(ahead) && !SIGN_OF_PRODUCT.test(ahead));
}

export class MatricesReader extends ExpressionReader {
  private readonly declarations: Declarations;
  private entries = new Uint16Array(256);
  private size = 0;
  /** Those of the first row and of the first matrix. */
  private cols: number | undefined;
  private rows: number | undefined;
  /** The rows so far of the current matrix, and where it starts. */
  private height = 0;
  private start = 0;
  /** Which cells of its first row are filled. */
  private firstCells = "";
  private depth = 0;
  /** Whether every matrix so far was ended by a mere blank line, which may also stand between rows. */
  private onlyBlankLines = true;
  /** Whether rows stood in brackets of brackets, and whether in LaTeX's environment for a matrix. */
  private isNested = false;
  private isMarked = false;
  /** Whether the open brackets are those of a list of matrices, and how many entries came before them. */
  private isList = false;
  private sizeBefore = 0;
  private first = 0;
  private readonly lists: Matrix[][] = [];

  constructor(scanner: TableScanner, scalars: Scalars, declarations: Declarations) {
    super(scanner, scalars);
    this.declarations = declarations;
  }

  /** The matrices of each object. A list of matrices in brackets of its own is one object. */
  read(): Matrix[][] {
    const { scanner } = this;
    this.first = scanner.start;
    while (!scanner.is("end")) if (!this.punctuation()) this.rowAndGap();
    if (this.depth > 0) scanner.expected('"]"');
    this.endMatrix();
    if (this.size > 0 && this.lists.length > 0) scanner.fail("this matrix is outside the list above it", this.start);
    if (this.lists.length === 0) this.endList();
    return this.lists;
  }

  /** Numbers that nothing declares to be forms may be something else. Refuses those that hardly can be forms. */
  doubtsOn(matrices: readonly Matrix[]): string[] {
    const [{ rows, cols }] = matrices;
    if (this.isMarked) return [];
    if (Math.min(rows, cols) === 1 && !this.isNested) this.scanner.fail(NOT_FORMS, this.first);
    if (matrices.length > 1 && (rows <= cols || cols < 3 || cols > 4)) return [];
    const taken = matrices.length === 1 ? `one ${rows} × ${cols} matrix` : `matrices of size ${rows} × ${cols}`;
    return [
      `the numbers were taken as ${taken}; add the line "as isotopism" if they are forms, "entries from 0" or "entries from 1" if each row is a position, or "lookup"`,
    ];
  }

  private endList(): void {
    const { scanner, field, first, rows = 0, cols = 0, size, entries } = this;
    if (size === 0) scanner.fail("expected a matrix", first);
    if (rows === 1 && size > cols && this.onlyBlankLines) {
      scanner.fail(
        "these may be the rows of one matrix or matrices of one row: remove the blank lines, or add brackets",
        first,
      );
    }
    const area = rows * cols;
    this.lists.push(
      range(size / area).map((k) => new Matrix(field, rows, cols, entries.subarray(k * area, (k + 1) * area))),
    );
    [this.entries, this.size, this.rows, this.cols, this.isList] = [new Uint16Array(0), 0, undefined, undefined, false];
  }

  /** As in MATLAB, `1 -1` is two entries and `1 - 1` is one. */
  protected override continuesSum(): boolean {
    const { gap, source, end } = this.scanner;
    return super.continuesSum() && (gap === "none" || (gap === "space" && source.text[end] === " "));
  }

  protected override continuesTerm(hasVector: boolean): boolean {
    return this.scanner.gap === "none" && super.continuesTerm(hasVector);
  }

  /** Passes one thing that is not a row, if there is one here. */
  private punctuation(): boolean {
    const { scanner } = this;
    if (this.declarations.skip(scanner) || ["\n", ",", ";"].some((symbol) => scanner.accept(symbol))) return true;
    if (scanner.at("]") && this.depth-- === 0) scanner.fail("this bracket closes nothing");
    this.isMarked ||= scanner.at("\\begin") && scanner.spelling.includes("matrix");
    if (["]", "\\begin", "\\end"].some((symbol) => scanner.accept(symbol)) || this.acceptLabel()) {
      this.endMatrix();
      this.onlyBlankLines = false;
      if (this.isList && this.depth === 0) this.endList();
      return true;
    }
    if (!scanner.at("[")) return false;
    const { mark, start } = scanner;
    scanner.advance();
    scanner.skipLineBreaks();
    if (!scanner.at("[")) {
      scanner.seek(mark);
      return false;
    }
    if (++this.depth > 2) scanner.fail("a list of matrices has only three levels of brackets", start);
    this.endMatrix();
    if (this.depth === 1) this.sizeBefore = this.size;
    else if (this.sizeBefore > 0) scanner.fail("this list follows matrices that are outside it", start);
    this.isList ||= this.depth === 2;
    this.isNested = true;
    return true;
  }

  /** Passes something like `M1 =`, `M1` on a line of its own, or `Form 2:`. */
  private acceptLabel(): boolean {
    const { scanner } = this;
    const { mark } = scanner;
    if (!scanner.is("name")) return false;
    const name = scanner.advance();
    if (scanner.atEndOfLine() && /^[A-Z]\d+$/.test(name) && !this.scalars.parameters.has(name) && this.cols !== 1)
      return true;
    if (scanner.is("number")) scanner.advance();
    if (scanner.accept("=") || scanner.accept(":")) return true;
    scanner.seek(mark);
    return false;
  }

  /** Reads a row, and ends the matrix if what follows says so. */
  private rowAndGap(): void {
    const { scanner } = this;
    if (this.height++ === 0) this.start = scanner.start;
    const bracketed = scanner.accept("[");
    const hasCommas = this.row(bracketed);
    if (bracketed) scanner.expect("]");
    else if (this.depth > 0) scanner.fail("expected a row in brackets", this.start);
    const { mark } = scanner;
    const comma = scanner.accept(",") || scanner.accept(";");
    if (!bracketed && comma && !scanner.atEndOfLine()) scanner.expected("the end of the row");
    scanner.skipLineBreaks();
    const gap = scanner.source.text.slice(mark, scanner.start);
    // Magma prints `[0 1]` for a row, and commas only between matrices.
    if (bracketed && comma && !hasCommas && this.cols !== 1 && this.depth === 1 && this.height > 1) this.endMatrix();
    else if (this.depth === 0 && !gap.includes("\\\\") && BLANK_LINE.test(gap)) this.endMatrix();
  }

  /** Whether commas stand between the entries. */
  private row(bracketed: boolean): boolean {
    const { scanner } = this;
    const { start } = scanner;
    let [length, commas] = [0, 0];
    do {
      if (bracketed) scanner.skipLineBreaks();
      this.append(scanner.accept(".") ? 0 : this.cell(), ++length);
      if (scanner.accept(",")) commas++;
      else if (scanner.gap === "none" && !this.atEndOfRow()) scanner.expected("the next entry");
      if (bracketed) scanner.skipLineBreaks();
    } while (!this.atEndOfRow());
    if (commas > 0 && commas < length - 1) scanner.fail("this row has commas between some entries only", start);
    this.cols ??= length;
    if (length !== this.cols) scanner.fail(`this row has ${length} entries, but the first has ${this.cols}`, start);
    if (!bracketed) this.checkCells(start, length);
    return commas > 0;
  }

  /** Only gaps separate entries, so a blank cell of LaTeX or of a spreadsheet shifts those after it. */
  private checkCells(start: number, length: number): void {
    const { scanner } = this;
    const { text } = scanner.source;
    let from = start;
    while (from > 0 && " \t&".includes(text[from - 1])) from--;
    const row = text.slice(from, scanner.start).replace(/(?:#|%|\/\/).*/, "");
    const isLatex = row.includes("&");
    const filled = row.split(isLatex ? "&" : "\t").map((cell) => /[^\s$]/.test(cell));
    const pattern = String(filled.slice(0, filled.lastIndexOf(true)));
    if (this.height === 1) this.firstCells = pattern;
    const isShifted = filled.length > 1 && pattern !== this.firstCells;
    if (isLatex && isShifted)
      scanner.fail("the cells of this row do not match those of the first; write each 0", start);
    if (isShifted || (isLatex && filled.includes(false))) {
      this.doubt(row, start, "has a blank cell, which was left out and not taken as 0");
    } else if (isLatex && filled.length !== length) this.doubt(row, start, "has a cell that was taken as two entries");
  }

  private atEndOfRow(): boolean {
    return this.scanner.is("end") || ENDS_OF_ROW.some((symbol) => this.scanner.at(symbol));
  }

  private append(entry: number, column: number): void {
    this.scanner.source.within(this.start, () => {
      checkDimension(Math.max(column, this.height, this.size / ((this.rows ?? Infinity) * (this.cols ?? 1))));
      checkEntries(this.size + 1);
    });
    this.entries = withRoom(this.entries, this.size + 1, Uint16Array);
    this.entries[this.size++] = entry;
  }

  private endMatrix(): void {
    if (this.height === 0) return;
    this.rows ??= this.height;
    if (this.height !== this.rows) {
      this.scanner.fail(`this matrix has ${this.height} rows, but the first has ${this.rows}`, this.start);
    }
    this.height = 0;
  }
}
