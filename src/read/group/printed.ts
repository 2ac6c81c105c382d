// Presentations as Magma prints them: a heading, and then one relation after another.
import { range } from "../../field/integers.js";
import { type FreeWord, powerOf } from "../../group/free-word.js";
import type { FormatReader } from "../format.js";
import { orUndecided } from "../outcome.js";
import { Source } from "../text/source.js";
import { interpretGroup, type PresentedGroup } from "./interpret.js";
import { checkNames, RelationParser } from "./relations.js";
import { GroupScanner } from "./scanner.js";

const HEADING =
  /^[ \t]*(?:GrpPC(?: : (?<pc>\w+))? of order (?:\d+ = )?(?<prime>\d+)(?:\^(?<length>\d+))?(?<more> \*.*)?\s+PC-Relations:|Finitely presented group(?: (?<fp>\w+))? on (?<count>\d+) generators?\s+Relations:?)[ \t]*$/gm;
const IDENTITY = /\bId\([\w$]+\)/g;

export const readPrintedGroups: FormatReader = ({ text }, options) => {
  if (!/^\s*(?:GrpPC|Finitely presented group)\b/.test(text)) return undefined;
  const headings = [...text.matchAll(HEADING)];
  const whole = new Source(text);
  if (headings[0]?.index !== text.search(/[ \t]*\S/))
    whole.fail("expected a heading and relations, as Magma prints them", 0);
  return headings.map(({ index, 0: heading, groups = {} }, n) => {
    const [start, end] = [index + heading.length, headings[n + 1]?.index ?? text.length];
    const { line, column } = whole.place(start);
    const source = new Source(text.slice(start, end), line, [], column);
    return orUndecided(() =>
      whole.within(index, () => {
        if (groups.more) whole.fail("the group is not a p-group: two primes divide its order", index);
        const presented = groups.count ? finitelyPresented(source, Number(groups.count)) : polycyclic(source, groups);
        return interpretGroup({ kind: "group", presented, name: groups.pc ?? groups.fp }, options, []);
      }),
    );
  });
};

/** A relation goes on over a line break only after an operator, or before one. */
function finitelyPresented(source: Source, count: number): PresentedGroup {
  const text = source.text.replace(/(?<=[\w)]) *\n(?=\s*[\w($])/g, (end) => `${end.slice(0, -1)},\n`);
  return { ...presentationOf(source.withText(text), count), isPolycyclic: false };
}

/** Magma leaves out the trivial powers, as well as the trivial conjugates. */
function polycyclic(source: Source, { prime, length = "1" }: Readonly<Record<string, string>>): PresentedGroup {
  const { names, relators } = presentationOf(source, Number(length), true);
  const given = new Set(source.text.match(/(?<=^\s*|,\s*)[\w$]+\.\d+(?=\^\d+ *=)/gm)?.map(standard));
  const trivial = names.flatMap((name, g) => (given.has(name) ? [] : [powerOf(g, BigInt(prime))]));
  return { names, relators: [...relators, ...trivial], isPolycyclic: true };
}

/** The generators are G.1, G.2, …, or else have names of their own, whose order the relations do not show. */
function presentationOf(source: Source, count: number, isOrdered = false): { names: string[]; relators: FreeWord[] } {
  const text = standard(source.text.replace(IDENTITY, (id) => "1".padEnd(id.length)));
  const used = [...new Set(text.match(/[A-Za-z]\w*(?:\.\d+)?/g))];
  const stem = /^\w+\.(?=\d)/.exec(used[0] ?? "G.1")?.[0];
  const names = stem ? range(Math.min(count, 2 ** 12)).map((g) => stem + (g + 1)) : used;
  checkNames(names, (reason) => source.fail(reason, 0));
  if (!stem && (isOrdered || used.length !== count)) {
    source.fail("the list of generators cannot be told from these relations; save what print G : Magma gives", 0);
  }
  const scanner = new GroupScanner(source.withText(text));
  scanner.seek(0);
  const relators = scanner.is("end") ? [] : new RelationParser(scanner, () => undefined, names).relators();
  return scanner.is("end") ? { names, relators } : scanner.expected("another relation");
}

/** A group without a name is called $. */
function standard(text: string): string {
  return text.replaceAll("$", "G");
}
