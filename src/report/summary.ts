// What a file was read as, in one phrase, so that a misreading is seen before its answer is believed.
import { isUngraded } from "../algebra/ungraded.js";
import type { Origin, Reading } from "../read/reading.js";
import { superscript } from "../run/numerals.js";
import { symmetryOf } from "../write/writing.js";

type Summarised = Pick<Reading, "object" | "origin">;

const MAX_LAYERS_LISTED = 12;

const NOUNS: Record<Origin["kind"], string> = {
  given: "a graded algebra",
  "natural grading": "a naturally graded algebra",
  "in full": "an algebra without a grading,",
  "associated graded": "the associated graded algebra",
  group: "the group's Lie algebra gr G,",
};

const PRODUCTS = { alternating: "alternating", symmetric: "commutative", none: "with no symmetry" };

/** Such as "a graded algebra of dimension 2 + 1 over GF(5), alternating". */
export function summaryOf({ object, origin }: Summarised): string {
  if (object.kind === "group") return `a group of order ${object.prime}${superscript(object.length)}`;
  const over = `over GF(${object.field.q})`;
  if (object.kind === "bimap") {
    const [a, b, c] = object.tensor.shape;
    return `a bimap ${a} × ${b} → ${c} ${over}, under ${object.as}`;
  }
  const layers = object.components.map(({ positions }) => positions.length);
  const sum = layers.length > 1 && layers.length <= MAX_LAYERS_LISTED ? layers.join(" + ") : object.dimension;
  const product = object.blocks.length === 0 ? "with zero product" : PRODUCTS[symmetryOf(object)];
  const isAllInZero = origin.kind === "given" && object.dimension > 0 && isUngraded(object);
  return `${isAllInZero ? "an algebra in degree 0," : NOUNS[origin.kind]} of dimension ${sum} ${over}, ${product}`;
}

/** The line that starts a report. */
export function readAsLine(label: string, reading: Summarised): string {
  const { name } = reading.object;
  return `${label}${name ? ` (${name})` : ""}: read as ${summaryOf(reading)}.`;
}
