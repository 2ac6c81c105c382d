// Over GF(2), send each vector x of a leg to the vector κ(x) that spans the kernel of its form, or to 0 if no one vector does.
// For a quadratic APN map κ is the ortho-derivative. It is far from linear, and how far depends on the direction.
import type { Field } from "../field/field.js";
import type { Tensor, Triple } from "../linear/tensor.js";
import { checkpoint } from "../run/run.js";
import { mix } from "./hash.js";

/** A vector is held as the bits of an integer, and indexes an array. */
const MOST_BITS = 14;

/** Whether forms of this shape, over this field, have spectra that can be computed. */
export function hasKernelSpectra({ q }: Field, [dimension, rows, cols]: Triple<number>): boolean {
  return q === 2 && dimension > 2 && dimension <= MOST_BITS && cols <= Math.min(MOST_BITS, rows + 1);
}

/**
 * For each vector x, a hash of the differential spectrum of κ in the direction x: the multiplicities of the values of
 * κ(y) + κ(x + y). The kernels are those among the columns. Nothing if no form has a kernel of dimension 1.
 */
export function kernelSpectra(forms: Tensor): ((vector: Uint16Array) => number) | undefined {
  if (!hasKernelSpectra(forms.field, forms.shape)) return undefined;
  const kernels = kernelMap(forms);
  if (kernels.every((vector) => vector === 0)) return undefined;
  const spectra = new Int32Array(kernels.length);
  const counts = new Int32Array(2 ** forms.shape[2]);
  // A value that occurs m times adds the first m weights.
  const weights = Int32Array.from(kernels, (_, m) => mix(mix(m, 1), m));
  for (let x = 1; x < kernels.length; x++) {
    if (x % 256 === 0) checkpoint();
    counts.fill(0);
    const low = x & -x;
    let hash = 0;
    for (let y = 0; y < kernels.length; y = ((y | low) + 1) & ~low)
      hash = (hash + weights[counts[kernels[y] ^ kernels[x ^ y]]++]) | 0;
    spectra[x] = mix(hash, counts[0]);
  }
  return (vector) => spectra[vector.reduce((bits, entry, i) => bits | (entry << i), 0)];
}

/** κ, by the bits of its argument. The forms are visited in the order of a Gray code, with each row as an integer. */
function kernelMap({ shape: [dimension, rows, cols], data }: Tensor): Int32Array {
  const basis = new Int32Array(dimension * rows);
  for (let at = 0; at < data.length; at++) basis[Math.floor(at / cols)] |= data[at] << (at % cols);
  const kernels = new Int32Array(2 ** dimension);
  const [form, pivots] = [new Int32Array(rows), new Int32Array(cols)];
  for (let step = 1; step < kernels.length; step++) {
    const changed = leadOf(step & -step);
    pivots.fill(0);
    for (let i = 0; i < rows; i++) {
      let row = form[i] ^ basis[changed * rows + i];
      form[i] = row;
      while (row !== 0 && pivots[leadOf(row)] !== 0) row ^= pivots[leadOf(row)];
      if (row !== 0) pivots[leadOf(row)] = row;
    }
    kernels[step ^ (step >> 1)] = soleSolution(pivots);
  }
  return kernels;
}

/** The one nonzero vector that some rows kill, or else 0. Entry j is the row whose highest bit is j, or 0. */
function soleSolution(pivots: Int32Array): number {
  let solution = 0;
  for (let j = 0; j < pivots.length; j++) {
    if (pivots[j] === 0 && solution !== 0) return 0;
    solution |= (pivots[j] === 0 ? 1 : parityOf(pivots[j] & solution)) << j;
  }
  return solution;
}

function leadOf(bits: number): number {
  return 31 - Math.clz32(bits);
}

function parityOf(bits: number): number {
  let parity = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) parity ^= 1;
  return parity;
}
