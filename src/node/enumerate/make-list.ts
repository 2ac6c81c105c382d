import { closeSync, existsSync } from "node:fs";
import { Ledger } from "../../enumerate/ledger.js";
import { type PlannedStep, partsOf, planOf } from "../../enumerate/plan.js";
import { familyFor, type ListRequest, nameOfList, specify } from "../../enumerate/request.js";
import { UndecidedError } from "../../run/errors.js";
import { Run, type RunOptions } from "../../run/run.js";
import { openJournal } from "../classify/journal.js";
import { holds, type Shard } from "../classify/shard.js";
import { partsInParallel } from "../enumerate-pool.js";
import { FinishedParts, headerOfList } from "./journal.js";
import { type ListTask, listWork } from "./work.js";

export interface ListOptions {
  readonly count: boolean;
  readonly jobs: number;
  readonly shard: Shard;
  /** In seconds, for the whole list. */
  readonly timeLimit?: number;
  readonly journal?: string;
  /** More journals, which are only read. */
  readonly merge?: readonly string[];
  /** Takes whole lines, in an order that depends on nothing but the list. */
  onLines(text: string): void;
  /** `status` is a function, since most reports are not shown. */
  onStatus(status: () => string): void;
}

export interface ListOutcome {
  /** What was listed, in words. */
  readonly name: string;
  readonly ledger: Ledger;
  /** Why some part of this shard is not done, if one is not. */
  readonly reason?: string;
}

/** Makes one shard of a list, from the journals as far as they go, and then in threads. */
export async function makeList(request: ListRequest, options: ListOptions): Promise<ListOutcome> {
  const { count, shard, timeLimit = Number.POSITIVE_INFINITY, onStatus } = options;
  const deadline = Date.now() + 1000 * timeLimit;
  const { specification, family, plan } = prepare(request, options);
  const header = headerOfList(specification, plan);
  const finished = new FinishedParts();
  const own = options.journal !== undefined && existsSync(options.journal) ? [options.journal] : [];
  for (const path of [...(options.merge ?? []), ...own]) await finished.read(path, header, !count);
  const journal = options.journal === undefined ? undefined : openJournal(options.journal, header);

  const ledger = new Ledger(plan);
  const report = (): void => onStatus(() => ledger.progress);
  function* unfinished(): Generator<ListTask> {
    for (const task of tasksOf(plan, shard)) if (!finished.has(task.number)) yield task;
  }
  const setup = { specification, count, deadline, journal };
  const answers = partsInParallel(unfinished(), listWork(setup, family, report), setup, options.jobs);
  let reason: string | undefined;
  for (const task of tasksOf(plan, shard)) {
    const answer = finished.get(task.number) ?? (await answers.next()).value;
    if ("reason" in answer)
      reason ??= Date.now() >= deadline ? `the time limit of ${timeLimit} s passed` : answer.reason;
    else {
      ledger.enter(task, answer);
      if (!count && answer.text) options.onLines(answer.text);
    }
    report();
  }
  await answers.return(undefined);
  if (journal !== undefined) closeSync(journal);
  return { name: nameOfList(specification), ledger, reason };
}

function prepare(request: ListRequest, { timeLimit, onStatus }: ListOptions) {
  const options: RunOptions = { timeLimit, onProgress: ({ activity }) => onStatus(() => activity) };
  const run = new Run(options);
  run.activity = "finding what the classes grow from";
  try {
    const specification = run.within(() => specify(request, options));
    const family = run.within(() => familyFor(specification));
    return { specification, family, plan: run.within(() => planOf(family)) };
  } catch (error) {
    throw error instanceof UndecidedError ? new UndecidedError(`${error.message}; the whole list is missing`) : error;
  }
}

function* tasksOf(plan: readonly PlannedStep[], shard: Shard): Generator<ListTask> {
  let number = 0;
  for (const part of partsOf(plan)) if (holds(shard, ++number)) yield { ...part, number };
}
