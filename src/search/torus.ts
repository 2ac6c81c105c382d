import { bezout, gcd, mod, range } from "../field/integers.js";
import { Matrix } from "../linear/matrix.js";
import type { Node } from "./node.js";
import { isDual, type Side, sideOf, spaceOf } from "./system.js";

/** A cell that is not fixed, by its first position. A map scales it by its determinant there. */
export interface Scale {
  readonly space: number;
  readonly position: number;
  readonly isLine: boolean;
}

/** The product of the determinants of a map on some cells, each to a power. */
export type Character = readonly (readonly [side: Side, position: number, exponent: number])[];

/** An element of a torus, with an entry for each scale. */
type Logarithms = readonly number[];

/** The determinants that maps can have on a node's free cells, as logarithms: the common kernel of some characters. */
export class Torus {
  readonly scales: readonly Scale[];
  readonly modulus: number;
  /** Whether no character has made it smaller. */
  isFull = true;
  private readonly indices: readonly (readonly number[])[];
  private kernel: readonly Logarithms[] | undefined;

  constructor(node: Node) {
    const scales: Scale[] = [];
    this.indices = node.system.spaces.map((_, space) => {
      const indices: number[] = [];
      for (const { list, fixed } of node.pattern(sideOf(space)).cells) {
        if (!fixed) indices[list[0]] = scales.push({ space, position: list[0], isLine: list.length === 1 }) - 1;
      }
      return indices;
    });
    this.scales = scales;
    this.modulus = node.system.field.q - 1;
  }

  /** A character's exponent for each scale. */
  exponents(character: Character): number[] {
    const exponents = new Array<number>(this.scales.length).fill(0);
    for (const [side, position, exponent] of character) {
      const index = this.indices[spaceOf(side)][position];
      if (index !== undefined) exponents[index] += isDual(side) ? -exponent : exponent;
    }
    return exponents;
  }

  /**
   * Passes to the kernel of a character, and tells whether that is smaller. Euclid's algorithm leaves one generator on which
   * the character is not trivial, and a power of that one takes its place.
   */
  kill(character: Character): boolean {
    const { modulus, generators } = this;
    const values = this.values(character);
    if (!values.some(Boolean)) return false;
    const sum = (s: number, x: Logarithms, t: number, y: Logarithms): Logarithms =>
      x.map((entry, i) => mod(s * entry + t * y[i], modulus));
    const kept = generators.filter((_, g) => values[g] === 0);
    const [first, ...others] = range(values.length).filter((g) => values[g] !== 0);
    let [last, value] = [generators[first], values[first]];
    for (const g of others) {
      const [[s, t], divisor] = [bezout(value, values[g]), gcd(value, values[g])];
      kept.push(sum(values[g] / divisor, last, -value / divisor, generators[g]));
      [last, value] = [sum(s, last, t, generators[g]), divisor];
    }
    kept.push(last.map((entry) => (entry * (modulus / gcd(modulus, value))) % modulus));
    this.kernel = kept.filter((x) => x.some(Boolean));
    this.isFull = false;
    return true;
  }

  get generators(): readonly Logarithms[] {
    const { length } = this.scales;
    this.kernel ??= range(this.modulus > 1 ? length : 0).map((i) => new Array<number>(length).fill(0).with(i, 1));
    return this.kernel;
  }

  /** The logarithms that scale i can be multiplied by are the multiples of this divisor of q - 1. */
  step(i: number): number {
    return this.generators.reduce((step, logarithms) => gcd(step, logarithms[i]), this.modulus);
  }

  /** The logarithm of a character at each generator. */
  private values(character: Character): number[] {
    const { generators, modulus } = this;
    const values = new Array<number>(generators.length).fill(0);
    for (const [side, position, exponent] of character) {
      const index = this.indices[spaceOf(side)][position];
      if (index === undefined) continue;
      const power = mod(isDual(side) ? -exponent : exponent, modulus);
      for (let g = 0; g < values.length; g++) values[g] = (values[g] + power * generators[g][index]) % modulus;
    }
    return values;
  }
}

/** Multiplies basis vectors of one space, in cells that are not fixed, by the scalars with these logarithms. */
export function rescale(
  node: Node,
  space: number,
  logarithms: readonly (readonly [position: number, log: number])[],
): void {
  const { field, spaces } = node.system;
  const [primal, dual] = [
    Matrix.identity(field, spaces[space].dimension),
    Matrix.identity(field, spaces[space].dimension),
  ];
  for (const [position, log] of logarithms) {
    primal.set(position, position, field.exp(log));
    dual.set(position, position, field.exp(-log));
  }
  node.rebase(sideOf(space), [primal, dual]);
}
