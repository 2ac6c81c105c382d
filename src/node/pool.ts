// Every thread that holds a batch claims its tasks one at a time through a shared counter. So a batch can be offered to
// a worker that is still starting, or is stuck on a hard task, and be finished by whichever thread is free.
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { threadsThatFit, WORKER_LIMITS } from "./address-space.js";
import { claim, type Offer, type Reply, type Work } from "./threads.js";

export interface PoolOptions<Setup> {
  /** A module that calls `serve`: `new URL("./x-worker.js", import.meta.url)`, written in a file of src/node. */
  readonly worker: URL;
  /** Copied to each worker, which makes its function from it. */
  readonly setup: Setup;
  /** The most threads to use, this one included. */
  readonly jobs: number;
  /** The seconds of work after which workers start. */
  readonly startAfter?: number;
}

const START_AFTER_SECONDS = 0.1;
const BATCH_SECONDS = 0.01;
/** How much work is read ahead for each thread. Reading a task takes time too, so this bounds their bytes as well. */
const READ_AHEAD_SECONDS = 0.5;
/** The tasks that are read but whose results have not been taken. */
const MAX_PENDING = 16_384;

interface Batch<Task, Result> extends Offer<Task> {
  readonly results: Map<number, Result>;
}

/**
 * The results of `makeWork(setup)` on the tasks, in their order, computed by this thread and, once the work has proved
 * long, by workers. Tasks and results must be plain data. An exception in any thread ends the whole run.
 */
export async function* inParallel<Setup, Task, Result>(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  makeWork: (setup: Setup) => Work<Task, Result>,
  options: PoolOptions<Setup>,
): AsyncGenerator<Result> {
  const pool = new Pool(makeWork(options.setup), { ...options, jobs: threadsThatFit(options.jobs) });
  try {
    yield* pool.results(tasks);
  } finally {
    pool.close();
  }
}

class Pool<Task, Result> {
  private readonly work: Work<Task, Result>;
  private readonly options: PoolOptions<unknown>;
  /** Tasks that are in no batch yet. */
  private readonly waiting: Task[] = [];
  /** By id, oldest first, until all their results are taken. */
  private readonly batches = new Map<number, Batch<Task, Result>>();
  /** The number of offers that each worker has not answered. */
  private readonly loads = new Map<Worker, number>();
  private readonly count = { batches: 0, read: 0, done: 0, taken: 0, doneHere: 0 };
  private secondsHere = 0;
  private takenOfOldest = 0;
  private reading = true;
  private closed = false;
  private inputFailure: { error: unknown } | undefined;
  private workerFailure: Error | undefined;
  private sleepers: (() => void)[] = [];

  constructor(work: Work<Task, Result>, options: PoolOptions<unknown>) {
    this.work = work;
    this.options = options;
  }

  async *results(tasks: Iterable<Task> | AsyncIterable<Task>): AsyncGenerator<Result> {
    void this.read(tasks);
    while (this.reading || this.count.taken < this.count.read) {
      await setImmediate();
      if (this.workerFailure) throw this.workerFailure;
      const worked = this.workHere();
      const ready = this.take();
      if (worked || ready.length > 0) this.wake();
      else if (this.reading || this.count.taken < this.count.read) await this.sleep();
      yield* ready;
    }
    if (this.inputFailure) throw this.inputFailure.error;
  }

  close(): void {
    this.closed = true;
    this.wake();
    for (const worker of this.loads.keys()) void worker.terminate();
  }

  private async read(tasks: Iterable<Task> | AsyncIterable<Task>): Promise<void> {
    try {
      for await (const task of tasks) {
        this.waiting.push(task);
        this.count.read++;
        this.wake();
        while (this.isFull() && !this.closed) await this.sleep();
        if (this.closed) break;
      }
    } catch (error) {
      this.inputFailure = { error };
    }
    this.reading = false;
    this.wake();
  }

  private isFull(): boolean {
    const { read, done, taken } = this.count;
    return read - taken >= MAX_PENDING || read - done >= this.options.jobs * (3 + this.tasksIn(READ_AHEAD_SECONDS));
  }

