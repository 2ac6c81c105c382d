import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { GradedAlgebra } from "../../src/algebra/algebra.js";
import { tableOf } from "../../src/algebra/ungraded.js";
import { adaptedBasis } from "../../src/lift/algebra/filtration.js";
import { Random } from "../../src/run/random.js";
import type { Measurement } from "../isograd.js";
import { warmMedian } from "../statistics.js";

export const PEERS = ["Sophus", "ModIsom"] as const;
export type Peer = (typeof PEERS)[number];

/** What GAP may take to start or to build its input, which is not timed. */
const UNTIMED_SECONDS = 60;
const WARM_UP = "rec(p := 3, weights := [1, 1, 2], products := [[1, 2, 3, 1], [2, 1, 3, 2]])";

/** GAP, with `root`, a folder that holds a `pkg` folder, on its path as well. */
export class Gap {
  /** The packages that it finds. */
  readonly peers: readonly Peer[];
  private readonly flags: readonly string[];

  constructor(root: string | undefined) {
    this.flags = ["-q", "--quitonbreak", "-o", "8g", ...(root ? ["-l", `${root};`] : [])];
    const input = PEERS.map((peer) => `if LoadPackage("${peer}", false) = true then Print("found ${peer}\\n"); fi;`);
    const { stdout } = spawnSync("gap", this.flags, { input: input.join("\n"), encoding: "utf8" });
    this.peers = PEERS.filter((peer) => stdout?.includes(`found ${peer}`));
  }

  /** What a program prints, or `undefined` if GAP or the package that it needs is missing. */
  run(needed: string, program: string): string | undefined {
    const input = `if LoadPackage("${needed}", false) <> true then QuitGap(); fi; Print("loaded\\n"); ${program}`;
    const { stdout } = spawnSync("gap", this.flags, { input, encoding: "utf8" });
    return stdout?.split("loaded\n")[1];
  }

  /** A peer's computation of the automorphism group, or `undefined` past the cap. */
  async measure(peer: Peer, algebra: GradedAlgebra, cap: number): Promise<Measurement | undefined> {
    const program = `Read("bench/peers/peers.g"); TimePeer("${peer}", ${WARM_UP}, ${recordOf(algebra)});`;
    const { lines, capped } = await this.watch(peer, program, cap);
    return capped ? undefined : measurementOf(peer, lines);
  }

  /** The lines that a program prints. It is stopped if the line after "started" takes longer than the cap. */
  async watch(needed: string, program: string, cap: number): Promise<{ lines: string[]; capped: boolean }> {
    // In a process group of its own, so that the programs which a package starts are stopped with it.
    const gap = spawn("gap", this.flags, { stdio: ["pipe", "pipe", "inherit"], detached: true });
    const closed = once(gap, "close");
    gap.stdin.end(`LoadPackage("${needed}", false);; ${program} QUIT;`);
    let capped = false;
    const watch = (timed: boolean): NodeJS.Timeout => {
      const stop = (): void => {
        capped ||= timed;
        if (gap.pid && gap.exitCode === null) process.kill(-gap.pid, "SIGKILL");
      };
      return setTimeout(stop, 1000 * (timed ? cap : UNTIMED_SECONDS));
    };
    const lines: string[] = [];
    let timer = watch(false);
    for await (const line of createInterface(gap.stdout)) {
      lines.push(line);
      clearTimeout(timer);
      timer = watch(line === "started");
    }
    clearTimeout(timer);
    await closed;
    return { lines, capped };
  }
}

function recordOf(algebra: GradedAlgebra): string {
  const { table, weights } = adaptedBasis(tableOf(algebra), new Random(1));
  const n = weights.length;
  const place = (at: number): number[] => [n * n, n, 1].map((stride) => (Math.floor(at / stride) % n) + 1);
  const products = [...table.data].flatMap((c, at) => (c === 0 ? [] : [[...place(at), c]]));
  return `rec(p := ${algebra.field.p}, weights := [${weights}], products := ${JSON.stringify(products)})`;
}

function measurementOf(peer: Peer, lines: readonly string[]): Measurement {
  const valuesOf = (key: string): string[] =>
    lines.filter((line) => line.startsWith(key)).map((line) => line.split(/\s+/)[1]);
  const [[order], [kilobytes]] = [valuesOf("order "), valuesOf("VmHWM:")];
  if (order === undefined) throw new Error(`${peer} gave no order: ${lines.slice(-3).join("\n")}`);
  const times = valuesOf("nanoseconds ").map((text) => Number(text) / 1e9);
  return {
    seconds: warmMedian(times),
    first: times[0],
    megabytes: kilobytes ? Number(kilobytes) / 1024 : undefined,
    order,
  };
}
