// Arrays as NumPy prints them or takes them. Without their wrapping they are nested lists, which tables read.
import type { FormatReader } from "../format.js";
import { withWarnings } from "../outcome.js";
import { readTables } from "../table/read.js";
import { blank, excerpt, Source } from "../text/source.js";

const CALL = /\b(?:(?:np|numpy|torch|jnp)\.)?(?:array|asarray|tensor)\s*\((?=\s*\[)/g;
const END_OF_CALL = /(?<=\])\s*(?:,\s*(?:dtype *= *['"]?[\w.]+['"]?|shape=\([\d, ]*\))\s*)*\)/g;
const PREAMBLE =
  /^(?:>>> |In \[\d+\]: )?(?:import|from) .*|^(?:>>> |In \[\d+\]: )(?:\w+|print\(\w+\)) *$|^print\([\w.]+\) *$|^(?:>>>|\.\.\.|In \[\d+\]:|Out\[\d+\]:)(?= |$)/gm;
/** `1.`, `1.0` and `1.00e+00`, but not `1.000`, whose point may separate thousands. */
const FLOAT = /(?<![\w.])\d+\.(?:\d*e[+-]?\d+|0?(?=[\s,\]]|$))/g;
const STARTS_WITH_FLOAT = /^[ \t[]*-?\d+\.(?:\d*e[+-]?\d|0?[\s,]+-?\d+\.)/m;
/** A table takes these for the start of a comment. */
const OPERATOR = /(?<=[\d\])][ \t]*)(?:%|\/\/)[ \t]*\w+/;
const LOOKAHEAD = 4000;

export const readPrintedArrays: FormatReader = ({ text }, options) => {
  const ahead = text.slice(0, LOOKAHEAD).replace(/#.*|"[^"\n]*"/g, "");
  if (ahead.search(CALL) < 0 && !STARTS_WITH_FLOAT.test(ahead)) return undefined;
  const bare = text.replace(PREAMBLE, blank).replace(CALL, blank).replace(END_OF_CALL, blank);
  const code = bare.replace(/#.*/g, blank);
  const gap = code.indexOf("...");
  if (gap >= 0)
    new Source(text).fail("NumPy left entries out here; use numpy.save, or print the array's tolist()", gap);
  const integers = bare.replace(FLOAT, (float) =>
    Number.isSafeInteger(Number(float)) ? String(Number(float)).padEnd(float.length) : float,
  );
  const readings = readTables(integers, options);
  const operation = OPERATOR.exec(code)?.[0];
  const isIdle = !operation || readings.every(({ object }) => operation.replace(/\s/g, "") === `%${object.field.p}`);
  return withWarnings(readings, isIdle ? [] : [`${excerpt(operation)} was taken as a comment, and not applied`]);
};
