import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

// Making these afresh would cost more than hashing a short text.
const encoder = new TextEncoder();
const [unused, hash] = [sha256.create(), sha256.create()];
const input = new Uint8Array(1024);
const output = new Uint8Array(sha256.outputLen);

/** The first bytes of the SHA-256 hash of a value's JSON, in hexadecimal. */
export function digestOf(value: unknown, bytes: number): string {
  const text = JSON.stringify(value);
  const { read, written } = encoder.encodeInto(text, input);
  unused._cloneInto(hash);
  hash.update(read === text.length ? input.subarray(0, written) : encoder.encode(text)).digestInto(output);
  return bytesToHex(output.subarray(0, bytes));
}
