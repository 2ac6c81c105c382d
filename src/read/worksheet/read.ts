// Worksheets: Sage, Macaulay2 and Singular, which assign with `=`, and quotients of rings as papers print them.
import { Family, memberName } from "../family.js";
import type { FormatReader } from "../format.js";
import { interpret } from "../interpret.js";
import { type Outcome, orUndecided, withWarnings } from "../outcome.js";
import type { Reading } from "../reading.js";
import { unmetWarning } from "../table/conditions.js";
import { Source } from "../text/source.js";
import { systemOf, typedIn } from "./recognise.js";
import { WorksheetScanner } from "./scanner.js";
import { type Algebra, Sheet } from "./sheet.js";
import { Statements } from "./statements.js";

export const readWorksheet: FormatReader = ({ text }, options) => {
  const system = systemOf(text);
  if (!system) return undefined;
  const source = new Source(typedIn(text, system));
  const family = new Family();
  /** An algebra that does not depend on a parameter is the same in each member of the family. */
  const seen = new Set<string>();
  const found = family.eachMember((member, suffix) => {
    const scanner = new WorksheetScanner(source);
    scanner.system = system;
    const sheet = new Sheet(options, member);
    return new Statements(scanner, sheet).read().flatMap((algebra) => {
      const own = suffix
        .split(", ")
        .filter((word) => algebra.parameters.includes(word.split("=")[0]))
        .join(", ");
      const key = `${algebra.start} ${own}`;
      if (seen.has(key) || (own !== "" && sheet.unmetBy(algebra).length > 0)) return [];
      seen.add(key);
      return [{ algebra, sheet, own }];
    });
  });
  found.sort((a, b) => a.algebra.start - b.algebra.start);
  const outcomes = found.flatMap(({ algebra, sheet, own }) => {
    const name = memberName(algebra.name, own);
    const read = (): Outcome[] => [
      orUndecided(() => source.within(algebra.start, () => readingOf(algebra, name, sheet))),
    ];
    return name && own !== "" ? family.ifItExists(name, read) : read();
  });
  const warnings = new Set(found.flatMap(({ sheet }) => [...sheet.warnings]));
  return withWarnings(family.unlessEmpty(outcomes), [...family.warnings, ...warnings]);
};

function readingOf(algebra: Algebra, name: string | undefined, sheet: Sheet): Reading {
  const parsed = { ...algebra.finish(), name };
  const used = [...sheet.parameters.values()].flatMap((values) => values.used);
  return {
    ...interpret(parsed, sheet.options, sheet.unmetBy(algebra).map(unmetWarning)),
    used: parsed.isQuotient ? [...used, "topDegree"] : used,
  };
}
