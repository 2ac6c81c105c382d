import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { afterAll, describe, expect, it } from "vitest";
import { itemsOf } from "../../../src/node/classify/items.js";
import { keyLine } from "../../../src/node/classify/key-file.js";
import { keysInParallel } from "../../../src/node/classify-pools.js";
import { PLANTED } from "../../classify/planted.js";
import { classified, cleanUp, fileOf, LINES, membersOf, newPath, QUIET } from "./fixture.js";

afterAll(cleanUp);

const input = fileOf(LINES);
const linesOf = (path: string): string[] => readFileSync(path, "utf8").split("\n");

it("numbers objects across files, and goes on past bad lines and missing files", async () => {
  const faults: string[] = [];
  const paths = [fileOf([LINES[0], "{oops", LINES[1]]), newPath(), fileOf([LINES[5]])];
  const outcome = await classified(paths, { listener: { ...QUIET, badInput: (message) => faults.push(message) } });
  expect(membersOf(outcome)).toEqual([[1, 5], [3]]);
  expect(outcome.unreadable).toEqual([2, 4]);
  expect(faults).toEqual([expect.stringContaining(`${paths[0]}: line 2`), `${paths[1]}: there is no such file`]);
});

describe("a journal", () => {
  it("resumes from any cut, and repeats no finished step", async () => {
    const journal = newPath();
    const { classes } = await classified([input], { journal });
    const whole = readFileSync(journal);
    const steps = linesOf(journal).length;
    for (const cut of [0, 30, whole.indexOf("\n") + 1, 500, 1500, whole.length - 700, whole.length - 1, whole.length]) {
      writeFileSync(journal, whole);
      truncateSync(journal, cut);
      const resumed = await classified([input], { journal });
      expect(membersOf(resumed)).toEqual(PLANTED);
      expect(resumed.classes.map(({ order, maps }) => [order, maps.length])).toEqual(
        classes.map(({ order }) => [order, 3]),
      );
      const torn = cut > whole.indexOf("\n") + 1 && cut < whole.length && whole[cut] !== 10;
      expect(linesOf(journal).length).toBe(steps + Number(torn));
    }
  });

  it("ignores a line that was altered", async () => {
    const journal = newPath();
    await classified([input], { journal });
    writeFileSync(journal, readFileSync(journal, "utf8").replace('"isomorphic"', '"not isomorphic"'));
    expect(membersOf(await classified([input], { journal }))).toEqual(PLANTED);
  });

  it("is refused, and left as it is, by another run", async () => {
    const journal = newPath();
    await classified([input], { journal });
    const before = linesOf(journal);
    await expect(classified([fileOf(LINES.toReversed())], { journal })).rejects.toThrow("input");
    await expect(classified([input], { journal, read: { as: "isotopism" } })).rejects.toThrow("way of reading");
    await expect(classified([input], { journal, maps: false })).rejects.toThrow("--maps");
    await expect(classified([input], { journal, shard: { index: 1, count: 2 } })).rejects.toThrow("--shard");
    expect(linesOf(journal)).toEqual(before);
    await expect(classified([input], { journal: fileOf(["notes"]) })).rejects.toThrow("not a journal");
    await expect(classified([input], { journal: fileOf([before[0].replace('"k', '"k0')]) })).rejects.toThrow(
      "key method",
    );
  });

  it("may be joined to another of the same run, but the header of any other is refused by its line", async () => {
    const [journal, other] = [newPath(), newPath()];
    await classified([input], { journal });
    await classified([fileOf(LINES.toReversed())], { journal: other });
    const own = readFileSync(journal, "utf8");
    const joined = `${own}${own.slice(0, 40)}${own.slice(0, own.indexOf("\n") + 1)}`;
    writeFileSync(journal, joined);
    expect(membersOf(await classified([input], { journal }))).toEqual(PLANTED);
    expect(readFileSync(journal, "utf8")).toBe(joined);
    for (const first of [own, `${own}\n`, own.slice(0, -5)]) {
      writeFileSync(journal, first + readFileSync(other, "utf8"));
      const line = first.split("\n").length;
      await expect(classified([input], { journal })).rejects.toThrow(new RegExp(`line ${line}: .* whose input`));
    }
  });

  it("keeps what is undecided until there is more time", async () => {
    const journal = newPath();
    expect((await classified([input], { journal, timeLimit: 0 })).undecided).not.toEqual([]);
    const before = linesOf(journal);
    await classified([input], { journal, timeLimit: 0 });
    expect(linesOf(journal)).toEqual(before);
    const patient = await classified([input], { journal });
    expect([membersOf(patient), patient.undecided]).toEqual([PLANTED, []]);
  });
});

describe("stored keys", async () => {
  const keyLines: string[] = [];
  for await (const answer of keysInParallel(itemsOf([input], {}), { read: {} }, 1)) keyLines.push(keyLine(answer));

  it("keep each class within one shard", async () => {
    const keys = [fileOf(keyLines.slice(7)), fileOf(keyLines.slice(0, 7))];
    const shards = await Promise.all(
      [1, 2, 3].map((index) => classified([input], { keys, shard: { index, count: 3 } })),
    );
    expect(shards.flatMap(membersOf).sort((a, b) => a[0] - b[0])).toEqual(PLANTED);
  });

  it("are refused if they are missing, of other input or of another version", async () => {
    await expect(classified([input], { keys: [fileOf(keyLines.slice(1))] })).rejects.toThrow("no key for object 1");
    await expect(classified([fileOf(LINES.toReversed())], { keys: [fileOf(keyLines)] })).rejects.toThrow("other input");
    const old = keyLines.map((line) => line.replace(/"k\d+-/, '"k0-'));
    await expect(classified([input], { keys: [fileOf(old)] })).rejects.toThrow(/line 1.*method k0/);
  });
});
