// An array with a buffer of its own costs more than a small elimination, so small ones are views of shared slabs.
// A slab serves one class of sizes, so an array that outlives its neighbours holds at most about 32 times its own memory,
// counting the hundred bytes of its header. V8 would keep the shortest arrays in its heap, but a view of one moves it out.

/** Arrays of up to 2^7 entries form one class. */
const SMALLEST_CLASS = 7;
const MAX_SHARED_LENGTH = 4096;
/** The number of the longest arrays of its class that a slab holds. */
const SLAB_ARRAYS = 16;

const slabs = Array.from({ length: 13 }, () => ({ buffer: new ArrayBuffer(0), used: 0, size: 0 }));
/** Even an empty array has a buffer, and there is nothing to write in it. */
const EMPTY = new Uint16Array(0);

/** A fresh array of zeros. It may share its buffer with others, so never transfer that, or read it whole. */
export function zeros(length: number): Uint16Array {
  if (length === 0) return EMPTY;
  if (!(length > 0 && length <= MAX_SHARED_LENGTH)) return new Uint16Array(length);
  const sizeClass = Math.max(32 - Math.clz32(length - 1), SMALLEST_CLASS);
  const slab = slabs[sizeClass];
  const bytes = (2 * length + 7) & ~7;
  if (slab.used + bytes > slab.size) {
    slab.size = (2 * SLAB_ARRAYS) << sizeClass;
    slab.buffer = new ArrayBuffer(slab.size);
    slab.used = 0;
  }
  slab.used += bytes;
  return new Uint16Array(slab.buffer, slab.used - bytes, length);
}
