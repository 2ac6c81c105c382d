// The bridge to the WebAssembly kernels of kernel/. A call opens a kernel, puts its operands in, and takes the result.
import type { Field } from "../field/field.js";
import { UndecidedError } from "../run/errors.js";
import { checkpoint } from "../run/run.js";
import { zeros } from "./entries.js";
import { kernelBinary } from "./kernel.generated.js";

/** The exports of kernel/index.ts. Operands are addresses in bytes. */
interface Exports {
  firstAddress(): number;
  setField(p: number, q: number, powers: number): number;
  substitute(
    free: number,
    result: number,
    vectors: number,
    tensor: number,
    n: number,
    outer: number,
    k: number,
    inner: number,
  ): void;
  transpose(free: number, result: number, array: number, outer: number, rows: number, cols: number, run: number): void;
  gather(result: number, source: number, lists: number, a: number, b: number, c: number): void;
  addMultiple(free: number, a: number, c: number, b: number, count: number): void;
  rank(free: number, matrix: number, rows: number, cols: number): number;
  echelon(free: number, matrix: number, pivots: number, rows: number, cols: number): number;
  nullspace(free: number, matrix: number, rows: number, cols: number): number;
  nullspaces(free: number, result: number, matrices: number, count: number, rows: number, cols: number): number;
  solve(free: number, matrix: number, rows: number, count: number, cols: number): number;
  characteristic(free: number, result: number, matrices: number, count: number, n: number): void;
  census(free: number, scan: number): number;
  products(free: number, products: number): void;
  refine(free: number, refinement: number): number;
}

const PAGE_BYTES = 2 ** 16;
/** The field's tables, and the scratch space that does not grow with the operands. */
const FIXED_BYTES = 7 * 2 ** 20;
const MIN_BYTES = 2 ** 23;
const MAX_BYTES = 2 ** 32 - PAGE_BYTES;
/** A kernel with more memory than this serves one call, and is then left to the garbage collector. */
const MAX_KEPT_BYTES = 2 ** 28;
const MAX_KEPT_FIELDS = 8;
/** Up to this length a loop copies faster than a call. */
const SHORT = 24;
/** Copying this many entries to fresh memory takes milliseconds. */
const LONG = 2 ** 21;
const REFUSED =
  "the system refused the memory for a matrix computation; under `ulimit -v`, Node needs --disable-wasm-trap-handler";

let compiled: WebAssembly.Module | undefined;
let kept = new Map<Field, Kernel>();
let latest: Kernel | undefined;

/** Enough bytes for a matrix of this shape and all the copies that a kernel makes of it. Unused pages cost nothing. */
export function roomFor(rows: number, cols: number): number {
  return 8 * (rows + 8) * (cols + 8);
}

/** An instance of the module, for one field. Its memory never grows, since that slows every typed array in V8. */
export class Kernel {
  readonly exports: Exports;
  /** The number of matrices that a census eliminates at once, or 0 if it cannot over this field. */
  readonly lanes: number;
  readonly words: Uint32Array;
  readonly integers: Int32Array;
  readonly doubles: Float64Array;
  /** The address past everything put in so far. */
  free: number;
  private readonly field: Field;
  private readonly buffer: ArrayBuffer;
  private readonly entries: Uint16Array;
  private readonly size: number;
  private readonly start: number;

  private constructor(field: Field, size: number) {
    compiled ??= new WebAssembly.Module(kernelBinary());
    const memory = newMemory(size);
    const imports = { env: { memory }, host: { checkpoint: checkpointAside, outOfMemory } };
    this.exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
    this.field = field;
    this.size = size;
    this.buffer = memory.buffer;
    this.entries = new Uint16Array(this.buffer);
    this.words = new Uint32Array(this.buffer);
    this.integers = new Int32Array(this.buffer);
    this.doubles = new Float64Array(this.buffer);
    this.start = this.free = this.exports.firstAddress();
    for (let i = 0; i < field.q - 1; i++) this.entries[this.start / 2 + i] = field.exp(i);
    this.lanes = this.exports.setField(field.p, field.q, this.start);
  }

  /** An empty kernel with this much room. Whatever an earlier call left in it is lost. */
  static open(field: Field, room: number): Kernel {
    const needed = room + FIXED_BYTES;
    const kernel = latest?.field === field && latest.size >= needed ? latest : Kernel.find(field, needed);
    kernel.free = kernel.start;
    return kernel;
  }

  private static find(field: Field, needed: number): Kernel {
    if (needed > MAX_KEPT_BYTES) return new Kernel(field, Math.min(needed, MAX_BYTES));
    if ((kept.get(field)?.size ?? 0) < needed) {
      kept.set(field, new Kernel(field, Math.max(MIN_BYTES, 2 ** Math.ceil(Math.log2(needed)))));
      if (kept.size > MAX_KEPT_FIELDS) kept.delete(kept.keys().next().value as Field);
    }
    latest = kept.get(field) as Kernel;
    return latest;
  }

  /** The address of room for `count` 16-bit entries, and for the vector that a kernel may write past them. */
  reserve(count: number): number {
    const address = this.free;
    const end = address + 2 * count + 47;
    if (end > this.size) outOfMemory();
    this.free = end - (end & 15);
    return address;
  }

  /** Copies `data` to the start of room for `count` entries, and returns the address. */
  put(data: Uint16Array, count: number = data.length): number {
    const address = this.reserve(count);
    this.write(address, data);
    return address;
  }

  /** Puts in the fields of a class of the kernel, which are 32-bit integers, and returns the address. */
  record(fields: readonly number[]): number {
    const address = this.reserve(2 * fields.length);
    for (let i = 0; i < fields.length; i++) this.words[(address >>> 2) + i] = fields[i];
    return address;
  }

  write(address: number, data: Uint16Array): void {
    const { entries } = this;
    const at = address >>> 1;
    if (data.length > LONG) copyLong(entries, at, data);
    else if (data.length > SHORT) entries.set(data, at);
    else for (let i = 0; i < data.length; i++) entries[at + i] = data[i];
  }

  take(address: number, count: number): Uint16Array {
    const { entries } = this;
    const at = address >>> 1;
    const data = zeros(count);
    if (count > LONG) copyLong(data, 0, entries.subarray(at, at + count));
    else if (count > 3 * SHORT) data.set(new Uint16Array(this.buffer, address, count));
    else for (let i = 0; i < count; i++) data[i] = entries[at + i];
    return data;
  }
}

/** A progress callback may itself use the library, so the kernel that is in mid-call is hidden from it. */
export function checkpointAside(): void {
  const [keptBefore, latestBefore] = [kept, latest];
  [kept, latest] = [new Map(), undefined];
  try {
    checkpoint();
  } finally {
    [kept, latest] = [keptBefore, latestBefore];
  }
}

function copyLong(target: Uint16Array, at: number, source: Uint16Array): void {
  for (let done = 0; done < source.length; done += LONG) {
    checkpointAside();
    target.set(source.subarray(done, done + LONG), at + done);
  }
}

function newMemory(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    if (kept.size === 0) throw new UndecidedError(REFUSED);
    // The kept kernels may be what fills the address space, and V8 collects garbage before it refuses.
    kept.clear();
    latest = undefined;
    return newMemory(bytes);
  }
}

function outOfMemory(): never {
  throw new UndecidedError("a matrix computation needs more than the 4 GB that WebAssembly allows");
}
