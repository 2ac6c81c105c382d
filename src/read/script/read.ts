// GAP and Magma files: assignments and calls of constructors. Each algebra, tensor or group that is made is an object.
import type { FormatReader } from "../format.js";
import { interpret } from "../interpret.js";
import { type Outcome, orUndecided, withWarnings } from "../outcome.js";
import type { Reading, ReadOptions } from "../reading.js";
import { excerpt } from "../text/source.js";
import { titleWarnings } from "../text/titles.js";
import { annotate } from "./annotations.js";
import type { Dialect } from "./dialect.js";
import { startOfScript } from "./recognise.js";
import { Script } from "./script.js";
import { scriptSource } from "./session.js";

/** In Magma `#G;` prints an order and the line goes on, but in GAP it starts a comment. */
const COUNT_BEFORE_CODE = /(?:^|;)[ \t]{0,80}(#\w+;)[^\n]{0,400}:=/m;

export function scriptReader(dialect: Required<Dialect>): FormatReader {
  return ({ text }, options) => {
    const start = startOfScript(text);
    return start === undefined ? undefined : readScript(text, start, dialect, options);
  };
}

function readScript(text: string, start: number, dialect: Required<Dialect>, options: ReadOptions): Outcome[] {
  const titles = text.slice(0, start).split("\n");
  const warnings = titleWarnings(titles.filter((line) => !/^\s*(?:#|\/\/|$)/.test(line)));
  const source = scriptSource(text, start, warnings);
  const count = COUNT_BEFORE_CODE.exec(source.text)?.[1];
  if (count) warnings.push(`${excerpt(count)} was taken to start a comment; in Magma, end the line after it`);
  const script = new Script(source, dialect, options);
  const outcomes = script.read().map(({ start, finish, annotations }) => {
    const read = (): Reading => {
      const parsed = annotate(finish(), annotations);
      const reading = interpret(parsed, options, [...script.context.warnings]);
      return parsed.kind === "algebra" && parsed.isQuotient ? { ...reading, used: ["topDegree"] } : reading;
    };
    return orUndecided(() => source.within(start, read));
  });
  return withWarnings(outcomes, [...warnings, ...script.skipped.warnings(source)]);
}
