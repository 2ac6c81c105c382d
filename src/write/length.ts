// An object within the limits on input may still have a text that is longer than any string.
import type { Field } from "../field/field.js";
import { InputError } from "../run/errors.js";
import { MAX_FILE_BYTES } from "../run/limits.js";
import type { Structure } from "../solve/answers.js";
import { symmetryOf } from "./writing.js";

/** V8's bound on the length of a string. */
const MAX_LENGTH = 2 ** 29;
/** The length of Magma's `<5000, 5000, 5000, K!65520>, `. */
const MAX_LENGTH_OF_CONSTANT = 29;

/** The text that `compose` makes, or else a refusal. */
export function ofBoundedLength(compose: () => string): string {
  try {
    return compose();
  } catch (error) {
    throw error instanceof RangeError && /string length/i.test(error.message) ? tooLong() : error;
  }
}

/** The fewest characters that a format gives to a structure constant, with what separates it from the next. */
export interface Spelling {
  readonly element: (field: Field, c: number) => string;
  /** Besides the element, for an entry of a bimap. */
  readonly entry: number;
  /** Besides the element, for the coefficient of a_k in a_i·a_j, given the digits of i, j and k. */
  readonly term: (i: number, j: number, k: number) => number;
  /** Whether a product is listed even if the symmetry implies it. */
  readonly listsBothOrders?: boolean;
}

/** Refuses an object whose text cannot fit, before the lists of its structure constants fill the heap. */
export function checkLength(object: Structure, { element, entry, term, listsBothOrders }: Spelling): void {
  const tensors = object.kind === "bimap" ? [object.tensor] : object.blocks.map(({ tensor }) => tensor);
  if (tensors.reduce((sum, { data }) => sum + data.length, 0) * MAX_LENGTH_OF_CONSTANT < MAX_LENGTH) return;
  const { field } = object;
  const lengths = Uint8Array.from({ length: field.q }, (_, c) => element(field, c).length);
  let length = 0;
  if (object.kind === "bimap") {
    const { data } = object.tensor;
    for (let i = 0; i < data.length; i++) length += lengths[data[i]] + entry;
  } else {
    const isListedInFull = listsBothOrders || symmetryOf(object) === "none";
    object.forEachProduct((i, j, k, c) => {
      if (isListedInFull || i <= j) length += lengths[c] + term(digitsOf(i + 1), digitsOf(j + 1), digitsOf(k + 1));
    });
  }
  if (length > MAX_LENGTH) throw tooLong();
}

/** For n below 100,000. */
function digitsOf(n: number): number {
  return 1 + Number(n >= 10) + Number(n >= 100) + Number(n >= 1000) + Number(n >= 10_000);
}

function tooLong(): InputError {
  const limit = MAX_FILE_BYTES.toLocaleString("en");
  return new InputError(`this object is too large to write: its file would be above the limit of ${limit} bytes`);
}
