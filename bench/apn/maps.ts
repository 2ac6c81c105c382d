// Quadratic APN maps on GF(2)⁷, as alternating products on whose lines no product vanishes. A vector is the integer of its bits.
import { Bimap } from "../../src/bimap/bimap.js";
import { Field } from "../../src/field/field.js";
import { range } from "../../src/field/integers.js";
import { randomInvertible } from "../../src/linear/echelon.js";
import { Tensor } from "../../src/linear/tensor.js";
import type { Random } from "../../src/run/random.js";

export const N = 7;
const GF2 = Field.of(2);

/** Entry [i][j] is the product of basis vectors i and j. */
export type Table = readonly (readonly number[])[];

const bitsOf = (x: number): number[] => range(N).filter((i) => (x >> i) & 1);

export function productOf(table: Table, x: number, y: number): number {
  return bitsOf(x).reduce((sum, i) => bitsOf(y).reduce((inner, j) => inner ^ table[i][j], sum), 0);
}

export function bimapOf(table: Table): Bimap {
  const tensor = new Tensor(GF2, [N, N, N]);
  for (const i of range(N)) for (const j of range(N)) for (const k of bitsOf(table[i][j])) tensor.set(i, j, k, 1);
  return new Bimap(tensor, { as: "pseudo-isometry" });
}

/** The polar form of x³. */
export function goldTable(): Table {
  const field = Field.of(2 ** N);
  const polar = (x: number, y: number): number => field.mul(field.mul(x, y), x ^ y);
  return range(N).map((i) => range(N).map((j) => polar(1 << i, 1 << j)));
}

/** Keeps the product on a random hyperplane, and chooses the rest anew, as Yu, Wang and Li (2014) do. */
export function neighbourOf(table: Table, random: Random): Table {
  const change = randomInvertible(GF2, N, random);
  const basis = range(N - 1).map((i) => change.row(i).reduce((bits, entry, j) => bits | (entry << j), 0));
  const kept = basis.map((x) => basis.map((y) => productOf(table, x, y)));
  const last = lastRow(kept, random);
  return [...kept.map((row, i) => [...row, last[i]]), [...last, 0]];
}

/** A linear map L on the hyperplane H, with L(x) outside the products x·H for each nonzero x, by backtracking. */
function lastRow(kept: Table, random: Random): number[] {
  const hyperplane = range(2 ** (N - 1));
  const taken = hyperplane.map((x) => {
    const marks = new Uint8Array(2 ** N);
    for (const y of hyperplane) marks[productOf(kept, x, y)] = 1;
    return marks;
  });
  const values = [0];
  const extend = (size: number): boolean => {
    if (size === hyperplane.length) return true;
    const shift = random.below(2 ** N);
    for (let step = 0; step < 2 ** N; step++) {
      let x = 0;
      for (; x < size && !taken[size + x][values[x] ^ step ^ shift]; x++) values[size + x] = values[x] ^ step ^ shift;
      if (x === size && extend(2 * size)) return true;
    }
    return false;
  };
  if (!extend(1)) throw new Error("the map that the search started from is not APN");
  return range(N - 1).map((i) => values[1 << i]);
}
