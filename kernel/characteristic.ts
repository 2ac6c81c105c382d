// The characteristic polynomial is the product of the minimal polynomials of vectors, each modulo the subspace that the
// earlier ones generate. A row holds a vector g(m)·v, reduced, and beside it g times the product so far.
import { scalars } from "./field";
import { allocate, fill, spend } from "./memory";
import { addPanel, PANEL, setCoefficients, setSources } from "./panel";
import { leadingColumn, rowSize } from "./rows/layouts";

/** Writes the n + 1 coefficients of the characteristic polynomial of an n × n matrix. */
export function characteristic<Rows>(rows: Rows, result: usize, entries: usize, n: u32): void {
  const size = rowSize(n, rows.shift);
  const stride = size + rowSize(n + 1, rows.shift);
  const matrix = allocate(n, size);
  const basis = allocate(n + 1, stride);
  const pivots = allocate(n, 4);
  const isPivot = allocate(n, 1);
  const scratch = allocate(n + 2, 2);
  for (let i: u32 = 0; i < n; i++) rows.pack(matrix + i * size, entries + 2 * i * n, n);
  fill(isPivot, 0, n);
  fill(basis, 0, stride);
  rows.put(basis + size, 0, 1);
  // The rows before `first` span an invariant subspace, so their polynomials no longer count.
  for (let dimension: u32 = 0, first: u32 = 0, seed: u32 = 0; ; dimension++) {
    const row = basis + dimension * stride;
    for (let i: u32 = 0; i < dimension; i++) {
      const c = scalars.negative(rows.get(row, load<u32>(pivots + 4 * i)));
      if (c !== 0) rows.addMultiple(row, c, basis + i * stride, i < first ? size : size + rowSize(i + 1, rows.shift));
    }
    spend(dimension * stride);
    if (dimension === n) break;
    let column = leadingColumn(row, size, rows.shift);
    if (column < 0) {
      while (load<bool>(isPivot + seed)) seed++;
      rows.put(row, seed, 1);
      column = seed;
      first = dimension;
    }
    rows.scale(row, scalars.inverse(rows.get(row, column)), stride);
    store<u32>(pivots + 4 * dimension, column);
    store<bool>(isPivot + column, true);
    advance(rows, row + stride, row, matrix, n, scratch);
  }
  const polynomial = basis + n * stride + size;
  rows.scale(polynomial, scalars.inverse(rows.get(polynomial, n)), stride - size);
  rows.unpack(result, polynomial, n + 1);
}

/** Multiplies a row's vector by the matrix, and its polynomial by x. */
function advance<Rows>(rows: Rows, next: usize, row: usize, matrix: usize, n: u32, scratch: usize): void {
  const size = rowSize(n, rows.shift);
  fill(next, 0, size);
  rows.unpack(scratch, row, n);
  for (let j: u32 = 0; j < n; j += PANEL) {
    setSources(matrix + j * size, size, min(n - j, PANEL));
    setCoefficients(0, scratch + 2 * j, min(n - j, PANEL));
    addPanel(rows, next, size, 1, 0, size);
  }
  store<u16>(scratch, 0);
  rows.unpack(scratch + 2, row + size, n);
  rows.pack(next + size, scratch, n + 1);
}
