// How `classify` and `merge` run and print.

import { identityOf } from "../../classify/examiner.js";
import { saveClasses } from "../../node/classify/class-file.js";
import { mapText } from "../../node/classify/map-text.js";
import type { Outcome } from "../../node/classify/outcome.js";
import type { Listener } from "../../node/classify/sort.js";
import { Spool } from "../../node/classify/spool.js";
import { writeLines } from "../../node/output-file.js";
import { toJson } from "../../write/json.js";
import { recordOutcome } from "../exit-status.js";
import { linesOnFiles } from "../files-read.js";
import { clearStatus, print, showStatus, untilPipeBreaks, warn } from "../output.js";
import type { SortFlags } from "./options.js";

const BAR_WIDTH = 30;
const MEMBERS_SHOWN = 8;
/** A longer cell sticks out, and does not widen its column. */
const MAX_COLUMN_WIDTH = 40;

const SCOPE_OF_QUOTIENTS =
  "Some presentation stands for its largest p-quotient, which was not proved to be the whole group.";
const SCOPE_OF_GR_G =
  "The p-groups were compared as graded Lie algebras gr G: one class may hold groups that are not isomorphic, and " +
  "the orders are those for gr G. --full classifies the groups themselves.";

const SCOPE_IN_FULL = "Some algebras have no grading, so all were taken in full: every isomorphism counts.";

export const listener: Listener = {
  progress(activity, done, total) {
    if (total === undefined) return showStatus(`${activity}: ${done} objects`);
    const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, ".");
    showStatus(`[${bar}] ${done}/${total} ${activity}`);
  },
  warning: warn,
  badInput(message) {
    recordOutcome("bad input");
    warn(message);
  },
};

/** Finds an outcome, writes the files that were asked for, and prints it. */
export async function report(flags: SortFlags, find: (spool: Spool) => Promise<Outcome>): Promise<void> {
  const start = performance.now();
  const spool = new Spool();
  try {
    const outcome = await find(spool);
    const seconds = (performance.now() - start) / 1000;
    if (outcome.undecided.length + outcome.unplaced.length > 0) recordOutcome("undecided");
    if (outcome.unreadable.length > 0) recordOutcome("bad input");
    clearStatus();
    untilPipeBreaks(() => {
      if (flags.save !== undefined) saveClasses(flags.save, outcome);
      if (flags.representatives !== undefined) writeLines(flags.representatives, representativesOf(outcome));
    });
    if (flags.json) print(jsonOf(outcome, seconds));
    else
      print(
        [
          ...(flags.save === undefined ? [...linesOnFiles(), ...tableOf(outcome)] : []),
          ...summaryOf(outcome, seconds),
        ].join("\n"),
      );
  } finally {
    spool.close();
  }
}

function* representativesOf({ classes, load }: Outcome): Generator<string> {
  for (const { members } of classes) yield JSON.stringify(toJson(load(members[0]).object));
}

function jsonOf(outcome: Outcome, seconds: number): string {
  const { classes, undecided, unplaced, unreadable, hasMaps, load, titleOf } = outcome;
  const texts = classes.map(({ members, order, key, maps }) => {
    const { name, label } = titleOf(members[0]);
    const text = JSON.stringify({ members, representative: members[0], name, place: label, order, key });
    if (!hasMaps) return text;
    return `${text.slice(0, -1)},"maps":[${[mapText(identityOf(load(members[0]).object)), ...maps].join(",")}]}`;
  });
  const doubt = undecided.at(0) ?? unplaced.at(0);
  const rest = {
    ...(doubt && { undecided: true, reason: doubt.reason, unresolved: undecided }),
    ...(unplaced.length > 0 && { unplaced }),
    ...(unreadable.length > 0 && { unreadable }),
    scope: scopeOf(outcome),
    seconds,
  };
  return `{"classes":[${texts.join(",")}],${JSON.stringify(rest).slice(1)}`;
}

function tableOf({ classes, hasMaps, hasGrG, titleOf }: Outcome): string[] {
  if (classes.length === 0) return [];
  const rows = classes.map(({ members, order }, i) => {
    const { name, label } = titleOf(members[0]);
    const shown = members.slice(0, MEMBERS_SHOWN).join(" ") + (members.length > MEMBERS_SHOWN ? " …" : "");
    return [String(i + 1), String(members.length), order ?? "?", (name ?? label).replace(/\s+/g, " "), shown];
  });
  const table = [["class", "size", hasGrG ? "|Aut gr G|" : "|Aut|", "representative", "members"], ...rows];
  const widths = table[0].map((_, j) =>
    table.reduce((width, row) => Math.max(width, Math.min(MAX_COLUMN_WIDTH, row[j].length)), 0),
  );
  const pad = (cell: string, j: number): string => (j < 3 ? cell.padStart(widths[j]) : cell.padEnd(widths[j]));
  const mapLines = classes.flatMap(({ members, maps }) =>
    maps.map((map, i) => `${members[i + 1]} → ${members[0]}: ${map}`),
  );
  return [...table.map((row) => row.map(pad).join("  ").trimEnd()), ...(hasMaps ? mapLines : [])];
}

function scopeOf({ hasGrG, hasUngraded, hasQuotient }: Outcome): string | undefined {
  const sentences = [hasGrG ? SCOPE_OF_GR_G : hasUngraded && SCOPE_IN_FULL, hasQuotient && SCOPE_OF_QUOTIENTS];
  return sentences.filter(Boolean).join(" ") || undefined;
}

function summaryOf(outcome: Outcome, seconds: number): string[] {
  const { classes, undecided, unplaced, unreadable } = outcome;
  const size = classes.reduce((sum, { members }) => sum + members.length, 0);
  const bound = undecided.some(({ objects }) => objects.length === 2) ? "at most " : "";
  const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;
  return [
    `${count(size, "object", "objects")} in ${bound}${count(classes.length, "class", "classes")} (${seconds.toFixed(1)} s)`,
    ...[scopeOf(outcome) ?? []].flat(),
    ...undecided.map(({ objects: [a, b], reason }) => {
      return `undecided: ${b === undefined ? `the group of ${a}` : `whether ${a} and ${b} are isomorphic`}: ${reason}`;
    }),
    ...unplaced.map(({ object, reason }) => `undecided: the class of ${object}: ${reason}`),
    ...(unreadable.length > 0 ? [`not read: ${unreadable.join(" ")}`] : []),
  ];
}
