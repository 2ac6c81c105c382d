// The input as the fragment of a link, which a browser does not send to the server: JSON, deflated, in base64url.
import type { Input } from "./messages.js";

const PREFIX = "#input=";
const MAX_FRAGMENT_LENGTH = 500_000;
const MAX_INPUT_BYTES = 5_000_000;

export async function linkTo(input: Input): Promise<string> {
  const json = new Blob([JSON.stringify(input)]);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(""));
  if (json.size > MAX_INPUT_BYTES || base64.length > MAX_FRAGMENT_LENGTH) throw new Error("too long for a link");
  return new URL(PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, ""), location.href).href;
}

/** The input in the page's address, if it has one. Throws if the link is damaged. */
export async function linkedInput(): Promise<Input | undefined> {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  const binary = atob(location.hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const deflated = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const json = deflated.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(atMost(MAX_INPUT_BYTES));
  const { A, B, options } = await new Response(json).json();
  // Older links lack some of the options.
  const { field, prime = "", set, topDegree = "", as, gr, full, lookup } = options;
  if ([A, B, field, prime, set, topDegree, as].some((value) => typeof value !== "string"))
    throw new Error("not an input");
  return {
    A,
    B,
    options: { field, prime, set, topDegree, as, gr: gr === true, full: full === true, lookup: lookup === true },
  };
}

function atMost(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  let left = bytes;
  return new TransformStream({
    transform(chunk, controller) {
      left -= chunk.length;
      if (left < 0) throw new Error("too long for a link");
      controller.enqueue(chunk);
    },
  });
}
