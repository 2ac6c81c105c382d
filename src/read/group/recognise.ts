// Whether a text holds groups in plain notation, and where they start.
import { endOfLine } from "../text/source.js";
import { isTitle, titleWarnings } from "../text/titles.js";

const LOOKAHEAD = 4000;
/** What stands before "=" or ":", the first cell of a row, or the number of an entry. Its text is in either group. */
export const LABEL = String.raw`(?:((?:(?!\\langle)[^\n<⟨〈〈=:]){1,80}?)(?::?=|:|≅|\\cong|&(?! ?=))|\(?(\d{1,6})[.)](?= +[$\\<⟨〈〈]))`;
const LEAD = String.raw`(?:\\item\b *)?(?:name\s+"[^\n]*"\s*|${LABEL})?(?:[\s$&]|\\\[|\\left)*`;
const OPENER = String.raw`(?:[<⟨〈〈]|\\langle)`;
const PRESENTATION = new RegExp(
  String.raw`^${LEAD}${OPENER}(?:\s|\\,)*[\p{L}\\][^<>[(=^]*?(?:[|∣:;]|\\mid|\\vert)(?<relations>[^>]*)`,
  "u",
);
/** One bracket alone is Salamon's notation, and one on each line is a matrix. */
const CYCLE = String.raw`\(\s*\d[\d\s,]*\)`;
const PERMUTATIONS = new RegExp(
  String.raw`^${LEAD}(?:${OPENER}\s*${CYCLE}|(?:\[\s*)?(?:${CYCLE}[\s,;]*)*?${CYCLE}\(\s*\d)`,
  "u",
);
/** The heading that Magma prints, or one that a user adds. */
const HEADING = /^(?:permutations?:?[ \t]*$|Permutation group\b.*(?:\s*^Order = .*)?)/im;
const SCRIPT = /^[^#%/\n]*(?:Group\w*|sub)\s*[(<]/m;
const IDLE_LINE = /^(?:$|#|%|\/\/|(?:\\(?:\[|hline|begin\{\w+\*?\}(?:\{[lcr| ]+\})?) *)+$)/;
const DECLARATION = /^(?:field|over|as|basis|entries|shape)\b/i;
const SINGLE_CYCLES = 'the numbers were taken as the cycles of permutations; a first line "permutations" confirms it';

/** Where a field is given, single cycles are more likely to be rows of numbers. */
export function startOfGroups(text: string, hasField: boolean): { start: number; warnings: string[] } | undefined {
  const titles: string[] = [];
  for (let start = 0; start < text.length; start = endOfLine(text, start) + 1) {
    const line = text.slice(start, endOfLine(text, start)).trim();
    if (IDLE_LINE.test(line)) continue;
    const ahead = text.slice(start, start + LOOKAHEAD).trimStart();
    const heading = HEADING.exec(ahead);
    if (heading?.index === 0) {
      return { start: text.indexOf(heading[0], start) + heading[0].length, warnings: titleWarnings(titles) };
    }
    // Brackets without any power are the table of a Lie algebra.
    const relations = PRESENTATION.exec(ahead)?.groups?.relations;
    const isGroup =
      relations === undefined ? PERMUTATIONS.test(ahead) && !SCRIPT.test(text) : /^[^[]*$|[\^²³⁴-⁹ᵖⁿ]/.test(relations);
    if (isGroup) return { start, warnings: titleWarnings(titles) };
    if (!hasField && text.length - start <= LOOKAHEAD && areSingleCycles(ahead)) {
      return { start, warnings: [...titleWarnings(titles), SINGLE_CYCLES] };
    }
    if (!isTitle(line) || DECLARATION.test(line)) return undefined;
    titles.push(line);
  }
  return undefined;
}

/** Such as `(1,2,3,4), (1,3)`. Salamon's notation has no point from 1 to 9, and a list of positions soon repeats one. */
function areSingleCycles(text: string): boolean {
  const code = text.replace(/#.*/g, "");
  const cycle = new RegExp(CYCLE, "g");
  const cycles = (code.match(cycle) ?? []).map((points) => (points.match(/\d+/g) ?? []).map(Number));
  return (
    /^[\s,;[\].]*$/.test(code.replace(cycle, "").replace(/\b[A-Za-z]\w{0,20} *=/g, "")) &&
    cycles.every((points) => points.length > 1 && new Set(points).size === points.length && !points.includes(0)) &&
    cycles.some((points) => points.some((point) => point < 10))
  );
}
