// What a paper says about a parameter beside its object: `a ≠ 0, ±1`, `a^3 ≠ 1`, `λ ∈ K^*`, `ε ∈ {0, 1}`.
import { blank, type Source } from "../text/source.js";
import { ExpressionReader, type Scalars } from "./expression.js";
import { TableScanner } from "./scanner.js";

const LETTER = String.raw`(?:\\(?!q?quad|neq?\b|in\b|text|item)[a-z]{2,10}|\p{L})`;
const NAME = String.raw`${LETTER}(?:_?\d|_\{\d\})?`;
/** It holds no word, so that it cannot swallow prose. */
const FORMULA = String.raw`(?! )(?:${LETTER}(?!\p{L})|[\d_^{}+*−²³ -]|\([^()=,≠∈\n]{1,40}\)){1,60}?`;
const CONDITION = String.raw`((?:${NAME} ?, ?){0,9}${NAME}|${FORMULA}) ?(≠|!=|\\neq?\b|∈|\\in\b)`;
const IN_TABLE = new RegExp(String.raw`(?<=^|[,;(&$\t]|\\q?quad|\b(?:where|with|for)) {0,40}${CONDITION}`, "gmu");
const HERE = new RegExp(String.raw`((?:\( ?\$?|(?:where|with|for)[ $]{1,9})?)${CONDITION}`, "uy");
const WORDS = /(?:\( *\$?|\b(?:where|with|for)[ $]*)$/;
const FIELD =
  /[ $]*(?:GF\(\w+\)|\\(?:math[a-z]+|Bbb) ?\{?\w\}?|\\?[FKkC]\b|[𝔽𝕂ℂ])(?:_\{?\w+\}?)?(\^ ?\{? ?(?:\*|×|\\times|\\ast) ?\}?|\*)?( ?(?:\\setminus|∖|\\ |-))?/uy;

interface Condition {
  readonly text: string;
  readonly holds: boolean;
  readonly end: number;
}

export function unmetWarning(condition: string): string {
  return `the parameters do not meet the condition ${condition}`;
}

/** The source without its conditions, and those of them that the parameters fail. */
export function withoutConditions(source: Source, scalars: Scalars): { source: Source; failed: string[] } {
  const { text } = source;
  const failed: string[] = [];
  let kept = "";
  const code = /[≠∈!]|\\(?:ne|in)/.test(text) ? text.replace(/"[^"\n]*"|(?:#|%|\/\/).*/g, blank) : "";
  for (const { index, 0: head, 1: left, 2: relation } of code.matchAll(IN_TABLE)) {
    if (index < kept.length) continue;
    const lead = WORDS.exec(text.slice(Math.max(kept.length, index - 12), index))?.[0] ?? "";
    const condition = evaluate(source, { start: index, end: index + head.length, lead, left, relation }, scalars);
    if (!condition.holds) failed.push(condition.text);
    kept += `${text.slice(kept.length, index - lead.length)}${blank(text.slice(index - lead.length, condition.end))}`;
  }
  return { source: kept === "" ? source : source.withText(kept + text.slice(kept.length)), failed };
}

export function startsCondition({ text }: Source, offset: number): boolean {
  HERE.lastIndex = offset;
  return HERE.test(text);
}

/** The condition that starts here, with or without a word or a bracket before it. */
export function conditionAt(source: Source, offset: number, scalars: Scalars): Condition {
  HERE.lastIndex = offset;
  const [head, lead, left, relation] = HERE.exec(source.text) ?? source.fail("expected a condition", offset);
  return evaluate(source, { start: offset + lead.length, end: offset + head.length, lead, left, relation }, scalars);
}

/** A condition up to the end of its relation, and the word or bracket before its start. */
interface Head {
  readonly start: number;
  readonly end: number;
  readonly lead: string;
  readonly left: string;
  readonly relation: string;
}

function evaluate(source: Source, { start, end, lead, left, relation }: Head, scalars: Scalars): Condition {
  const scanner = new TableScanner(source);
  scanner.seek(start);
  const values = left.split(",").map(() => {
    const value = new ExpressionReader(scanner, scalars).scalar();
    scanner.accept(",");
    return value;
  });
  if (scanner.start !== end - relation.length) scanner.expected(`"${relation}"`);
  const allows = (/∈|in/.test(relation) ? setAt : exceptionsAt)(scanner, end, scalars);
  const text = source.text.slice(start, scanner.mark).trim();
  if (lead.startsWith("(")) scanner.expect(")");
  return { text, holds: values.every(allows), end: scanner.mark };
}

function exceptionsAt(scanner: TableScanner, start: number, scalars: Scalars): (value: number) => boolean {
  scanner.seek(start);
  const exceptions = elementsAt(scanner, scalars);
  return (value) => !exceptions.includes(value);
}

function setAt(scanner: TableScanner, start: number, scalars: Scalars): (value: number) => boolean {
  FIELD.lastIndex = start;
  const [field = "", units, minus] = FIELD.exec(scanner.source.text) ?? [];
  scanner.seek(start + field.length);
  if (field && !minus) return (value) => value !== 0 || !units;
  scanner.expect("{");
  const listed = elementsAt(scanner, scalars);
  scanner.expect("}");
  return (value) => (field ? !listed.includes(value) && (value !== 0 || !units) : listed.includes(value));
}

/** Reads scalars for as long as a comma is followed by another. */
function elementsAt(scanner: TableScanner, scalars: Scalars): number[] {
  const next = (): number[] => {
    const isPair = scanner.accept("±") || scanner.accept("\\pm");
    const value = new ExpressionReader(scanner, scalars).scalar();
    return isPair ? [value, scalars.field.neg(value)] : [value];
  };
  const elements = next();
  for (let { mark } = scanner; scanner.accept(","); { mark } = scanner) {
    if (scanner.is("number") || ["-", "±", "\\pm", "\\frac"].some((symbol) => scanner.at(symbol)))
      elements.push(...next());
    else {
      scanner.seek(mark);
      break;
    }
  }
  return elements;
}
