// Tables of products: `[x1, x2] = x3 - 2x4`, `a*b = c`, `e_1e_2 = -e_2e_1 = e_3`, `x^2 = y`.
import { checkDimension } from "../../run/limits.js";
import type { ParsedAlgebra } from "../interpret.js";
import { ProductTable, type SparseVector } from "../product-table.js";
import type { Declarations } from "./declarations.js";
import { dimensionInLabel, doubtsOnDimension, doubtsOnNames, doubtsOnSum } from "./doubts.js";
import { ExpressionReader, exponentAt } from "./expression.js";
import { hiddenParameter, impliedBasis, splitIndex } from "./names.js";
import { areOneProduct, doubtsOnSymmetry } from "./signs.js";
import type { Table } from "./table.js";

/** The left side of an equation. */
interface Product {
  readonly factors: readonly [string, string];
  readonly isBracket: boolean;
  readonly negated: boolean;
  /** As it is spelt; "" for juxtaposition. A bracket and a square have none. */
  readonly sign: string | undefined;
  readonly start: number;
}

const SEPARATORS = ["\n", ",", ";", ".", "\\begin", "\\end"];
/** Words between or after the products that say no more than is assumed. */
const IDLE_WORDS =
  /\(?(?:(?:and|with) )?(?:all (?:the )?|the )?(?:other|remaining) (?:brackets |products |commutators )?(?:(?:are|being) )?(?:zero|0|vanish|trivial)\b\)?(?= *(?:[.\n]|$))|and(?=[ $]+[[\\\p{L}])/iuy;
const FONT = /^\\math[a-z]+/;
const JUXTAPOSED = /^(\p{L}+\d+|\p{L})(\p{L}+\d+|\p{L})$/u;

export class ProductsReader extends ExpressionReader {
  private readonly context: Table;
  private readonly declarations: Declarations;
  /** The names as declared, or else as they occur, with their positions in that order. */
  private readonly positions = new Map<string, number>();
  private readonly firstUse = new Map<string, number>();
  private readonly factors = new Set<string>();
  /** The words such as `ax3` that were read as a parameter times a vector. */
  private readonly splitWords = new Set<string>();
  private table: ProductTable | undefined;
  private isBracket = false;
  /** The sign between the factors, as the last product that was looked at spells it, and as the table does. */
  private lastSign: string | undefined;
  private tableSign: string | undefined;
  /** The font of each name that has one, which does not make it another name. */
  private readonly fonts = new Map<string, string>();

  constructor(context: Table) {
    const { scanner, scalars, declarations } = context;
    super(scanner, scalars);
    this.context = context;
    this.declarations = declarations;
    for (const name of declarations.values.basis ?? []) {
      if (scalars.parameters.has(name)) scanner.fail(`${name} is also a parameter`, declarations.starts.basis);
      this.positions.set(name, this.positions.size);
    }
  }

  read(): ParsedAlgebra {
    const { scanner, declarations, field } = this;
    while (!scanner.is("end")) {
      if (declarations.skip(scanner) || SEPARATORS.some((symbol) => scanner.accept(symbol))) continue;
      const idle = this.idleWords();
      if (idle) scanner.seek(scanner.start + idle.length);
      else this.equation();
    }
    const basisNames = this.basis();
    const final = new Map(basisNames.map((name, position) => [name, position]));
    const moved = [...this.positions.keys()].map((name) => final.get(name) as number);
    const { table, tableSign: sign = "" } = this;
    if (table && !declarations.values.symmetry) this.context.warnings.push(...doubtsOnSymmetry(sign, table.products));
    return {
      kind: "algebra",
      field,
      dimension: basisNames.length,
      basisNames,
      products: (put) => table?.products((i, j, k, c) => put(moved[i], moved[j], moved[k], c)),
      isBracket: this.isBracket && table?.symmetry === "alternating",
    };
  }

  protected override basisVector(): SparseVector | undefined {
    const { scanner, field } = this;
    const { parameters } = this.scalars;
    if (!scanner.atName()) return undefined;
    const { start } = scanner;
    const isWord = scanner.is("name");
    const word = this.name() as string;
    let [name, prefixes] = [word, [] as string[]];
    for (let cut = 1; isWord && cut < name.length && !this.positions.has(name); cut++) {
      if (!/\p{L}/u.test(name[cut]) || !parameters.has(name.slice(0, cut))) continue;
      prefixes.push(name.slice(0, cut));
      [name, cut] = [name.slice(cut), 0];
    }
    // With a parameter c, the word `centre` is still a name.
    if (name !== word && !this.positions.has(name) && /^\p{L}{2}/u.test(name)) [name, prefixes] = [word, []];
    if (name !== word) this.splitWords.add(word);
    const c = prefixes.reduce((product, prefix) => field.mul(product, parameters.get(prefix) as number), 1);
    const position = this.positionOf(name, start);
    return c === 0 ? new Map() : new Map<number, number>().set(position, c);
  }

  protected override continuesSum(): boolean {
    return this.continuesOnNextLine();
  }

  /** Only a space may stand between one equation and the next. */
  protected override continuesTerm(hasVector: boolean): boolean {
    const { scanner } = this;
    if (!super.continuesTerm(hasVector) || this.idleWords()) return false;
    if (scanner.gap === "none" || (!hasVector && scanner.gap === "space")) return true;
    const { mark } = scanner;
    const startsEquation = this.product(false) !== undefined;
    scanner.seek(mark);
    return !startsEquation;
  }

  protected override twoVectors(first: string): string {
    return `the value of a product must be linear in the basis; if ${first} is a parameter, add --set ${first}=…`;
  }

  private idleWords(): string | undefined {
    const { scanner } = this;
    if (this.positions.has(scanner.text)) return undefined;
    IDLE_WORDS.lastIndex = scanner.start;
    return IDLE_WORDS.exec(scanner.source.text)?.[0];
  }

  private equation(): void {
    const { scanner, field } = this;
    const products = [this.product(false) ?? this.explainProduct()];
    for (let next = this.product(true); next; next = this.product(true)) products.push(next);
    const positions = products.map(({ factors, start }) => factors.map((name) => this.factorOf(name, start)));
    const value = this.vector();
    if (scanner.gap === "none" && !scanner.is("end") && !SEPARATORS.some((symbol) => scanner.at(symbol))) {
      scanner.expected('"+", "-" or the end of the product');
    }
    products.forEach((product, n) => {
      const signed = product.negated ? new Map([...value].map(([k, c]) => [k, field.neg(c)])) : value;
      const table = this.tableFor(product);
      const [i, j] = positions[n];
      if (i === j && value.size > 0 && table.symmetry === "alternating" && !this.declarations.values.symmetry) {
        scanner.fail('a Lie bracket has [x, x] = 0; for another kind, add the line "symmetry none"', product.start);
      }
      scanner.source.within(product.start, () => table.set(i, j, signed));
    });
  }

  /** Reads a product and its equals sign, if they are here. */
  private product(signed: boolean): Product | undefined {
    const { scanner } = this;
    const { mark, start } = scanner;
    const negated = signed && scanner.accept("-");
    const isBracket = scanner.accept("[");
    this.lastSign = undefined;
    const factors = isBracket ? this.bracketFactors() : this.plainFactors();
    if (factors && scanner.accept("=")) {
      scanner.skipLineBreaks();
      return { factors, isBracket, negated, sign: this.lastSign, start };
    }
    scanner.seek(mark);
    return undefined;
  }

  private bracketFactors(): [string, string] | undefined {
    const { scanner } = this;
    const first = this.name();
    const second = first !== undefined && scanner.accept(",") ? this.name() : undefined;
    return first !== undefined && second !== undefined && scanner.accept("]") ? [first, second] : undefined;
  }

  private plainFactors(): [string, string] | undefined {
    const { scanner } = this;
    const first = this.name();
    if (first === undefined) return undefined;
    if (scanner.at("=")) {
      const match = JUXTAPOSED.exec(first);
      this.lastSign = "";
      return match ? [match[1], match[2]] : undefined;
    }
    const exponent = exponentAt(scanner);
    if (exponent !== undefined) return exponent === 2 ? [first, first] : undefined;
    this.lastSign = scanner.at("*") ? scanner.spelling : "";
    const isExplicit = scanner.accept("*");
    const second = this.name();
    // In `… = e3 e2e1 = …` the second word is the next product.
    return second === undefined || (!isExplicit && JUXTAPOSED.test(second)) ? undefined : [first, second];
  }

  private name(): string | undefined {
    const { scanner, fonts } = this;
    if (!scanner.atName()) return undefined;
    const font = scanner.source.text[scanner.start] === "\\" ? FONT.exec(scanner.spelling)?.[0] : undefined;
    if (font && (fonts.get(scanner.text) ?? font) !== font) {
      scanner.fail(`${scanner.text} occurs in two fonts, which do not tell names apart: rename one`);
    }
    if (font) fonts.set(scanner.text, font);
    return scanner.advance();
  }

  /** Fails at the first token that keeps what is here from being a product and an equals sign. */
  private explainProduct(): never {
    const { scanner } = this;
    if (scanner.accept("[")) {
      for (const symbol of [",", "]"]) {
        if (this.name() === undefined) scanner.expected("the name of a basis vector");
        scanner.expect(symbol);
      }
      scanner.expected('"="');
    }
    const { mark } = scanner;
    if (this.name() !== undefined && scanner.accept("*")) {
      scanner.expected(this.name() === undefined ? "the name of a basis vector" : '"="');
    }
    scanner.seek(mark);
    return scanner.expected("a product such as [x, y] = z or x*y = z");
  }

  private tableFor({ isBracket, sign, start }: Product): ProductTable {
    if (!this.table) {
      const symmetry = this.declarations.values.symmetry ?? (isBracket ? "alternating" : "none");
      this.table = new ProductTable(this.field, symmetry, (position) => [...this.positions.keys()][position]);
      this.isBracket = isBracket;
    }
    if (isBracket !== this.isBracket) this.scanner.fail("the table mixes brackets with another product", start);
    if (sign !== undefined && this.tableSign !== undefined && !areOneProduct(sign, this.tableSign)) {
      this.scanner.fail("the table mixes two signs of multiplication, but an algebra has one product", start);
    }
    this.tableSign ||= sign ?? this.tableSign;
    return this.table;
  }

  private factorOf(name: string, start: number): number {
    this.factors.add(name);
    return this.positionOf(name, start);
  }

  private positionOf(name: string, start: number): number {
    const { scanner, positions } = this;
    const known = positions.get(name);
    if (known !== undefined) return known;
    if (this.scalars.parameters.has(name)) scanner.fail(`${name} is a parameter, not a basis vector`, start);
    if (this.declarations.values.basis || name.trim() === "") {
      scanner.fail(`"${name}" is not in the basis; a parameter needs a value from --set`, start);
    }
    scanner.source.within(start, () => checkDimension(positions.size + 1));
    this.firstUse.set(name, start);
    return positions.set(name, positions.size).size - 1;
  }

  private basis(): string[] {
    const { values, starts, body = 0 } = this.declarations;
    const { basis, dimension = basis ? undefined : this.dimensionFromDegrees() } = values;
    if (basis && dimension !== undefined && dimension !== basis.length) {
      this.scanner.fail(`the dimension is ${dimension}, but the basis has ${basis.length} vectors`, starts.dimension);
    }
    if (basis) return basis;
    this.checkNames();
    const start = starts.dimension ?? starts.degrees ?? body;
    const { label, isInList, warnings } = this.context;
    const names = [...this.positions.keys()];
    const labelled = dimension === undefined ? this.dimensionFromLabel(names) : undefined;
    const implied = this.scanner.source.within(start, () => impliedBasis(names, dimension ?? labelled));
    const isCounted = (dimension ?? labelled) !== undefined;
    if (!isCounted)
      warnings.push(...doubtsOnDimension(implied.length, isInList ? undefined : label, this.declarations.titles));
    if (!isCounted) warnings.push(...doubtsOnSum(implied.length, label));
    warnings.push(...doubtsOnNames(names, this.factors, isCounted));
    return implied;
  }

  /** The 5 of L_{5,4}, if the names leave room for it. */
  private dimensionFromLabel(names: readonly string[]): number | undefined {
    const { label, warnings } = this.context;
    const dimension = dimensionInLabel(label);
    if (dimension === undefined || dimension < names.length) return undefined;
    if (names.some((name) => (splitIndex(name)[1] ?? 0) > dimension)) return undefined;
    if (dimension > names.length) {
      warnings.push(`the dimension ${dimension} was taken from the label ${label}; a line "dimension …" overrides it`);
    }
    return dimension;
  }

  private dimensionFromDegrees(): number | undefined {
    const { degrees } = this.declarations.values;
    return String(degrees) === "0" ? undefined : degrees?.length;
  }

  /** Any word can name a basis vector, so a coefficient that touches its vector could pass for a new one. */
  private checkNames(): void {
    const stems = new Set([...this.factors].map((name) => splitIndex(name)[0]));
    const names = new Set(this.positions.keys());
    for (const [name, start] of this.firstUse) {
      const parameter = this.factors.has(name) ? undefined : hiddenParameter(name, names, stems);
      if (parameter === undefined && !this.splitWords.has(name)) continue;
      const remedy = parameter === undefined ? "" : `add --set ${parameter}=…, or `;
      this.scanner.fail(
        `${name} may be one basis vector or a multiple of another: ${remedy}list the basis in a line "basis …"`,
        start,
      );
    }
  }
}
