import { zeros } from "../linear/entries.js";
import type { Tensor } from "../linear/tensor.js";
import type { Node } from "./node.js";
import type { Cell, Pattern } from "./pattern.js";
import { isSubset, listOf, meets, NONE, type Positions } from "./positions.js";
import { dualOf, type Leg } from "./system.js";

/** Rows and columns of a leg's forms. */
export interface Window {
  readonly rows: readonly number[];
  readonly cols: readonly number[];
}

/** A cell of rows and a cell of columns. Their product is a space of covectors on the leg. */
export interface CellPair {
  readonly row: Cell;
  readonly col: Cell;
  /** The least invariant subspace that holds the product of the two cells' spans. */
  readonly span: Positions;
  /** The same without the product of the cells themselves. Modulo this, the two cells have a product of their own. */
  readonly lower: Positions;
}

/** Where a leg's constants are nonzero, as far as the patterns can tell. No map of the patterns changes it. */
export class Support {
  readonly leg: Leg;
  /** Row by row. */
  readonly pairs: readonly CellPair[];
  private readonly rowPattern: Pattern;
  private readonly colPattern: Pattern;
  private readonly outPattern: Pattern;
  private readonly nonzero: Uint16Array;

  constructor(node: Node, leg: Leg) {
    this.leg = leg;
    this.rowPattern = node.pattern(leg.rowSide);
    this.colPattern = node.pattern(leg.colSide);
    this.outPattern = node.pattern(dualOf(leg.side));
    const nonzero = nonzeroBlocks(node.tensor(leg.product), leg, this.rowPattern, this.colPattern, this.outPattern);
    const { cells: outputs, all } = this.outPattern;
    this.nonzero = nonzero;
    const width = this.colPattern.cells.length;
    const pairs: CellPair[] = [];
    this.rowPattern.cells.forEach((row, r) => {
      this.colPattern.cells.forEach((col, c) => {
        let lower = NONE;
        for (const under of this.rowPattern.covers[r]) lower |= pairs[under * width + c].span;
        for (const under of this.colPattern.covers[c]) lower |= pairs[r * width + under].span;
        let span = lower;
        const start = pairs.length * outputs.length;
        for (let o = lower === all ? -1 : outputs.length - 1; o >= 0; o--)
          if (nonzero[start + o]) span |= outputs[o].span;
        pairs.push({ row, col, span, lower });
      });
    });
    this.pairs = pairs;
  }

  isCurrent(node: Node): boolean {
    const { side, rowSide, colSide } = this.leg;
    return (
      node.pattern(rowSide).hasCellsOf(this.rowPattern) &&
      node.pattern(colSide).hasCellsOf(this.colPattern) &&
      node.pattern(dualOf(side)).hasCellsOf(this.outPattern)
    );
  }

  /** Whether the constants of a node with the same patterns vanish wherever these must. */
  holdsAt(node: Node): boolean {
    const { cells } = this.outPattern;
    const nonzero = nonzeroBlocks(
      node.tensor(this.leg.product),
      this.leg,
      this.rowPattern,
      this.colPattern,
      this.outPattern,
    );
    for (let i = 0; i < nonzero.length; i++) {
      if (
        nonzero[i] !== 0 &&
        this.nonzero[i] === 0 &&
        !meets(this.pairs[Math.floor(i / cells.length)].span, cells[i % cells.length].own)
      ) {
        return false;
      }
    }
    return true;
  }

  /**
   * Pairs of invariant subspaces on which the forms of `bottom` vanish but not all those of `vectors`. There a vector
   * has a form that is well defined modulo `bottom`. Neither subspace can be enlarged.
   */
  windows(vectors: Positions, bottom: Positions): [rows: Positions, cols: Positions][] {
    const [rowCells, colCells] = [this.rowPattern.cells, this.colPattern.cells];
    const openCols = rowCells.map((_, r) =>
      colCells.reduce(
        (cols, { own }, c) => (meets(this.pairs[r * colCells.length + c].span, bottom) ? cols : cols | own),
        NONE,
      ),
    );
    const colsFor = (rows: Positions): Positions =>
      rowCells.reduce((cols, { own }, r) => (meets(own, rows) ? cols & openCols[r] : cols), this.colPattern.all);
    const rowsFor = (cols: Positions): Positions =>
      rowCells.reduce((rows, { own }, r) => (isSubset(cols, openCols[r]) ? rows | own : rows), NONE);
    const anchors = new Set([this.colPattern.all, ...openCols, ...colCells.map(({ span }) => span)]);
    const starts = [this.rowPattern.all, ...[...anchors].map(rowsFor)];
    return [...new Set(starts)]
      .map((rows): [Positions, Positions] => [rows, colsFor(rows)])
      .filter(([rows, cols]) => this.pairs.some(isWithin(rows, cols, vectors)));
  }

  /** The window without the rows and columns on which the forms of `vectors` must vanish. */
  trim(rows: Positions, cols: Positions, vectors: Positions): Window {
    let [usedRows, usedCols] = [NONE, NONE];
    for (const { row, col } of this.pairs.filter(isWithin(rows, cols, vectors))) {
      usedRows |= row.own;
      usedCols |= col.own;
    }
    return { rows: listOf(usedRows), cols: listOf(usedCols) };
  }
}

/** Whether a pair lies in a window, and the forms of `vectors` may be nonzero on it. */
function isWithin(rows: Positions, cols: Positions, vectors: Positions): (pair: CellPair) => boolean {
  return ({ row, col, span }) => meets(row.own, rows) && meets(col.own, cols) && meets(span, vectors);
}

/** For each pair of cells, row by row, and each cell of the output in turn, 0 just if all their constants are. */
function nonzeroBlocks(tensor: Tensor, leg: Leg, rows: Pattern, cols: Pattern, outputs: Pattern): Uint16Array {
  const { data, shape } = tensor;
  const depth = outputs.cells.length;
  const offsets: number[][] = [];
  offsets[leg.axes[0]] = cellOffsets(outputs, 1);
  offsets[leg.axes[1]] = cellOffsets(rows, cols.cells.length * depth);
  offsets[leg.axes[2]] = cellOffsets(cols, depth);
  const [first, second, third] = offsets;
  const nonzero = zeros(rows.cells.length * cols.cells.length * depth);
  for (let i = 0, at = 0; i < shape[0]; i++) {
    for (let j = 0; j < shape[1]; j++) {
      const start = first[i] + second[j];
      for (let k = 0; k < third.length; k++) nonzero[start + third[k]] |= data[at++];
    }
  }
  return nonzero;
}

function cellOffsets({ dimension, cells }: Pattern, stride: number): number[] {
  const offsets = new Array<number>(dimension).fill(0);
  cells.forEach(({ list }, index) => {
    for (const position of list) offsets[position] = index * stride;
  });
  return offsets;
}
