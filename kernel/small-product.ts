// A small product over a prime field is summed straight from its operands, since packing them would cost more than it does.
import { p, q } from "./field";
import { spend } from "./memory";
import { residues, SMALL_PRIME_BOUND } from "./rows/words";

/** The most terms in all the vectors of a row, or else the most rows. Measured on sides from 3 to 24, on x64. */
const FEW_TERMS: u32 = 56;
const FEW_ROWS: u32 = 3;
/** Sums below this fit in signed words. */
const LIMIT: u32 = 1 << 15;

export function isSmallProduct(m: u32, k: u32, n: u32): bool {
  if (p !== q || p >= SMALL_PRIME_BOUND || k > FEW_TERMS) return false;
  return m <= FEW_ROWS || k * ((n + 7) >> 3) <= FEW_TERMS;
}

/**
 * product = a·b from column `first` on, where a is m × k and b is k × n. Each row spills into the next, which is
 * written later.
 */
export function smallProduct(product: usize, a: usize, b: usize, m: u32, k: u32, n: u32, first: u32): void {
  if (k * (p - 1) * (p - 1) < LIMIT) inWords(product, a, b, m, 2 * k, 2 * n, 2 * first);
  else inDoubleWords(product, a, b, m, 2 * k, 2 * n, 2 * first);
}

function inWords(product: usize, a: usize, b: usize, m: u32, aStride: usize, stride: usize, start: usize): void {
  const modulus = i16x8.splat(<i16>p);
  const reciprocal = i16x8.splat(<i16>((LIMIT + (p >> 1)) / p));
  for (let i: u32 = 0; i < m; i++, a += aStride, product += stride) {
    let at = start;
    for (; at + 48 < stride; at += 64)
      words.strip(product + at, a, a + aStride, b + at, stride, modulus, reciprocal, 4);
    for (; at + 16 < stride; at += 32)
      words.strip(product + at, a, a + aStride, b + at, stride, modulus, reciprocal, 2);
    if (at < stride) words.strip(product + at, a, a + aStride, b + at, stride, modulus, reciprocal, 1);
  }
  spend(min(m * stride, 1 << 24) * aStride);
}

@final
class Words {
  /** `width` vectors of sums stay in registers. It is a constant wherever this is inlined. */
  @inline strip(
    target: usize,
    row: usize,
    end: usize,
    source: usize,
    stride: usize,
    modulus: v128,
    reciprocal: v128,
    width: u32,
  ): void {
    let a = i16x8.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = row, from = source; at < end; at += 2, from += stride) {
      const factor = v128.load16_splat(at);
      a = i16x8.add(a, i16x8.mul(factor, v128.load(from)));
      if (width > 1) b = i16x8.add(b, i16x8.mul(factor, v128.load(from, 16)));
      if (width > 2) c = i16x8.add(c, i16x8.mul(factor, v128.load(from, 32)));
      if (width > 3) d = i16x8.add(d, i16x8.mul(factor, v128.load(from, 48)));
    }
    v128.store(target, this.residue(a, modulus, reciprocal));
    if (width > 1) v128.store(target, this.residue(b, modulus, reciprocal), 16);
    if (width > 2) v128.store(target, this.residue(c, modulus, reciprocal), 32);
    if (width > 3) v128.store(target, this.residue(d, modulus, reciprocal), 48);
  }

  /** The rounded quotient of a sum below 2^15 is off by under 1. */
  @inline private residue(sum: v128, modulus: v128, reciprocal: v128): v128 {
    const signed = i16x8.sub(sum, i16x8.mul(i16x8.q15mulr_sat_s(sum, reciprocal), modulus));
    return i16x8.min_u(signed, i16x8.add(signed, modulus));
  }
}

const words = changetype<Words>(0);

function inDoubleWords(product: usize, a: usize, b: usize, m: u32, aStride: usize, stride: usize, start: usize): void {
  for (let i: u32 = 0; i < m; i++, a += aStride, product += stride) {
    for (let at = start; at < stride; at += 16) {
      let low = i32x4.splat(0);
      let high = low;
      for (let c = a, source = b + at; c < a + aStride; c += 2, source += stride) {
        low = i32x4.add(low, i32x4.extmul_low_i16x8_u(v128.load16_splat(c), v128.load(source)));
        high = i32x4.add(high, i32x4.extmul_high_i16x8_u(v128.load16_splat(c), v128.load(source)));
      }
      v128.store(product + at, i16x8.narrow_i32x4_u(residues.of(low), residues.of(high)));
    }
  }
  spend(min(m * stride, 1 << 24) * aStride);
}
