// What a table of products may mean besides what it is read as. Each doubt is said in a warning.
import { splitIndex } from "./names.js";
import { standardName } from "./scanner.js";

/** The label of a direct sum, whose table often leaves out an abelian summand. */
const SUM = /[⊕+×]|\\oplus|\\times/;

/** The first index of a name such as L_{5,4} or M6_3, which by custom is the dimension. */
export function dimensionInLabel(label: string | undefined): number | undefined {
  if (SUM.test(label ?? "")) return undefined;
  const match = /(?:^|\s)\\?\p{L}{1,10}[_^]?\{?([1-9]\d?)\}?[,._]\{?\d/u.exec(label ?? "");
  return match ? Number(match[1]) : undefined;
}

/** For a table that declares no dimension: a larger number in its label, or a dimension in a title. */
export function doubtsOnDimension(dimension: number, label: string | undefined, titles: readonly string[]): string[] {
  const inLabel = /\p{L}/u.test(label ?? "") ? (label?.match(/\d+/g) ?? []).map(Number) : [];
  const inTitles = titles.flatMap((title) => {
    const match = /dim[a-z]*[\s$=:]{1,9}(\d+)|(\d+)\$?[ -]dim/i.exec(title);
    return (match ? Number(match[1] ?? match[2]) : dimensionInLabel(title)) ?? [];
  });
  const larger = [...inLabel, ...inTitles].find((n) => n > dimension);
  if (larger === undefined) return [];
  return [
    `the products name ${dimension} basis vectors; if the ${larger} above them is the dimension, add the line "dimension ${larger}"`,
  ];
}

export function doubtsOnSum(dimension: number, label: string | undefined): string[] {
  return SUM.test(label ?? "")
    ? [`${label} has only the ${dimension} vectors that its products name; "dimension n" adds the rest`]
    : [];
}

/** For a table that declares no basis, and in which any word is therefore a vector. */
export function doubtsOnNames(names: readonly string[], factors: ReadonlySet<string>, isCounted: boolean): string[] {
  const all = new Set(names);
  const isWord = (name: string): boolean =>
    [...name].some((_, cut) => all.has(name.slice(0, cut)) && all.has(name.slice(cut)));
  const values = names.filter((name) => !factors.has(name));
  const word = values.find(isWord);
  const multiple = word === undefined ? firstMultiple(values, all) : undefined;
  const hasShortNames = [...factors].every((name) => !/\p{L}{2}/u.test(name));
  const prose = values.find(
    (name) => hasShortNames && /^\p{L}\p{Ll}{2,}$/u.test(name) && ![word, multiple].includes(name),
  );
  const indexed = names.find((name) => /_(?:[ijkn]$|\{.*(?<!\p{L})[ijkn](?!\p{L}))/u.test(name));
  const missing = isCounted ? undefined : firstGap(names);
  return [
    word && `${word} was taken as a basis vector, not as a product; list the basis in a line "basis …" to confirm it`,
    multiple && `${multiple} was taken as one basis vector; if it starts with a parameter, give that a value by --set`,
    prose && `${prose} was taken as a basis vector; if it is a remark, put # before it`,
    indexed && `${indexed} was taken as one basis vector; write out a product for each value of the index`,
    missing && `${missing} occurs in no product, and was left out; a line "basis …" settles it`,
  ].filter((doubt) => typeof doubt === "string");
}

/** A name such as ay1 beside y1, or beside by1, whose first letter may be a coefficient. */
function firstMultiple(values: readonly string[], all: ReadonlySet<string>): string | undefined {
  const tails = new Set<string>();
  return values.find((name) => {
    const [, head, tail] = /^(\p{L}+)(\p{L}\d*)$/u.exec(name) ?? [];
    if (head === undefined || standardName(head).length > 1) return false;
    return all.has(tail) || tails.size === tails.add(tail).size;
  });
}

/** A name such as x2 between x1 and x3, unless another letter has that index. Indices from 10 on may be pairs. */
function firstGap(names: readonly string[]): string | undefined {
  const split = names.map(splitIndex).filter(([, index]) => index !== undefined && index < 10);
  const taken = new Set(split.map(([, index]) => index));
  const isShared = taken.size === split.length;
  const all = new Set(names);
  for (const [stem, index = 0] of split) {
    const hasLater = split.some(([other, later = 0]) => other === stem && later > index);
    if (hasLater && !all.has(stem + (index + 1)) && !(isShared && taken.has(index + 1))) return stem + (index + 1);
  }
  return undefined;
}
