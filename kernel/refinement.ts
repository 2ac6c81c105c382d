// Colour refinement on the tables of relations.ts. See src/invariant/key/refinement.ts.
import { allocate, copy, fill, release, spend } from "./memory";
import { ABSENT, ZERO } from "./relations";

/** The caller writes these as 32-bit integers, in this order. Vertex 0 stands for zero. */
@unmanaged
class Relation {
  table: usize;
  rows: u32;
  cols: u32;
  /** The first vertex of the points x, y and xy, and the number of the last. */
  x: u32;
  y: u32;
  z: u32;
  zCount: u32;
  label: u32;
  /** The factor that tells the place of y from that of x. */
  twist: u32;
}

/** The two steps of `mix` in src/invariant/hash.ts, and work on four entries of a table at once. */
@final
class Triples {
  @inline hash(a: v128, b: v128, first: v128, second: v128): v128 {
    const x = i32x4.add(i32x4.mul(v128.xor(a, i32x4.shr_u(a, 15)), first), b);
    const y = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 14)), second);
    return v128.xor(y, i32x4.shr_u(y, 16));
  }

  @inline third(hash: v128): v128 {
    return v128.xor(hash, i32x4.shr_u(hash, 11));
  }

  @inline total(x: v128): u32 {
    const halves = i32x4.add(x, i32x4.shuffle(x, x, 2, 3, 0, 1));
    return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
  }

  @inline add(address: usize, value: u32): void {
    store<u32>(address, load<u32>(address) + value);
  }
}

const triples = changetype<Triples>(0);
const FIRST: u32 = 0x2c1b3c6d;
const SECOND: u32 = 0x297a2d39;
const INCREMENT: u32 = 0x68e31da4;
/** What is kept for each entry: its colour, and a sum for each of the four lanes, so that none waits for another. */
const SLOT_SHIFT = 5;

/** The caller writes all but the last of these as 32-bit integers, in this order. */
@unmanaged
export class Refinement {
  /** The addresses of the relations. */
  relations: usize;
  relationCount: u32;
  /** Overwritten with the result. */
  colours: usize;
  vertexCount: u32;
  /** Set to the number of triples in all the relations. */
  triples: u32;
}

/** Each vertex learns the colours of the triples that it lies in, until no cell splits. Returns the number of colours. */
export function refine(task: Refinement): u32 {
  const length = task.vertexCount;
  const colours = task.colours;
  const sums = allocate(length, 4);
  const scratch = allocate(0, 0);
  let count: u32 = 0;
  let next = colourCount(colours, length);
  do {
    count = next;
    for (let at: usize = 0; at < 4 * length; at += 16) {
      const hash = triples.hash(
        v128.load(colours + at),
        i32x4.splat(INCREMENT),
        i32x4.splat(FIRST),
        i32x4.splat(SECOND),
      );
      v128.store(sums + at, hash);
    }
    task.triples = 0;
    for (let i: u32 = 0; i < task.relationCount; i++) {
      release(scratch);
      task.triples += spread(load<Relation>(task.relations + 4 * i), colours, sums);
    }
    copy(colours, sums, 4 * length);
    next = colourCount(colours, length);
  } while (next > count && next < length);
  return next;
}

/** By a hash table that holds, for each colour, the address of a vertex that has it. */
function colourCount(colours: usize, length: u32): u32 {
  const size: u32 = 4 << (32 - clz(length));
  const table = allocate(size, 4);
  fill(table, 0, 4 * size);
  let count: u32 = 0;
  for (let at = colours; at < colours + 4 * length; at += 4) {
    const colour = load<u32>(at);
    let slot = colour & (size - 1);
    let owner = load<usize>(table + 4 * slot);
    while (owner !== 0 && load<u32>(owner) !== colour) {
      slot = (slot + 1) & (size - 1);
      owner = load<usize>(table + 4 * slot);
    }
    count += <u32>(owner === 0);
    store<usize>(table + 4 * slot, at);
  }
  release(table);
  return count;
}

