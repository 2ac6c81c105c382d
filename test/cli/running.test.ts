import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { heisenberg } from "../../src/family/heisenberg.js";
import { Field } from "../../src/field/field.js";
import { write } from "../../src/write/write.js";
import { shell } from "./isograd.js";

const heisenbergOver = (q: number): string => write(heisenberg(Field.of(q), 1), "json");
const FILES = { "h.json": heisenbergOver(5), "many.jsonl": [5, 7, 5].map(heisenbergOver).join("") };

test("cached bytecode is named after the Node that made it", () => {
  const caches = readdirSync("dist/bin").filter((name) => name.endsWith(".cache"));
  expect(caches).toEqual([expect.stringContaining([process.version, process.platform, process.arch].join("-"))]);
});

test("V8 accepts the cached bytecode", () => {
  const report = `import { script } from ${JSON.stringify(pathToFileURL("dist/bin/isograd.js"))};
    console.log(script.cachedDataRejected);`;
  const hook = `data:text/javascript,${encodeURIComponent(report)}`;
  const args = ["--import", hook, "dist/bin/isograd.js", "aut", "examples/d.json", "--json"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout.split("\n")).toContain("false");
});

describe.runIf(process.platform === "linux")("under a limit on the address space", () => {
  test("answers come with their status, from pipes too", () => {
    const { stdout, stderr } = shell(
      `ulimit -v 2000000
      isograd aut <(cat h.json) --json --jobs 8 | cut -d'"' -f4
      isograd iso h.json missing.json 2> /dev/null; echo $?`,
      FILES,
    );
    expect([stdout, stderr]).toEqual(["480\n2\n", ""]);
  });

  test("many fields find room, one after another", () => {
    const orders = [2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17, 19];
    const files = { "many.jsonl": orders.map(heisenbergOver).join("") };
    const { stdout, status } = shell("ulimit -v 4000000; isograd classify many.jsonl --json --jobs 8", files);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).classes.map(({ order }: { order: string }) => Number(order))).toEqual(
      orders.map((q) => (q * q - 1) * (q * q - q)),
    );
  });
});

describe.runIf(process.platform === "linux")("output", () => {
  test("representatives on standard output are appended to a log", () => {
    const script =
      "echo before > log; isograd classify many.jsonl --json --representatives /dev/stdout >> log; cat log";
    const [first, ...rest] = shell(script, FILES).stdout.trim().split("\n");
    expect(first).toBe("before");
    expect(rest.map((line) => JSON.parse(line).field)).toEqual([5, 7, undefined]);
  });

  test("a replaced file keeps its mode, and a link stays a link", () => {
    const script = `echo old > few; chmod 660 few; ln -s few link
      isograd classify many.jsonl --representatives link > /dev/null; stat -c "%a %F" few link; wc -l < few`;
    expect(shell(script, FILES).stdout).toBe("660 regular file\n777 symbolic link\n2\n");
  });

  test("a full disk on standard error gives status 2, and the answers are still printed", () => {
    const files = { "many.jsonl": `{"bad": 1}\n${FILES["h.json"]}` };
    const { status, stdout } = shell("isograd aut many.jsonl --json 2> /dev/full", files);
    expect(status).toBe(2);
    expect(stdout).toContain('"order":"480"');
    expect(shell("isograd aut --unknown 2> /dev/full").status).toBe(2);
  });

  test("a full disk under an output file is named", () => {
    const { status, stderr } = shell("isograd classify many.jsonl --save /dev/full", FILES);
    expect([status, stderr]).toEqual([2, expect.stringContaining("/dev/full: it could not be written")]);
  });
});

describe("merge", () => {
  test("--input refuses the results of an earlier input", () => {
    const { stdout, stderr } = shell(
      `isograd classify many.jsonl --save 1.classes > /dev/null
      merge() { isograd merge 1.classes --input many.jsonl > /dev/null; echo $?; }
      merge; cat h.json >> many.jsonl; merge`,
      FILES,
    );
    expect(stdout).toBe("0\n2\n");
    expect(stderr).toContain("1.classes: it was not made from the present contents of many.jsonl");
  });

  test("--maps gives the saved maps, and refuses results without", () => {
    const merge = (flags: string) =>
      shell(`isograd classify many.jsonl --save 1 ${flags} > /dev/null; isograd merge 1 --maps --json`, FILES);
    expect(JSON.parse(merge("--maps").stdout).classes[0].maps).toHaveLength(2);
    expect(merge("")).toMatchObject({ status: 2, stderr: expect.stringContaining("saved without --maps") });
  });
});
