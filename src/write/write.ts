import type { Isotopism } from "../bimap/bimap.js";
import { liftIsomorphism } from "../group/lift.js";
import { PGroup } from "../group/p-group.js";
import { Matrix } from "../linear/matrix.js";
import type { Reading } from "../read/reading.js";
import { TABLE_SEPARATOR } from "../read/table/read.js";
import { InputError } from "../run/errors.js";
import type { Structure, Subject } from "../solve/answers.js";
import { mapsToGap, toGap } from "./gap.js";
import { groupMapsToScript, groupMapToText, groupToGap, groupToMagma, groupToText } from "./group.js";
import { toJson } from "./json.js";
import { checkLength, ofBoundedLength, type Spelling } from "./length.js";
import { mapsToMagma, toMagma } from "./magma.js";
import { mapToText, toTable } from "./table.js";
import { checkWritable, elementToString } from "./writing.js";

interface Writer {
  readonly lines: (object: Structure) => string[];
  readonly groupLines: (group: PGroup) => string[];
  /** What stands between one object and the next. */
  readonly separator: string;
  readonly spelling: Spelling;
}

const toJsonLine = (object: Subject): string[] => [JSON.stringify(toJson(object))];

const WRITERS = {
  json: {
    lines: toJsonLine,
    groupLines: toJsonLine,
    separator: "",
    spelling: { element: (_, c) => String(c), entry: 1, term: (i, j, k) => i + j + k + 6 },
  },
  gap: {
    lines: toGap,
    groupLines: groupToGap,
    separator: "\n",
    spelling: { element: elementToString, entry: 2, term: (_i, _j, k) => k + 4 },
  },
  magma: {
    lines: toMagma,
    groupLines: groupToMagma,
    separator: "\n",
    spelling: {
      element: (field, c) => elementToString(field, c, "w"),
      entry: 2,
      term: (i, j, k) => i + j + k + 10,
      listsBothOrders: true,
    },
  },
  table: {
    lines: toTable,
    groupLines: groupToText,
    separator: `${TABLE_SEPARATOR}\n`,
    spelling: { element: elementToString, entry: 1, term: () => 3 },
  },
} satisfies Record<string, Writer>;

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as readonly Format[];

export type MapFormat = "gap" | "magma" | "text";

/** A file from which `read` makes the same object. It ends with a line break. */
export function write(object: Subject, format: Format): string {
  if (object.kind === "group") return `${WRITERS[format].groupLines(object).join("\n")}\n`;
  if (format !== "json") checkWritable(object);
  checkLength(object, WRITERS[format].spelling);
  return ofBoundedLength(() => `${WRITERS[format].lines(object).join("\n")}\n`);
}

/** Writes one object after another, so that `readAll` reads the joined texts. */
export function writerOfMany(format: Format): (object: Subject) => string {
  const { separator } = WRITERS[format];
  let written = 0;
  return (object) => {
    const text = write(object, format);
    return written++ === 0 ? text : separator + text;
  };
}

/**
 * Maps from one object to another or to itself. For GAP and Magma they are the list `maps` of matrices, or of triples
 * of matrices. As text they are the images of the basis vectors, with a blank line between one map and the next.
 */
export function writeMaps(
  from: Subject,
  to: Subject,
  maps: readonly (Matrix | Isotopism)[],
  format: MapFormat,
): string {
  if (from.kind === "group" || to.kind === "group") return writeGroupMaps(from, to, maps, format);
  if (format === "text") return maps.map((map) => `${mapToText(from, to, map).join("\n")}\n`).join("\n");
  return `${(format === "gap" ? mapsToGap(maps) : mapsToMagma(from.field, maps)).join("\n")}\n`;
}

function writeGroupMaps(from: Subject, to: Subject, all: readonly (Matrix | Isotopism)[], format: MapFormat): string {
  const maps = all.filter((map) => map instanceof Matrix);
  if (from.kind !== "group" || to.kind !== "group" || maps.length < all.length) {
    throw new InputError("a map of a p-group is one matrix, and goes to a p-group");
  }
  if (format === "text") return maps.map((map) => `${groupMapToText(from, to, map).join("\n")}\n`).join("\n");
  return `${groupMapsToScript(maps).join("\n")}\n`;
}

/**
 * If both readings are of groups, the images of the first one's generators. A map of their algebras gr G is lifted to
 * the groups if they have class 2 and exponent p, and otherwise gives nothing.
 */
export function writeGroupMap(
  { origin: from, object: source }: Reading,
  { origin: to, object: target }: Reading,
  map: Matrix | Isotopism,
): string | undefined {
  if (source.kind === "group") return writeMaps(source, target, [map], "text");
  if (from.kind !== "group" || to.kind !== "group" || !(map instanceof Matrix)) return undefined;
  if (!from.group.isClassTwoExponentP || !to.group.isClassTwoExponentP) return undefined;
  const images = liftIsomorphism(from.group, to.group, map);
  const [a, b] = [from, to].map(({ itself, group }) => itself ?? new PGroup(group.presentation));
  return writeMaps(a, b, [Matrix.from(map.field, images)], "text");
}
