import { randomClassTwo } from "../src/family/random.js";
import { Field } from "../src/field/field.js";
import { range } from "../src/field/integers.js";
import type { Structure } from "../src/solve/answers.js";
import { COMMAND, runNode, withFile } from "./isograd.js";
import { duration, startTable } from "./table.js";

/** Whole processes with one thread and with two. */
export function benchmarkCores(): void {
  const row = startTable("Both cores", { input: 46, "--jobs 1": 0, "--jobs 2": 0, ratio: 0 });
  const compare = (name: string, objects: readonly Structure[], verb = "aut"): void => {
    const [one, two] = withFile(objects, (file) =>
      [1, 2].map((n) => runNode(COMMAND, verb, file, "--json", `--jobs=${n}`)),
    );
    if (ordersIn(one.stdout) !== ordersIn(two.stdout)) throw new Error(`${name}: the orders depend on --jobs`);
    row(name, duration(one.seconds), duration(two.seconds), (one.seconds / two.seconds).toFixed(2));
  };
  // The compiler's own threads keep a second core busy for the first seconds, so short and long jobs gain unlike.
  for (const count of [200, 5000]) {
    compare(
      `${count} random algebras of class 2, 10 + 5, GF(5)`,
      range(count).map((seed) => randomClassTwo(Field.of(5), 10, 5, seed)),
    );
  }
  compare("one random algebra of class 2, 14 + 13, GF(5)", [randomClassTwo(Field.of(5), 14, 13)]);
  compare(
    "classify 35000 of them, 8 + 8, GF(2)",
    range(35_000).map((seed) => randomClassTwo(Field.of(2), 8, 8, seed)),
    "classify",
  );
}

function ordersIn(output: string): string {
  return String(output.match(/"order":"\d+"/g));
}
