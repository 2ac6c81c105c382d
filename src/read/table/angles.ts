// A Lie algebra as its lists print it: `L = ⟨x1, …, x5 | [x1, x2] = x5⟩`, in which the brackets not listed are 0.
import type { FormatReader } from "../format.js";
import { withWarnings } from "../outcome.js";
import { readTables } from "./read.js";

/** Relations that all set a bracket to a linear combination present no finite p-group but the trivial one. */
const IN_ANGLES =
  /(?:=([\s$&]{0,20}))?(?:\\left)?(?:<|⟨|\\langle)([^<>⟨⟩|[=]{1,400}?)(?:\||\\mid)(\s*\[[^<>⟨⟩|]{1,8000}?)(?:\\right)?(?:>|⟩|\\rangle)/g;
/** A power of something other than a Greek letter, a product of two names, or the identity. */
const OF_GROUPS = /(?<!\\[a-z]{2,8}|\p{Script=Greek})\^|\p{L}\d* ?\* ?\p{L}|= *1\s*(?:[,;]|$)/u;
const WARNING = "the generators were taken as a basis of a Lie algebra, and the brackets that are not listed as 0";

export const readTablesInAngles: FormatReader = ({ text }, options) => {
  const isTable = ([, , , relations]: RegExpExecArray): boolean =>
    relations.split("[").length === relations.split("=").length && !OF_GROUPS.test(relations);
  if (options.prime !== undefined) return undefined;
  const matches = /\||\\mid/.test(text) && !text.includes(":=") ? [...text.matchAll(IN_ANGLES)] : [];
  if (matches.length === 0 || !matches.every(isTable)) return undefined;
  const plain = text.replace(IN_ANGLES, (_, gap: string | undefined, basis: string, relations: string) => {
    const label = gap === undefined ? (matches.length > 1 ? "\\item" : "") : `:${gap}`;
    return `${label} basis ${basis}; ${relations}`;
  });
  return withWarnings(readTables(plain, options), [WARNING]);
};
