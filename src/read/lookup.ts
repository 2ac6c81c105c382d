// The look-up table of a quadratic map F from GF(2)^n to GF(2)^m, as its polar bimap F(x + y) + F(x) + F(y) + F(0).
// Two such maps are extended-affine equivalent exactly when these bimaps are pseudo-isometric.
import { Bimap } from "../bimap/bimap.js";
import { Field } from "../field/field.js";
import { Tensor } from "../linear/tensor.js";
import { InputError } from "../run/errors.js";
import type { FormatReader } from "./format.js";
import { interpret } from "./interpret.js";
import { blank, excerpt, Source } from "./text/source.js";
import { isTitle, titleWarnings } from "./text/titles.js";

const DECLARATION = /^[ \t]*look-?up(?:[ \t]+(\d{1,2})[ \t]*(?:->|→|to)[ \t]*(\d{1,2}))?[ \t]*$/im;
const OTHER_DECLARATION = /^[ \t]*(?:as|generators|entries|basis|equivalence|forms)\b|\[\s*\[\s*\[|\bZ\(/m;
const FIELD = /^[ \t]*(?:field 2|GF\(2\))[ \t]*$/gm;
const TOKEN =
  /(0x[\da-f]+|\d+)(?![\w.])|(?:(?:static|const|unsigned|signed|char|short|int|long|u?int\d+_t|u\d+) +){0,5}([a-z_][\w.]*) *(?:\[\d*\] *)?(?::?=|:)|[^ \t,;"]/giy;
const FIRST_DATA = /^(?:[ \t"]*\d|.*(?:=|[[({] *(?:\d|$)))/m;
const LOOKAHEAD = 4000;
const MAX_BITS = 30;

interface Table {
  readonly name: string | undefined;
  readonly start: number;
  readonly values: number[];
  readonly isBracketed: boolean;
}

export const readLookupTables: FormatReader = ({ text }, options) => {
  const declared = DECLARATION.exec(text);
  if (!declared && !options.lookup) return undefined;
  const titles: string[] = [];
  const bare = text
    .replace(DECLARATION, blank)
    .replace(FIELD, blank)
    .replace(/(?:#|\/\/).*/g, blank);
  // With the option, another file of the same command may be in another format.
  if (!declared && (OTHER_DECLARATION.test(bare) || !/\d[\s,;"]+\d/.test(bare))) return undefined;
  const head = bare.slice(0, Math.max(0, bare.slice(0, LOOKAHEAD).search(FIRST_DATA)));
  const heading = head.replace(/.+/g, (line) =>
    isTitle(line) && !/:\s*$/.test(line) && titles.push(line) ? blank(line) : line,
  );
  const source = new Source(heading + bare.slice(head.length));
  const [, inputs, outputs] = declared ?? [];
  return tablesOf(source).map((table, n) =>
    source.within(table.start, () => {
      const warnings = n === 0 ? titleWarnings(titles) : [];
      const bimap = polarOf(table, inputs === undefined ? undefined : [Number(inputs), Number(outputs)], warnings);
      return { ...interpret(bimap, options, warnings), used: ["lookup"] };
    }),
  );
};

/** A table is what one pair of brackets holds, or else one line. */
function tablesOf(source: Source): Table[] {
  const { text } = source;
  const tables: Table[] = [];
  let [depth, name, open]: [number, string | undefined, Table | undefined] = [0, undefined, undefined];
  for (let at = 0; at < text.length; ) {
    TOKEN.lastIndex = at;
    const [token = " ", number, label] = TOKEN.exec(text) ?? [];
    if (number !== undefined) {
      open ??= tables[tables.push({ name, start: at, values: [], isBracketed: depth > 0 }) - 1];
      open.values.push(Number(number));
      name = undefined;
    } else if (label !== undefined) [name, open] = [label, undefined];
    else if ("[({".includes(token)) [depth, open] = [depth + 1, undefined];
    else if ("])}".includes(token) && depth > 0) [depth, open] = [depth - 1, undefined];
    else if (token === "\n") open = depth > 0 ? open : undefined;
    else if (token !== " ")
      source.fail(`expected a natural number in a look-up table, but found ${excerpt(token)}`, at);
    at += token.length;
  }
  if (depth > 0) source.fail("a bracket is never closed", text.trimEnd().length);
  if (tables.length > 1 && tables.every(({ values, isBracketed }) => values.length === 1 && !isBracketed)) {
    return [{ ...tables[0], values: tables.flatMap(({ values }) => values) }];
  }
  return tables;
}

function polarOf(
  { name, values, isBracketed }: Table,
  shape: readonly number[] | undefined,
  warnings: string[],
): Bimap {
  const n = Math.log2(values.length);
  if (!Number.isInteger(n) || n === 0 || n !== (shape?.[0] ?? n)) {
    throw new InputError(
      `this look-up table has ${values.length} values, but needs ${shape ? `2^${shape[0]}` : "a power of 2"}; brackets join several lines`,
    );
  }
  const largest = values.reduce((a, b) => Math.max(a, b));
  const m = shape?.[1] ?? n;
  if (m > MAX_BITS || m === 0) throw new InputError(`the values must have from 1 to ${MAX_BITS} bits`);
  if (largest >= 2 ** m) {
    const ways = `${isBracketed ? "" : "put brackets around a table of several lines, or "}declare both sizes, as in "lookup ${n} -> ${n + 1}"`;
    throw new InputError(`the value ${largest} has more than ${m} bits: ${ways}`);
  }
  if (!shape && largest < 2 ** (m - 1))
    warnings.push(`the values were taken to have ${m} bits; a line such as "lookup ${n} -> ${m - 1}" gives fewer`);
  // The Möbius transform gives the coefficient of each product of coordinates.
  const normalForm = Int32Array.from(values);
  for (let bit = 1; bit < values.length; bit *= 2) {
    for (let x = 0; x < values.length; x++) if (x & bit) normalForm[x] ^= normalForm[x ^ bit];
  }
  const withoutLowestBit = (x: number): number => x & (x - 1);
  if (normalForm.some((c, x) => c !== 0 && withoutLowestBit(withoutLowestBit(x)) !== 0)) {
    throw new InputError("this map is not quadratic, so no bimap decides its equivalence");
  }
  const tensor = new Tensor(Field.of(2), [n, n, m]);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      for (let k = 0; k < m && i !== j; k++) tensor.set(i, j, k, (normalForm[(1 << i) | (1 << j)] >> k) & 1);
    }
  }
  return new Bimap(tensor, { as: "pseudo-isometry", name });
}