  /** How many tasks take about this long, trusting the mean so far for only a few times as many as it has seen. */
  private tasksIn(seconds: number): number {
    const { doneHere } = this.count;
    return 1 + Math.floor(doneHere * Math.min(8, seconds / this.secondsHere));
  }

  /** Does the oldest tasks that nobody has claimed, for about the time of a batch. Whether there were any. */
  private workHere(): boolean {
    this.formBatches();
    const start = performance.now();
    const elapsed = (): number => (performance.now() - start) / 1000;
    const tick = (): void => this.startWorkersIfDue(this.secondsHere + elapsed());
    const before = this.count.doneHere;
    // However late this thread is, it does one task: if it did none, it would wait for a worker that may not exist.
    const hasTime = (): boolean => this.count.doneHere === before || elapsed() < BATCH_SECONDS;
    for (const batch of this.batches.values()) {
      if (!hasTime()) break;
      for (const index of claim(batch, () => isOpen(batch) && hasTime())) {
        tick();
        batch.results.set(index, this.work(batch.tasks[index], tick));
        this.count.doneHere++;
        this.count.done++;
      }
    }
    this.secondsHere += elapsed();
    return this.count.doneHere > before;
  }

  private formBatches(): void {
    while (this.waiting.length > 0) {
      const batch = {
        id: this.count.batches++,
        tasks: this.waiting.splice(0, this.tasksIn(BATCH_SECONDS)),
        claimed: new Int32Array(new SharedArrayBuffer(4)),
        results: new Map<number, Result>(),
      };
      this.batches.set(batch.id, batch);
      this.offer(batch);
    }
  }

  private startWorkersIfDue(seconds: number): void {
    const { worker: url, setup, jobs, startAfter = START_AFTER_SECONDS } = this.options;
    const wanted = Math.min(jobs, this.count.read - this.count.done) - 1;
    if (seconds < startAfter || this.loads.size >= wanted) return;
    while (this.loads.size < wanted) {
      const worker = new Worker(url, { workerData: setup, resourceLimits: WORKER_LIMITS });
      worker.on("message", (reply: Reply<Result>) => this.receive(worker, reply));
      worker.on("error", (error) => {
        this.workerFailure = error;
        this.wake();
      });
      this.loads.set(worker, 0);
    }
    for (const batch of this.batches.values()) this.offer(batch);
  }

  /** Offers a batch to the worker with the fewest. */
  private offer(batch: Batch<Task, Result>): void {
    if (this.loads.size === 0 || !isOpen(batch)) return;
    const [worker, load] = [...this.loads].reduce((best, entry) => (entry[1] < best[1] ? entry : best));
    this.loads.set(worker, load + 1);
    worker.postMessage({ id: batch.id, tasks: batch.tasks, claimed: batch.claimed } satisfies Offer<Task>);
  }

  private receive(worker: Worker, { id, results }: Reply<Result>): void {
    for (const [index, result] of results) this.batches.get(id)?.results.set(index, result);
    this.count.done += results.length;
    const load = (this.loads.get(worker) ?? 0) - 1;
    this.loads.set(worker, load);
    const open = load === 0 && [...this.batches.values()].find(isOpen);
    if (open) this.offer(open);
    this.wake();
  }

  /** The results that are next in order. */
  private take(): Result[] {
    const ready: Result[] = [];
    for (const { id, tasks, results } of this.batches.values()) {
      while (results.has(this.takenOfOldest)) ready.push(results.get(this.takenOfOldest++) as Result);
      if (this.takenOfOldest < tasks.length) break;
      this.batches.delete(id);
      this.takenOfOldest = 0;
    }
    this.count.taken += ready.length;
    return ready;
  }

  private sleep(): Promise<void> {
    return new Promise((resolve) => this.sleepers.push(resolve));
  }

  private wake(): void {
    for (const resolve of this.sleepers.splice(0)) resolve();
  }
}

function isOpen({ tasks, claimed }: Offer<unknown>): boolean {
  return Atomics.load(claimed, 0) < tasks.length;
}
