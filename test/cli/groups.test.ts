import { expect, it } from "vitest";
import { dihedralGroup, disguiseGroup, isIsomorphism, Matrix, write } from "../../src/index.js";
import { isograd, shell } from "./isograd.js";

const FILES = {
  "d.txt": "< r, s | r^4, s^2, (rs)^2 >",
  "q.m": "Q := PolycyclicGroup< x, y, z | x^2 = z, y^2 = z, z^2, y^x = y*z >;",
  "s.txt": "< r, s | r^12, s^2, (rs)^2 >",
};

it.each([
  ["iso d.txt q.m", 0, /^Isomorphic as graded Lie algebras gr G \(--full/m],
  ["iso d.txt q.m --full", 1, /^Not isomorphic: /m],
  ["aut q.m", 0, /^The graded automorphism group of gr G \(--full/m],
  ["classify d.txt q.m --json", 0, /"members":\[1,2\].*"scope":"[^"]*gr G[^"]*--full/],
  ["info d.txt", 0, /^d.txt: read as a group of order 2³.\nA group of order/],
  ["key d.txt", 0, /key of a p-group is that of gr G/],
  ["classify d.txt s.txt --full --prime 2 --json", 0, /"members":\[1,2\].*"scope":"[^"]*largest p-quotient/],
])("isograd %s says what it is about", (words, status, text) => {
  const result = isograd(words, FILES);
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(text)]);
});

it("merges shards of groups, and composes their maps", () => {
  const groups = [1, 2, 3, 4].map((seed) => disguiseGroup(dihedralGroup(32, "semidihedral"), seed));
  const { stdout } = shell(
    `for i in 1 2; do isograd classify g.jsonl --full --maps -j 1 --shard $i/2 --save $i >/dev/null; done
    isograd merge 1 2 --json`,
    { "g.jsonl": groups.map((group) => write(group, "json")).join("") },
  );
  const [{ maps }]: { maps: number[][][] }[] = JSON.parse(stdout).classes;
  const hold = maps.map((rows, i) => isIsomorphism(groups[i], groups[0], Matrix.from(groups[0].field, rows)));
  expect(hold).toEqual([true, true, true, true]);
});
