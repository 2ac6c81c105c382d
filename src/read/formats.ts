import type { FormatReader } from "./format.js";
import { GAP } from "./gap/dialect.js";
import { GROUPS } from "./group/dialect.js";
import { readPrintedGroups } from "./group/printed.js";
import { readGroupText } from "./group/text.js";
import { readJsonFile } from "./json/file.js";
import { readLookupTables } from "./lookup.js";
import { MAGMA } from "./magma/dialect.js";
import { readPrintedArrays } from "./numpy/printed.js";
import { QUOTIENTS } from "./quotient/dialect.js";
import { together } from "./script/dialect.js";
import { scriptReader } from "./script/read.js";
import { readTablesInAngles } from "./table/angles.js";
import { readTables } from "./table/read.js";
import { readWorksheet } from "./worksheet/read.js";

/** In the order in which they are tried. Tables take whatever is left. */
export const READERS: readonly FormatReader[] = [
  readJsonFile,
  readLookupTables,
  readPrintedArrays,
  readPrintedGroups,
  readWorksheet,
  readTablesInAngles,
  readGroupText,
  scriptReader(together(GROUPS, GAP, MAGMA, QUOTIENTS)),
  ({ text }, options) => readTables(text, options),
];
