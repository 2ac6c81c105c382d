// Runs the built command line, so that what is measured is what users run.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { range } from "../src/field/integers.js";
import type { Structure, Subject } from "../src/solve/answers.js";
import { toJson } from "../src/write/json.js";
import { warmMedian } from "./statistics.js";

export const COMMAND = "dist/bin/isograd.js";

const REPEAT_SECONDS = 3;
const MAX_REPEATS = 1000;

export interface Measurement {
  /** Of one warm computation, inside the process. */
  readonly seconds: number;
  /** Of the first computation of a process. */
  readonly first: number;
  /** The peak resident memory of the whole process. */
  readonly megabytes: number | undefined;
  readonly order: string;
}

/** Calls `use` with a temporary file of these objects. */
export function withFile<T>(objects: readonly Subject[], use: (file: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "isograd-bench-"));
  try {
    const file = join(folder, "objects.jsonl");
    writeFileSync(file, objects.map((object) => `${JSON.stringify(toJson(object))}\n`).join(""));
    return use(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs Node to its end, which may be an answer or "undecided". The seconds are those of the whole process. Its
 * environment is empty, since variables such as NODE_OPTIONS can slow every start and so flatter a ratio.
 */
export function runNode(...args: string[]): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    env: {},
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });
  if (status !== 0 && status !== 3) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

/**
 * `aut` on one thread, or `undefined` past the cap. An object that is answered quickly is answered again and again for
 * about three seconds, each time as a fresh `copy`.
 */
export function measureIsograd(
  copy: (seed: number) => Structure,
  cap: number,
  ...flags: string[]
): Measurement | undefined {
  let [repeats, last] = [1, measure([copy(0)], cap, flags)];
  // A cold time overstates the warm one, so the number of repeats is raised until it settles.
  while (last && Math.min(MAX_REPEATS, REPEAT_SECONDS / last.seconds) >= 2 * repeats) {
    repeats = Math.min(MAX_REPEATS, Math.floor(REPEAT_SECONDS / last.seconds));
    last = measure(range(repeats).map(copy), cap, flags);
  }
  return last;
}

function measure(copies: readonly Structure[], cap: number, flags: readonly string[]): Measurement | undefined {
  const { stdout, stderr } = withFile(copies, (file) =>
    runNode(
      "-r",
      "./bench/peak-memory.cjs",
      COMMAND,
      "aut",
      file,
      "--json",
      "--jobs=1",
      `--time-limit=${cap}`,
      ...flags,
    ),
  );
  const answers: { order?: string; seconds: number }[] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const [order, ...others] = new Set(answers.map((answer) => answer.order));
  if (order === undefined || others.includes(undefined)) return undefined;
  if (others.length > 0) throw new Error(`copies of one object have the orders ${order} and ${others[0]}`);
  const seconds = warmMedian(answers.map((answer) => answer.seconds));
  return { seconds, first: answers[0].seconds, megabytes: Number(/^peak (\d+)/m.exec(stderr)?.[1]) / 1024, order };
}
