// A unipotent group has orbits and stabilisers in polynomial time (Luks, 1992). Order the structure constants by levels, so
// that the group changes each only by those of lower levels. What fixes the lower levels acts on the next by translations.
import { range } from "../../field/integers.js";
import { multiply, scale } from "../../linear/arithmetic.js";
import { inverse } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import type { Blocks } from "../../linear/matrix-space.js";
import { substitute } from "../../linear/substitute.js";
import { product } from "../../ring/blocks.js";
import { toPrimeField } from "../../ring/units/prime-field.js";
import { checkpoint } from "../../run/run.js";
import { branchCost } from "../choices/cost.js";
import type { Node } from "../node.js";
import type { Leaf } from "../path.js";
import type { Pattern } from "../pattern.js";
import { listOf } from "../positions.js";
import type { Scout } from "../scout.js";
import { type SystemMap, sideOf } from "../system.js";

/** The constants of one level, and elements that fix the lower levels and translate it in independent directions. */
interface Level {
  /** Their places among the constants of all the products. */
  readonly entries: readonly number[];
  readonly pivots: Pivot[];
}

interface Pivot {
  /** Its powers 1, 2, 4, …. */
  readonly powers: Blocks[];
  /** Over the prime field. It is zero in the columns of the earlier pivots, and not in its own. */
  readonly translation: Uint16Array;
  readonly column: number;
}

function patternsOf(node: Node): Pattern[] {
  return node.system.spaces.map((_, space) => node.pattern(sideOf(space)));
}

/** Whether all cells are lines. The pattern group is then solvable, and unipotent once the lines are fixed. */
export function isTriangular(node: Node): boolean {
  return patternsOf(node).every(({ cells, dimension }) => cells.length === dimension);
}

export function unipotentCost(node: Node): number {
  const entries = patternsOf(node).flatMap(({ cells }) => cells.map(({ below }) => listOf(below).length));
  return (2 + entries.reduce((a, b) => a + b, 0) * node.system.field.degree * 2) * branchCost(node.system);
}

/** The leaf at a node whose cells are all fixed lines. */
export function unipotentLeaf({ node, setting }: Scout): Leaf {
  const start = node.copy();
  const { field, spaces } = start.system;
  const depths = patternsOf(start).map(depthsOf);
  const levels = levelsOf(start, depths);
  const identity = spaces.map(({ dimension }) => Matrix.identity(field, dimension));
  const own = constantsIn(start, identity);

  const errorOf = ({ entries }: Level, constants: Uint16Array): Matrix | undefined => {
    if (entries.every((i) => own[i] === constants[i])) return undefined;
    const differences = Uint16Array.from(entries.map((i) => field.sub(own[i], constants[i])));
    return toPrimeField(new Matrix(field, 1, entries.length, differences));
  };

  /** Multiplies g by pivots until the constants of `at` in the basis g are those of the start, or a level stops that. */
  const sift = (at: Node, first: Blocks): { g: Blocks; level?: Level; error?: Matrix } => {
    let g = first;
    let constants = constantsIn(at, g);
    for (const level of levels) {
      let error = errorOf(level, constants);
      const corrected = error ? correction(level, error).reduce((h, power) => product(power, h), g) : g;
      if (corrected !== g) {
        [g, constants] = [corrected, constantsIn(at, corrected)];
        error = errorOf(level, constants);
      }
      if (error) return { g, level, error };
    }
    return { g };
  };

  // Deepest first, the elementary matrices form a polycyclic sequence. Each adds a factor p to the orbit or to the stabiliser.
  // The pivots reach p^k points and the generators give p^(n - k) automorphisms, in a group of order p^n, so both are all.
  const generators: SystemMap[] = [];
  for (const { space, row, col } of entriesOf(start, depths)) {
    for (const digit of range(field.degree)) {
      const elementary = Matrix.identity(field, spaces[space].dimension);
      elementary.set(row, col, field.p ** digit);
      const { g, level, error } = sift(start, identity.with(space, elementary));
      if (!level || !error) generators.push(start.mapTo(start, g));
      else {
        const { data: translation } = scale(field.p - 1, error);
        level.pivots.push({ powers: [g], translation, column: translation.findIndex(Boolean) });
      }
    }
  }
  return {
    order: BigInt(field.p) ** BigInt(generators.length),
    generators,
    match(other) {
      setting.allowance.spend(levels.length * branchCost(other.system));
      const { g, level } = sift(other, identity);
      return level ? undefined : start.mapTo(other, g);
    },
  };
}

/** Powers of a level's pivots whose translations add up to an error, in the columns of the pivots. */
function correction({ pivots }: Level, { field, data }: Matrix): Blocks[] {
  const exponents: number[] = [];
  return pivots.flatMap(({ powers, translation, column }) => {
    const reached = exponents.reduce((sum, e, i) => field.add(sum, field.mul(e, pivots[i].translation[column])), 0);
    const exponent = field.div(field.sub(data[column], reached), translation[column]);
    exponents.push(exponent);
    while (exponent >> powers.length > 0) powers.push(product(powers[powers.length - 1], powers[powers.length - 1]));
    return powers.filter((_, bit) => (exponent >> bit) & 1);
  });
}

/** For each position, the length of the longest chain of cells above it. */
function depthsOf({ cells, dimension }: Pattern): number[] {
  const depths = new Array<number>(dimension).fill(0);
  for (const { list, below } of cells.toReversed())
    for (const position of listOf(below)) depths[position] = Math.max(depths[position], depths[list[0]] + 1);
  return depths;
}

/** A map of the pattern adds to a constant those of deeper factors and higher targets, which have a lower level. */
function levelsOf({ system }: Node, depths: readonly (readonly number[])[]): Level[] {
  const byHeight = new Map<number, number[]>();
  let index = 0;
  for (const { left, right, target } of system.products) {
    for (const a of depths[left]) {
      for (const b of depths[right]) {
        for (const c of depths[target]) {
          const entries = byHeight.get(c - a - b) ?? [];
          byHeight.set(c - a - b, entries);
          entries.push(index++);
        }
      }
    }
  }
  return [...byHeight].sort(([a], [b]) => a - b).map(([, entries]) => ({ entries, pivots: [] }));
}

/** The entries that the patterns allow off the diagonal, the farthest from it first. */
function entriesOf(node: Node, depths: readonly (readonly number[])[]): { space: number; row: number; col: number }[] {
  const distance = ({ space, row, col }: { space: number; row: number; col: number }): number =>
    depths[space][col] - depths[space][row];
  return patternsOf(node)
    .flatMap(({ cells }, space) =>
      cells.flatMap(({ list: [row], below }) => listOf(below).map((col) => ({ space, row, col }))),
    )
    .sort((a, b) => distance(b) - distance(a));
}

/** The constants of all the products, in the bases that are the rows of g. */
function constantsIn(node: Node, g: Blocks): Uint16Array {
  checkpoint();
  const { products } = node.system;
  const constants = new Uint16Array(products.reduce((sum, { tensor }) => sum + tensor.data.length, 0));
  let end = 0;
  products.forEach(({ left, right, target }, i) => {
    let tensor = node.tensor(i);
    if (!g[left].isIdentity()) tensor = substitute(tensor, 0, g[left]);
    if (!g[right].isIdentity()) tensor = substitute(tensor, 1, g[right]);
    constants.set(g[target].isIdentity() ? tensor.data : multiply(tensor.asProducts(), inverse(g[target])).data, end);
    end += tensor.data.length;
  });
  return constants;
}
