// The work of `iso` and `aut` on one question, from reading its objects to the text to print, on any thread.
import type { Reading, ReadOptions } from "../read/read.js";
import { reportAsJson } from "../report/as-json.js";
import { reportAsText } from "../report/as-text.js";
import type { Finding, ReportOptions } from "../report/findings.js";
import { readAsLine } from "../report/summary.js";
import { InputError, UndecidedError } from "../run/errors.js";
import type { Progress } from "../run/run.js";
import { type Entry, isAlone, labelOf, readEntry } from "./entries.js";
import { type FindSettings, find, type Observer } from "./find.js";
import type { Work } from "./threads.js";

/** One object, for its automorphisms, or two to compare. */
export type Question = readonly Entry[];

export interface AnswerSettings extends ReportOptions, FindSettings {
  readonly read: ReadOptions;
}

export interface Answer {
  readonly outcome: "answered" | "not isomorphic" | "undecided" | "bad input";
  /** For standard output. */
  readonly text?: string;
  /** For standard error. */
  readonly messages: readonly string[];
}

export function answerer(settings: AnswerSettings, observer: Observer = {}): Work<Question, Answer> {
  return (question, tick) => {
    const onProgress = (progress: Progress): void => {
      tick();
      observer.onProgress?.(progress);
    };
    const messages: string[] = [];
    try {
      const readings = question.map((entry) => {
        const reading = readEntry(entry, settings.read);
        messages.push(...reading.warnings.map((warning) => `${labelOf(entry)}: warning: ${warning}`));
        return reading;
      });
      const finding = find(readings, settings, { ...observer, onProgress });
      const text = settings.json
        ? reportAsJson(finding, settings)
        : reportAsText(finding, headingOf(question, readings), settings);
      return { outcome: outcomeOf(finding, settings), text, messages };
    } catch (error) {
      if (error instanceof UndecidedError) return { ...unread(question, error, settings), messages };
      if (!(error instanceof InputError)) throw error;
      const { message } = error.place.file ? error : error.at({ file: question.map(labelOf).join(" and ") });
      // Among many answers, a line stands in for this one, so that the others stay in step with the input.
      const text = settings.json && !question.every(isAlone) ? JSON.stringify({ error: message }) : undefined;
      return { outcome: "bad input", text, messages: [...messages, message] };
    }
  };
}

/** The answer to a question whose objects could not be read in time. */
function unread(question: Question, { message }: UndecidedError, settings: AnswerSettings): Omit<Answer, "messages"> {
  const finding = { status: "undecided", reason: message, seconds: 0 } as const;
  const heading = [`${question.map(labelOf).join(" and ")}: not read in time.`];
  const text = settings.json ? reportAsJson(finding, settings) : reportAsText(finding, heading, settings);
  return { outcome: "undecided", text };
}

function outcomeOf(finding: Finding, settings: AnswerSettings): Answer["outcome"] {
  if ("result" in finding) return finding.result.status === "isomorphic" ? "answered" : finding.result.status;
  if ("status" in finding) return "undecided";
  return settings.induced && "status" in (finding.induced ?? []) ? "undecided" : "answered";
}

/** Says what each object was read as. */
function headingOf(question: Question, readings: readonly Reading[]): string[] {
  return question.map((entry, i) => readAsLine(labelOf(entry), readings[i]));
}
