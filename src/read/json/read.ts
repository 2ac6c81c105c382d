import type { Bimap } from "../../bimap/bimap.js";
import { Field } from "../../field/field.js";
import type { PGroup } from "../../group/p-group.js";
import { InputError } from "../../run/errors.js";
import type { Subject } from "../../solve/answers.js";
import { type Parsed, ungraded } from "../interpret.js";
import { excerpt } from "../text/source.js";
import { parseJson, placeInJson } from "./parse.js";
import { algebraFromJson, largeAlgebraFromJson } from "./read-algebra.js";
import { bimapFromJson } from "./read-bimap.js";
import { groupFromJson } from "./read-group.js";
import { asInteger, asObject, asString, oneOf, optional, PathError, required } from "./values.js";

const asFormat = oneOf("isograd/1");
const asKind = oneOf("algebra", "bimap", "group");
/** The keys that change an object but may be left out, so that a misspelling of one would pass. */
const OPTIONAL_KEYS = { algebra: ["symmetry", "grading"], bimap: ["as"], group: ["powers", "commutators"] };
const TELLING_KEY =
  /^(?:is[_ ]?)?(?:as$|equiv|(?:anti|skew)?[-_]?(?:s[yi]m(?!p)|comm?u)|altern|lie$|grad|trunc|pow|conj|relat|modul|minpoly|conway)/i;

/** The algebra, bimap or p-group that a parsed JSON value describes. Unknown fields are ignored. */
export function fromJson(value: unknown): Subject {
  return objectOf(value, algebraFromJson);
}

/** The same, but an algebra is left as its products, which is all that its gr needs. */
export function ungradedFromJson(value: unknown): Parsed {
  return objectOf(value, (...given) => largeAlgebraFromJson(...given) ?? ungraded(algebraFromJson(...given)));
}

function objectOf<A>(
  value: unknown,
  algebraOf: (...given: Parameters<typeof algebraFromJson>) => A,
): A | Bimap | PGroup {
  const json = asObject(value, "an object that describes an algebra, a bimap or a group");
  optional(json, "format", asFormat);
  const kind = required(json, "kind", asKind);
  if (kind === "group") return groupFromJson(json, optional(json, "name", asString));
  const field = required(json, "field", (q) => Field.of(asInteger(q)));
  const name = optional(json, "name", asString);
  return kind === "algebra" ? algebraOf(json, field, name) : bimapFromJson(json, field, name);
}

/** As {@link fromJson}, from the text of one JSON value. Every fault is given with its line and column. */
export function readJson(text: string): Subject {
  return readJsonAndWarn(text, fromJson).object;
}

/** Also names the keys that were ignored, if they look as if they were meant to change the object. */
export function readJsonAndWarn<T extends Pick<Subject, "kind">>(
  text: string,
  make: (value: unknown) => T,
): { object: T; warnings: string[] } {
  const value = parseJson(text);
  try {
    const object = make(value);
    const known = OPTIONAL_KEYS[object.kind];
    const ignored = Object.keys(value as object).filter((key) => TELLING_KEY.test(key) && !known.includes(key));
    const warnings = ignored.map(
      (key) => `the key ${excerpt(key)} was ignored; this kind has "${known.join('" and "')}"`,
    );
    return { object, warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw error.at(placeInJson(text, error instanceof PathError ? error.path : []));
  }
}