/** Adds to the sum of each vertex a hash of every triple that it lies in, and of its place there. Counts the triples. */
function spread(relation: Relation, colours: usize, sums: usize): u32 {
  const stride: usize = 2 * ((relation.cols + 7) & ~7);
  const twist = i32x4.splat(relation.twist);
  const yColours = allocate(2, stride);
  const ySums = allocate(2, stride);
  const slots = allocate(relation.zCount + 2, 1 << SLOT_SHIFT);
  for (let at: usize = 0; at < 2 * stride; at += 16) {
    v128.store(yColours + at, i32x4.mul(v128.load(colours + 4 * relation.y + at), twist));
  }
  fill(ySums, 0, 2 * stride);
  fill(slots, 0, (relation.zCount + 2) << SLOT_SHIFT);
  for (let entry: u32 = ZERO; entry < relation.zCount + 2; entry++) {
    const colour = load<u32>(colours + 4 * vertexOf(relation, entry));
    store<u32>(slots + (entry << SLOT_SHIFT), (colour ^ relation.label) + INCREMENT, 16);
  }
  let count: u32 = 0;
  for (let i: u32 = 0; i < relation.rows; i++) {
    const x = 4 * (relation.x + i);
    count += spreadRow(relation.table + i * stride, stride, colours + x, sums + x, yColours, ySums, slots);
  }
  for (let at: usize = 0; at < 2 * stride; at += 16) {
    const target = sums + 4 * relation.y + at;
    v128.store(target, i32x4.add(v128.load(target), i32x4.mul(v128.load(ySums + at), twist)));
  }
  for (let entry: u32 = ZERO; entry < relation.zCount + 2; entry++) {
    triples.add(sums + 4 * vertexOf(relation, entry), triples.total(v128.load(slots + (entry << SLOT_SHIFT))));
  }
  spend(8 * relation.rows * stride);
  return count;
}

function vertexOf(relation: Relation, entry: u32): u32 {
  return entry === ZERO ? 0 : relation.z + entry - 2;
}

function spreadRow(row: usize, stride: usize, x: usize, xSum: usize, yColours: usize, ySums: usize, slots: usize): u32 {
  const first = i32x4.splat(FIRST);
  const second = i32x4.splat(SECOND);
  const colour = v128.load32_splat(x);
  const zeroSlot = slots + ((<usize>ZERO) << SLOT_SHIFT);
  const zeroColour = v128.load32_splat(zeroSlot, 16);
  let ownSum = i32x4.splat(0);
  let zeroSum = ownSum;
  let count: u32 = 0;
  for (let block: usize = 0; block < stride; block += 16) {
    const entries = v128.load(row + block);
    if (!v128.any_true(entries)) continue;
    const onlyZeros = !v128.any_true(i16x8.shr_u(entries, 1));
    for (let at = block; at < block + 16; at += 8) {
      const present = i32x4.gt_s(v128.load16x4_u(row + at), i32x4.splat(ABSENT));
      const pair = i32x4.add(colour, v128.load(yColours + 2 * at));
      let hash: v128;
      if (onlyZeros) {
        hash = v128.and(triples.hash(pair, zeroColour, first, second), present);
        zeroSum = i32x4.add(zeroSum, triples.third(hash));
      } else {
        const a = slots + ((<usize>load<u16>(row + at)) << SLOT_SHIFT);
        const b = slots + ((<usize>load<u16>(row + at, 2)) << SLOT_SHIFT);
        const c = slots + ((<usize>load<u16>(row + at, 4)) << SLOT_SHIFT);
        const d = slots + ((<usize>load<u16>(row + at, 6)) << SLOT_SHIFT);
        let z = v128.load32_splat(a, 16);
        z = i32x4.replace_lane(z, 1, load<u32>(b, 16));
        z = i32x4.replace_lane(z, 2, load<u32>(c, 16));
        z = i32x4.replace_lane(z, 3, load<u32>(d, 16));
        hash = v128.and(triples.hash(pair, z, first, second), present);
        const third = triples.third(hash);
        triples.add(a, i32x4.extract_lane(third, 0));
        triples.add(b + 4, i32x4.extract_lane(third, 1));
        triples.add(c + 8, i32x4.extract_lane(third, 2));
        triples.add(d + 12, i32x4.extract_lane(third, 3));
      }
      ownSum = i32x4.add(ownSum, hash);
      v128.store(ySums + 2 * at, i32x4.add(v128.load(ySums + 2 * at), hash));
    }
    count += popcnt(i16x8.bitmask(i16x8.gt_s(entries, i16x8.splat(ABSENT))));
  }
  triples.add(xSum, triples.total(ownSum));
  v128.store(zeroSlot, i32x4.add(v128.load(zeroSlot), zeroSum));
  return count;
}
