// The exports, which src/linear/kernel.ts declares again. Scratch space starts at `free`. No size is zero.
//
// Each algorithm is written once, generic in its arithmetic, and compiled for each file of rows/:
//
//   bits.ts    GF(2)                          128 entries to a vector; rows are added under a mask
//   bytes.ts   other q ≤ 16, and 2^k ≤ 256    16; a byte shuffle in the coefficient's table of multiples
//   halves.ts  25, 27, 49, 81, 121, 169       16; four shuffles, on the two halves of an element
//   words.ts   primes from 17 to 65521        8; dot products into 32 bits, reduced once for 64 terms
//   parts.ts   other p^k with p ≤ 13          16; shuffles, on parts of an element that are below 16
//              p² and p³ with p ≥ 17          4; dot products, on pairs of digits
//
// Large work comes down to one operation, the panel (panel.ts). Its sums stay in registers and it skips zero
// coefficients, so a product with a near permutation costs about a copy. Over primes below 4096, a product with short
// sums skips the panel and its packing (small-product.ts). The module calls `checkpoint()` every few milliseconds.

import { Scan } from "./census";
import { Algorithms, chooseAlgorithms, chooseScanner, Scanner } from "./dispatch";
import { q, tabulateField } from "./field";
import { tabulateByteLanes } from "./lanes/bytes";
import { tabulateWordLanes } from "./lanes/words";
import { allocate, begin, copy, measureMemory, release } from "./memory";
import { narrowRank } from "./narrow-rank";
import { Refinement, refine as refineColours } from "./refinement";
import { Products, tabulateProducts } from "./relations";
import { hasSmallHalves, tabulateHalves } from "./rows/halves";
import { isSmallProduct, smallProduct } from "./small-product";
import { tabulateMultiples, tabulateSums } from "./sums";
import { transpose as swapAxes } from "./transpose";

/** The number of a tensor's fibres that are multiplied together, unless one slice has more. */
const FIBRES: u32 = 512;

let algorithms = changetype<Algorithms>(0);
let scanner = changetype<Scanner>(0);

/** The first address that the caller may use, past the tables and the few objects. */
export function firstAddress(): usize {
  return (__heap_base + 1024) & ~63;
}

/** Called once. Returns the number of lanes in a census, or 0 if the field has none. */
export function setField(p: u32, order: u32, powers: usize): u32 {
  measureMemory();
  tabulateField(p, order, powers);
  tabulateSums();
  if (q <= (p === 2 ? 256 : 16)) tabulateMultiples();
  if (hasSmallHalves()) tabulateHalves();
  if (q <= 16) tabulateByteLanes();
  tabulateWordLanes();
  algorithms = chooseAlgorithms();
  const chosen = chooseScanner();
  if (!chosen) return 0;
  scanner = chosen;
  return scanner.laneCount();
}

/** Applies the n × k matrix `vectors` to the middle axis of a tensor of shape [outer, k, inner]. */
export function substitute(
  free: usize,
  result: usize,
  vectors: usize,
  tensor: usize,
  n: u32,
  outer: u32,
  k: u32,
  inner: u32,
): void {
  begin(free);
  if (inner === 1 && (n >= 6 || outer * k <= FIBRES) && isSmallProduct(outer, k, n)) {
    const transposed = allocate(n, 2 * k);
    swapAxes(transposed, vectors, n, k, 1);
    smallProduct(result, tensor, transposed, outer, k, n, 0);
    return;
  }
  if ((inner >= 4 || outer === 1) && isSmallProduct(n, k, inner)) {
    for (let i: u32 = 0; i < outer; i++) {
      smallProduct(result + 2 * i * n * inner, vectors, tensor + 2 * i * k * inner, n, k, inner, 0);
    }
    return;
  }
  const group = min(outer, max(FIBRES / inner, 1));
  const before = allocate(group > 1 ? k : 0, 2 * group * inner);
  const after = allocate(group > 1 ? n : 0, 2 * group * inner);
  for (let first: u32 = 0; first < outer; first += group) {
    const count = min(outer - first, group);
    const source = tensor + 2 * first * k * inner;
    const target = result + 2 * first * n * inner;
    if (count === 1) {
      algorithms.multiply(target, vectors, source, n, k, inner);
    } else {
      swapAxes(before, source, count, k, inner);
      algorithms.multiply(after, vectors, before, n, k, count * inner);
      swapAxes(target, after, n, count, inner);
    }
  }
}

/** Exchanges the middle axes of an array of shape [outer, height, width, run]. */
export function transpose(
  free: usize,
  result: usize,
  array: usize,
  outer: u32,
  height: u32,
  width: u32,
  run: u32,
): void {
  begin(free);
  const size = 2 * height * width * run;
  for (let i: u32 = 0; i < outer; i++) swapAxes(result + i * size, array + i * size, height, width, run);
}

export { gather } from "./gather";

export function addMultiple(free: usize, a: usize, c: u32, b: usize, count: u32): void {
  begin(free);
  algorithms.addMultiple(a, c, b, count);
}

export function rank(free: usize, matrix: usize, height: u32, width: u32): u32 {
  begin(free);
  return q === 2 && width <= 64 ? narrowRank(matrix, height, width) : algorithms.rank(matrix, height, width);
}

export function echelon(free: usize, matrix: usize, pivots: usize, height: u32, width: u32): u32 {
  begin(free);
  return algorithms.echelon(matrix, pivots, height, width);
}

export function nullspace(free: usize, matrix: usize, height: u32, width: u32): u32 {
  begin(free);
  return algorithms.nullspace(matrix, height, width);
}

/** Writes the bases of the nullspaces of `count` matrices one below the other, and returns the number of rows. */
export function nullspaces(free: usize, result: usize, matrices: usize, count: u32, height: u32, width: u32): u32 {
  begin(free);
  const size = 2 * height * width;
  let rows: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    release(free);
    copy(result + 2 * rows * height, matrices + i * size, size);
    rows += algorithms.nullspace(result + 2 * rows * height, height, width);
  }
  return rows;
}

export function solve(free: usize, matrix: usize, height: u32, count: u32, width: u32): bool {
  begin(free);
  return algorithms.solve(matrix, height, count, width);
}

/** Writes the n + 1 coefficients of the characteristic polynomial of each of `count` matrices. */
export function characteristic(free: usize, result: usize, matrices: usize, count: u32, n: u32): void {
  begin(free);
  for (let i: u32 = 0; i < count; i++) {
    release(free);
    algorithms.characteristic(result + 2 * i * (n + 1), matrices + 2 * i * n * n, n);
  }
}

export function census(free: usize, scan: usize): u32 {
  begin(free);
  return scanner.census(changetype<Scan>(scan));
}

export function products(free: usize, record: usize): void {
  begin(free);
  tabulateProducts(algorithms, changetype<Products>(record));
}

export function refine(free: usize, record: usize): u32 {
  begin(free);
  return refineColours(changetype<Refinement>(record));
}
