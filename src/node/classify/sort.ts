// Drives a sorter with a pool of threads, and with a journal if one is kept.
import { closeSync } from "node:fs";
import { FORM_METHOD } from "../../classify/canonical.js";
import { earlierKeyOf } from "../../classify/key.js";
import type { Sorted, Sorter } from "../../classify/sorter.js";
import type { ReadOptions } from "../../read/read.js";
import { UndecidedError } from "../../run/errors.js";
import { answersInParallel } from "../classify-pools.js";
import { headerOfClassification, type Identity, openJournal, stepsIn } from "./journal.js";
import type { Outcome, Unplaced } from "./outcome.js";
import { type SpoolHandle, titlesOf } from "./spool.js";
import type { ClassifyTask } from "./work.js";

export interface SortOptions {
  readonly seed: number;
  readonly timeLimit?: number;
  readonly jobs: number;
  readonly orders: boolean;
  readonly journal?: string;
  readonly listener: Listener;
}

export interface Listener {
  progress(activity: string, done: number, total?: number): void;
  warning(message: string): void;
  badInput(message: string): void;
}

export interface Collection {
  readonly spool: SpoolHandle;
  readonly read: ReadOptions;
  /** The objects in increasing order, each with its key if that is known. */
  readonly keys: Map<number, string | undefined>;
  readonly maps: boolean;
  readonly identity: Identity;
}

/** Finds the missing keys and answers the sorter's questions. Bad and unplaced objects are left without a key. */
export async function sort(
  collection: Collection,
  sorter: Sorter<string>,
  options: SortOptions,
): Promise<Sorted<string> & Pick<Outcome, "unplaced" | "titleOf">> {
  const { spool, read, keys, maps, identity } = collection;
  const { seed, timeLimit, jobs, listener } = options;
  const path = options.journal;
  const header = headerOfClassification({ ...identity, "--maps": maps, "--seed": seed });
  const journal = path === undefined ? undefined : openJournal(path, header);
  try {
    for await (const step of path === undefined ? [] : stepsIn(path, header, timeLimit)) {
      if (step.about !== "key") sorter.learn(step);
      else {
        keys.set(step.object, step.key);
        if (step.form === null || step.form?.text.startsWith(`${FORM_METHOD}-`))
          sorter.learnForm(step.object, step.form);
      }
    }
    const stages = new Stages(listener);
    const names = new Map<number, string | undefined>();
    const unplaced: Unplaced[] = [];
    const setup = { spool, read, maps, seed, timeLimit, journal };
    for await (const answer of answersInParallel(tasksOf(keys, sorter, stages), setup, jobs)) {
      if ("number" in answer) {
        for (const warning of answer.warnings) listener.warning(`${answer.label}: warning: ${warning}`);
        if (answer.status === "keyed") {
          keys.set(answer.number, answer.key);
          sorter.learnForm(answer.number, answer.form);
          names.set(answer.number, answer.name);
        } else if (keys.get(answer.number)) throw new UndecidedError(`${answer.label}: ${answer.reason}`);
        else if (answer.status === "undecided") unplaced.push({ object: answer.number, reason: answer.reason });
        else listener.badInput(answer.reason);
      } else for (const fact of answer) sorter.learn(fact);
      stages.advance();
    }
    return { ...sorter.result(), unplaced, titleOf: titlesOf(spool, read, names) };
  } finally {
    if (journal !== undefined) closeSync(journal);
  }
}

async function* tasksOf(
  keys: Collection["keys"],
  sorter: Sorter<string>,
  stages: Stages,
): AsyncGenerator<ClassifyTask> {
  const stored = [...keys].filter(([, key]) => key !== undefined);
  yield* stages.run(
    "keys",
    [...keys.keys()].filter((object) => keys.get(object) === undefined),
  );
  // A stored key may be the earlier one of an object whose key is now longer. That matters only beside such a key.
  const earlier = new Set([...keys.values()].flatMap((key) => (key && earlierKeyOf(key)) ?? []));
  yield* stages.run(
    "earlier keys",
    stored.filter(([, key]) => earlier.has(key as string)).map(([object]) => object),
  );
  for (const [object, key] of keys) if (key !== undefined) sorter.add(object, key);
  let round = 1;
  for (const questions of sorter.rounds()) yield* stages.run(`classes, round ${round++}`, questions);
}

/** Lets one pool, whose threads stay warm, serve stages of which each needs all the answers of the one before. */
class Stages {
  private readonly listener: Listener;
  private stage = { activity: "", done: 0, total: 0, finish: (): void => {} };

  constructor(listener: Listener) {
    this.listener = listener;
  }

  async *run(activity: string, tasks: readonly ClassifyTask[]): AsyncGenerator<ClassifyTask> {
    if (tasks.length === 0) return;
    const finished = new Promise<void>((finish) => {
      this.stage = { activity, done: 0, total: tasks.length, finish };
    });
    this.listener.progress(activity, 0, tasks.length);
    yield* tasks;
    await finished;
  }

  advance(): void {
    const { activity, total, finish } = this.stage;
    this.listener.progress(activity, ++this.stage.done, total);
    if (this.stage.done === total) finish();
  }
}
