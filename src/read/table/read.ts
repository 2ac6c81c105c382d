// Tables as people type them: declarations, and then one table or a list of them.

import { Family, memberName } from "../family.js";
import { interpret } from "../interpret.js";
import { withWarnings } from "../outcome.js";
import type { Reading, ReadOptions } from "../reading.js";
import { blank, Source } from "../text/source.js";
import { titleWarnings } from "../text/titles.js";
import { unmetWarning, withoutConditions } from "./conditions.js";
import { Declarations } from "./declarations.js";
import { dimensionInLabel } from "./doubts.js";
import { gridAsProducts } from "./grid.js";
import { type List, listOf } from "./list.js";
import { objectsOf } from "./objects.js";
import { TableScanner } from "./scanner.js";
import { scalarsOf } from "./settings.js";

/** The line between one table and the next. */
export const TABLE_SEPARATOR = "---";

const NUMBER = /^(?:[\d.]*|[a-z]|[ivx]+)$/;
const NO_DIMENSION =
  'no dimension is declared, so each entry has only the vectors that its products name; "dimension n" adds the rest';
const CAPTION = /\\caption\{((?:[^{}]|\{(?:[^{}]|\{[^{}]{0,80}\}){0,80}\}){0,400})\}/g;

export function readTables(text: string, options: ReadOptions): Reading[] {
  let line = 1;
  return text.split(new RegExp(`^${TABLE_SEPARATOR} *$`, "m")).flatMap((part) => {
    const captions = [...part.matchAll(CAPTION)].map(([, caption]) => caption);
    const source = new Source(gridAsProducts(part.replace(CAPTION, blank)), line);
    const list = listOf(source);
    const readings = list ? readList(list, captions, options) : readTable(source, captions, options);
    if (part.length < text.length) line += part.split("\n").length - 1;
    return readings;
  });
}

function readTable(source: Source, captions: readonly string[], options: ReadOptions): Reading[] {
  const declarations = new Declarations(new TableScanner(source));
  declarations.titles.push(...captions);
  if (declarations.body === undefined && Object.keys(declarations.values).length === 0) return [];
  return withWarnings(readEntry(source, declarations, undefined, false, options), titleWarnings(declarations.titles));
}

/** What stands above the first entry holds for all. Between entries it can be declared anew, for those that follow. */
function readList({ head, entries }: List, captions: readonly string[], options: ReadOptions): Reading[] {
  let shared = new Declarations(new TableScanner(head));
  if (shared.body !== undefined) head.fail("this has no label, but an entry below it has", shared.body);
  shared.titles.push(...captions);
  const implied: number[] = [];
  const readings = entries.flatMap(({ label, source, after, warnings }, n) => {
    const declarations = new Declarations(new TableScanner(source), shared, entries.length === 1);
    const titles = [...(n === 0 ? shared.titles : []), ...declarations.titles];
    declarations.titles.push(...shared.titles);
    const own = readEntry(source, declarations, label, entries.length > 1, options);
    const { basis, dimension, degrees } = declarations.values;
    const isCounted = basis || dimension || degrees || dimensionInLabel(label) || declarations.startsWith("(");
    if (!isCounted && own[0]?.object.kind === "algebra") implied.push(own[0].object.dimension);
    if (after) {
      const next = new Declarations(new TableScanner(after), shared);
      next.checkBetweenEntries(shared, n === entries.length - 1);
      titles.push(...next.titles);
      shared = next;
    }
    return withWarnings(own, [...titleWarnings(titles), ...warnings]);
  });
  const mayBeOne = entries.every(
    ({ label, source }) => NUMBER.test(label ?? "") && source.text.split("=").length === 2,
  );
  return withWarnings(readings, [
    ...(mayBeOne && entries.length > 1 ? ["each numbered equation was taken as an algebra of its own"] : []),
    ...(new Set(implied).size > 1 ? [NO_DIMENSION] : []),
  ]);
}

function readEntry(
  whole: Source,
  declarations: Declarations,
  label: string | undefined,
  isInList: boolean,
  options: ReadOptions,
): Reading[] {
  const { values, starts, body } = declarations;
  if (
    body === undefined &&
    !values.basis &&
    values.dimension === undefined &&
    !values.degrees &&
    !dimensionInLabel(label)
  ) {
    whole.fail("expected products, matrices or a dimension", whole.text.trimEnd().length);
  }
  const family = new Family();
  const readings = family.eachMember((member, suffix) => {
    const scalars = scalarsOf(whole, declarations, options, member);
    const { source, failed } = withoutConditions(whole, scalars);
    if (failed.length > 0 && member.size > 0) return [];
    const warnings = failed.map(unmetWarning);
    const scanner = new TableScanner(source);
    scanner.seek(body ?? source.text.length);
    scanner.skipLineBreaks();
    const { start } = scanner;
    const nameOf = (own?: string): string | undefined => memberName(values.name ?? own ?? label, suffix);
    return objectsOf({ scanner, scalars, declarations, label, isInList, as: options.as, warnings, nameOf }).map(
      (parsed) => ({
        ...source.within(starts.degrees ?? start, () => interpret(parsed, options, [...new Set(warnings)])),
        used: scalars.parameters.used,
      }),
    );
  });
  return withWarnings(readings, family.warnings);
}
