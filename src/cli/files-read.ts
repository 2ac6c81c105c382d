// What a command's files turned out to hold: for the lines that say so, and for options that no object had a use for.
import { watchFiles } from "../node/entries.js";
import { isReading, type Outcome } from "../read/outcome.js";
import { readAsLine, summaryOf } from "../report/summary.js";
import type { ReadFlags } from "./options.js";

const MAX_FILES_LISTED = 20;

/** The kinds of object that have been read, and the settings that their files used. */
const kinds = new Set<string>();
const settings = new Set<string>();
const files = new Set<string>();
const firstFiles = new Map<string, () => string>();
/** An object that was not read in time might have had a use for any option. */
let hasUnread = false;

export function recordFiles(): void {
  watchFiles({
    whole(file, outcomes) {
      hasUnread ||= !outcomes.every(isReading);
      for (const { object, origin, used = [] } of outcomes.filter(isReading)) {
        kinds.add(origin.kind === "group" ? "group" : object.kind);
        for (const setting of used) settings.add(setting);
      }
      const [first, length] = [outcomes[0], outcomes.length];
      record(file, () => lineOf(file, first, length));
    },
    line(file, text) {
      kinds.add(/"kind"\s*:\s*"(\w+)"/.exec(text)?.[1] ?? "");
      record(file, () => `${file}: read as JSON, with one object on each line.`);
    },
  });
}

/** One line for each file, for a report that does not treat their objects one by one. */
export function linesOnFiles(): string[] {
  const lines = [...firstFiles.values()].map((line) => line().replace(/\p{Cc}/gu, " "));
  const more = files.size - firstFiles.size;
  return [...lines, ...(more > 0 ? [`… and ${more} more file${more === 1 ? "" : "s"}.`] : [])];
}

/** A field needs no warning, since one that is not used is checked against the file's. */
export function idleOptions({ set = {}, as, gr, full, topDegree, lookup, prime }: ReadFlags): string[] {
  if (files.size === 0 || hasUnread) return [];
  const onlyBimaps = !kinds.has("algebra") && !kinds.has("group");
  const idle = [
    ...Object.keys(set).map((name) => !settings.has(`set ${name}`) && [`--set ${name}`, "no file uses that parameter"]),
    as && !kinds.has("bimap") && ["--as", "no object is a bimap"],
    gr && !kinds.has("algebra") && ["--gr", "no object is an algebra"],
    full && onlyBimaps && ["--full", "every object is a bimap"],
    topDegree !== undefined && !settings.has("topDegree") && ["--top-degree", "no object is a quotient of a ring"],
    prime !== undefined && !kinds.has("group") && ["--prime", "no object is a group"],
    lookup && !settings.has("lookup") && ["--lookup", "no file is a look-up table"],
  ];
  return idle.flatMap((item) => (item ? [`${item[0]} had no effect, since ${item[1]}`] : []));
}

function record(file: string, line: () => string): void {
  if (!files.has(file) && files.add(file).size <= MAX_FILES_LISTED) firstFiles.set(file, line);
}

function lineOf(file: string, first: Outcome, count: number): string {
  if (!isReading(first)) return `${file}: its first object was not read in time.`;
  if (count === 1) return readAsLine(file, first);
  return `${file}: read as ${count} objects, the first ${summaryOf(first)}.`;
}
