import { spawnSync } from "node:child_process";
import { range } from "../../src/field/integers.js";
import { N, productOf, type Table } from "./maps.js";

const REPEATS = 20;
/** A line is its three points. */
const LINES = range(1, 2 ** N).flatMap((y) => range(1, y).flatMap((x) => ((x ^ y) > y ? [[x, y, x ^ y]] : [])));

/** The points and lines of both spaces, with each line of the domain joined to its product. Reading the graph is not timed. */
export function measureTraces(table: Table): { seconds: number; order: string } {
  const [points, products] = [2 ** N - 1, LINES.map(([x, y]) => productOf(table, x, y))];
  const [first, second] = [2 * points, 2 * points + LINES.length];
  const graph = [
    `At -a -m n=${second + LINES.length} g`,
    ...LINES.map((line, i) => `${first + i}: ${[...line, points + products[i]].map((x) => x - 1).join(" ")}`),
    ...LINES.map((line, i) => `${second + i}: ${line.map((x) => points + x - 1).join(" ")}`),
    `. f=[0:${points - 1}|${points}:${first - 1}|${first}:${second - 1}]`,
  ].join("\n");
  const [reading, solving] = [0, REPEATS].map((repeats) => {
    const start = performance.now();
    const { stdout, error } = spawnSync("dreadnaut", {
      input: `${graph}\n${"x\n".repeat(repeats)}q\n`,
      encoding: "utf8",
    });
    if (error) throw new Error("this benchmark needs nauty's dreadnaut");
    return { stdout, seconds: (performance.now() - start) / 1000 };
  });
  return {
    seconds: (solving.seconds - reading.seconds) / REPEATS,
    order: /grpsize=(\d+)/.exec(solving.stdout)?.[1] ?? "",
  };
}
