// Relations among points, as tables with one 16-bit entry for each pair (x, y).
// The rows of a table are whole vectors. See src/invariant/key/relation.ts.
import { Algorithms } from "./dispatch";
import { q } from "./field";
import { allocate, EDGE, fill, spend } from "./memory";
import { isSmallProduct, smallProduct } from "./small-product";

/** The entries for a pair that is not related, and for one whose product is zero. Point k is 2 + k. */
export const ABSENT: u16 = 0;
export const ZERO: u16 = 1;
/** The coordinates of this many products are found together, so that they stay in the cache. */
const BATCH: u32 = 8192;

/** The caller writes these as 32-bit integers, in this order. */
@unmanaged
export class Products {
  table: usize;
  rows: u32;
  cols: u32;
  /** For each x, the `length` × `inner` matrix that takes y to xy. */
  forms: usize;
  length: u32;
  inner: u32;
  /** The points y as columns, padded to the width of the table. */
  points: usize;
  /** The entry for each vector, by its digits in base q, or 0 if only zero products count. */
  entries: usize;
  /** Whether to leave out the pairs below the diagonal. */
  symmetric: u32;
}

export function tabulateProducts(algorithms: Algorithms, products: Products): void {
  const width = (products.cols + 7) & ~7;
  const length = products.length;
  const inner = products.inner;
  const isBinary = q === 2 && length <= 16;
  const byRows = isSmallProduct(1, inner, width);
  const batch = byRows ? 1 : max(BATCH / (length * width), 1);
  const scratch = isBinary ? allocate(inner, 2) : allocate(batch * length, 2 * width);
  for (let i: u32 = 0; i < products.rows; i++) {
    const row = products.table + 2 * i * width;
    const form = products.forms + 2 * i * length * inner;
    const skipped: usize = products.symmetric ? 2 * i : 0;
    const start = skipped & ~15;
    fill(row, 0, start);
    if (isBinary) {
      encodeBinary(row, form, products, start, 2 * width, scratch);
    } else {
      const count = min(products.rows - i, batch) * length;
      if (byRows) smallProduct(scratch, form, products.points, length, inner, width, start / 2);
      else if (i % batch === 0) algorithms.multiply(scratch, form, products.points, count, inner, width);
      encode(row, scratch + 2 * (i % batch) * length * width, length, start, 2 * width, products.entries !== 0);
    }
    lookUp(row + start, row + 2 * width, products.entries);
    v128.store(row + start, v128.andnot(v128.load(row + start), v128.load(EDGE + 16 - (skipped - start))));
    const last = row + 2 * width - 16;
    v128.store(last, v128.and(v128.load(last), v128.load(EDGE + 2 * (width - products.cols))));
  }
}

/** The code of a product is its digits in base q. If it need not be `exact`, it only tells zero from the others. */
function encode(row: usize, coordinates: usize, length: u32, start: usize, stride: usize, exact: bool): void {
  const radix = i16x8.splat(<i16>q);
  const end = coordinates + length * stride;
  for (let at = start; at < stride; at += 16) {
    let codes = i16x8.splat(0);
    if (exact) {
      for (let from = coordinates; from < end; from += stride) {
        codes = i16x8.add(i16x8.mul(codes, radix), v128.load(from + at));
      }
    } else {
      for (let from = coordinates; from < end; from += stride) codes = v128.or(codes, v128.load(from + at));
    }
    v128.store(row + at, codes);
  }
}

/** Over GF(2) the code of a sum is the exclusive or of the codes, so only the columns of the form need encoding. */
function encodeBinary(row: usize, form: usize, products: Products, start: usize, stride: usize, columns: usize): void {
  const size: usize = 2 * products.inner;
  const points = products.points;
  encode(columns, form, products.length, 0, size, true);
  for (let at = start; at < stride; at += 16) {
    let codes = i16x8.splat(0);
    for (let column = columns, from = points + at; column < columns + size; column += 2, from += stride) {
      codes = v128.xor(codes, i16x8.mul(v128.load16_splat(column), v128.load(from)));
    }
    v128.store(row + at, codes);
  }
  spend(size * stride);
}

/** Replaces codes by their entries. */
function lookUp(start: usize, end: usize, entries: usize): void {
  if (entries === 0) {
    for (let at = start; at < end; at += 16) v128.store(at, i16x8.sub_sat_u(i16x8.splat(ZERO), v128.load(at)));
    return;
  }
  for (let at = start; at < end; at += 8) {
    store<u16>(at, load<u16>(entries + 2 * load<u16>(at)));
    store<u16>(at, load<u16>(entries + 2 * load<u16>(at, 2)), 2);
    store<u16>(at, load<u16>(entries + 2 * load<u16>(at, 4)), 4);
    store<u16>(at, load<u16>(entries + 2 * load<u16>(at, 6)), 6);
  }
}
