// Salamon's notation: (0, 0, 12, 13 + 24) lists de^1, …, de^n, where 12 is e^1 ∧ e^2 and dα(x, y) = -α([x, y]).
import { range } from "../../field/integers.js";
import { checkDimension, MAX_DIMENSION } from "../../run/limits.js";
import { DECIMAL } from "../elements.js";
import type { ParsedAlgebra } from "../interpret.js";
import { ProductTable, type SparseVector } from "../product-table.js";
import { ExpressionReader, exponentAt } from "./expression.js";

/** A 2-form is a vector in which e^i ∧ e^j, for i < j from 0, has position i·STRIDE + j. */
const STRIDE = MAX_DIMENSION;

/** A point between digits multiplies only if a pair of indices follows it and ends the term, and the multiple is not 0. */
const DECIMAL_POINT = /0\.\d|\d+\.(?!\d\d[ \t$]*(?:[-−–+,)\n#%]|\\right|$))\d/y;
const TWO_PAIRS = /(?<![/^{]\s?)\d\d[ \t]+\d/y;

export class SalamonReader extends ExpressionReader {
  /** The largest index so far, and where it stands. */
  private largest = { index: 0, start: 0 };

  read(): ParsedAlgebra {
    const { scanner, field } = this;
    const forms = this.differentials();
    const { index, start } = this.largest;
    if (index > forms.length) scanner.fail(`the index ${index} is beyond the dimension ${forms.length}`, start);
    const brackets = range(forms.length).map(() => new Map<number, SparseVector>());
    forms.forEach((form, k) => {
      for (const [pair, c] of form) {
        const row = brackets[Math.floor(pair / STRIDE)];
        row.set(pair % STRIDE, (row.get(pair % STRIDE) ?? new Map()).set(k, field.neg(c)));
      }
    });
    const basisNames = forms.map((_, i) => `e${i + 1}`);
    const table = new ProductTable(field, "alternating", (i) => basisNames[i]);
    for (const [i, row] of brackets.entries()) for (const [j, value] of row) table.set(i, j, value);
    return { kind: "algebra", field, dimension: forms.length, basisNames, products: table.products, isBracket: true };
  }

  /** Reads `e^{12}`, `e^{1,10}`, or two digits that end a term. */
  protected override basisVector(): SparseVector | undefined {
    const { scanner } = this;
    const { mark, start, text } = scanner;
    if (scanner.is("name") && text === "e") return this.wedge(this.indices(), start);
    if (!scanner.is("number") || text.length !== 2) return undefined;
    scanner.advance();
    if (scanner.atEndOfLine() || ["+", "-", ",", ")"].some((symbol) => scanner.at(symbol))) {
      return this.wedge([...text].map(Number), start);
    }
    scanner.seek(mark);
    return undefined;
  }

  protected override continuesSum(): boolean {
    this.scanner.skipLineBreaks();
    return super.continuesSum();
  }

  protected override continuesTerm(hasVector: boolean): boolean {
    return this.scanner.is("number") || super.continuesTerm(hasVector);
  }

  /** 2.13 is twice e^1 ∧ e^3. */
  protected override acceptTimes(): boolean {
    return this.scanner.accept(".") || super.acceptTimes();
  }

  protected override number(): number {
    const { scanner } = this;
    const { start, source } = scanner;
    const match = (pattern: RegExp): boolean => {
      pattern.lastIndex = start;
      return pattern.test(source.text);
    };
    if (match(DECIMAL_POINT)) scanner.fail(DECIMAL, start);
    if (match(TWO_PAIRS))
      scanner.fail('these may be two terms or one multiple: put "+", "," or "*" between them', start);
    return this.element(scanner.integer(), start);
  }

  private differentials(): SparseVector[] {
    const { scanner } = this;
    const forms: SparseVector[] = [];
    scanner.expect("(");
    do {
      scanner.skipLineBreaks();
      const { start } = scanner;
      const zeros = this.repeatedZeros();
      scanner.source.within(start, () => checkDimension(forms.length + (zeros ?? 1)));
      forms.push(...(zeros === undefined ? [this.vector()] : range(zeros).map(() => new Map())));
    } while (scanner.accept(","));
    scanner.expect(")");
    return forms;
  }

  /** 0^3 stands for 0, 0, 0. */
  private repeatedZeros(): number | undefined {
    const { scanner } = this;
    const { mark } = scanner;
    const count = scanner.advance() === "0" ? exponentAt(scanner) : undefined;
    if (count === undefined) scanner.seek(mark);
    else if (count < 1) scanner.fail("the number of zeros must be positive", mark);
    return count === undefined ? undefined : Number(count);
  }

  private indices(): number[] {
    const { scanner } = this;
    scanner.advance();
    scanner.expect("^");
    const braced = scanner.accept("{");
    const { text } = scanner;
    const first = Number(scanner.integer());
    const indices = braced && scanner.accept(",") ? [first, Number(scanner.integer())] : [...text].map(Number);
    if (braced) scanner.expect("}");
    const isWedge = indices.length === 1 && (scanner.accept("∧") || scanner.accept("\\wedge"));
    if (isWedge && scanner.text !== "e") scanner.expected("a form such as e^2");
    return isWedge ? [...indices, ...scanner.nested(() => this.indices())] : indices;
  }

  private wedge(indices: readonly number[], start: number): SparseVector {
    const [i, j] = indices;
    if (indices.length !== 2 || i === j || i === 0 || j === 0) {
      this.scanner.fail("expected two different indices from 1 on, as in 12 or e^{1,10}", start);
    }
    if (Math.max(i, j) > this.largest.index) this.largest = { index: Math.max(i, j), start };
    return new Map([[(Math.min(i, j) - 1) * STRIDE + Math.max(i, j) - 1, i < j ? 1 : this.field.neg(1)]]);
  }
}
