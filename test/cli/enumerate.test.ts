import { expect, it } from "vitest";
import { isograd, shell } from "./isograd.js";

const LIST = "enumerate nilpotent 6 --field 2";
const linesOf = (text: string): string[] => text.split("\n").slice(0, -1);

it("prints one object a line, which other commands read, and then the identity", () => {
  const { status, stdout, stderr } = isograd("enumerate class-two 4 2 --field 3");
  expect(status).toBe(0);
  expect(stderr).toMatch(/is complete, with 4 classes\. .* 11011 = 11011 /);
  const orders = linesOf(isograd("aut - --json", { "-": stdout }).stdout).map((line) => JSON.parse(line).order);
  expect(orders).toEqual(linesOf(stdout).map((line) => JSON.parse(line).automorphisms));
  expect(isograd("enumerate class-two 4 2 --field 3 --count").stdout).toBe("4\n");
});

it("calls no shard complete, and merges their journals into the list of one run", () => {
  const { status, stdout, stderr } = shell(`set -e
    isograd ${LIST} > whole
    for i in 1 2; do isograd ${LIST} --shard $i/2 --journal $i.journal; done
    isograd ${LIST} --merge 1.journal 2.journal | cmp - whole`);
  expect(status).toBe(0);
  expect(new Set(linesOf(stdout)).size).toBe(36);
  expect(linesOf(stdout).length).toBe(36);
  expect(linesOf(stderr).map((line) => line.includes(" is complete"))).toEqual([true, false, false, true]);
});

it("does again only the part whose line was torn, and refuses the journal of another list", () => {
  const { status, stdout, stderr } = shell(`set -e
    isograd ${LIST} --journal j > whole
    wc -l < j
    truncate -s -5 j
    isograd ${LIST} --journal j | cmp - whole
    wc -l < j
    isograd enumerate nilpotent 6 --field 3 --journal j`);
  const [before, after] = linesOf(stdout).map(Number);
  expect([status, after]).toEqual([2, before + 1]);
  expect(stderr).toMatch(/j: this journal is of a run whose list was different/);
});

it("merges journals that were joined by cat, and names the line at which that of another list starts", () => {
  const { status, stdout, stderr } = shell(`set -e
    for i in 1 2; do isograd ${LIST} --shard $i/2 --journal $i.journal --count > /dev/null; done
    cat 1.journal 2.journal > joined
    isograd ${LIST} --merge joined --count
    grep -c "" joined
    isograd enumerate nilpotent 4 --field 2 --journal other > /dev/null
    cat other >> joined
    isograd ${LIST} --merge joined --count`);
  const [classes, lines] = linesOf(stdout);
  expect([status, classes]).toEqual([2, "36"]);
  expect(stderr).toContain(`joined: line ${lines}: this journal is of a run whose list was different`);
});

it("prints no count when time runs out", () => {
  const { status, stdout, stderr } = isograd(`${LIST} --count --time-limit 0`);
  expect([status, stdout]).toEqual([3, ""]);
  expect(stderr).toMatch(/undecided: .*missing/);
});

// Both groups have 8 automorphisms and 4 candidates, so the identity cannot tell their lists apart.
it("refuses the journal of the descendants of another object", () => {
  const { status, stderr } = shell(`set -e
    isograd make abelian 2 4 | isograd enumerate descendants - --step 1 --journal j
    isograd make dihedral 8 | isograd enumerate descendants - --step 1 --merge j`);
  expect(status).toBe(2);
  expect(stderr).toMatch(/j: this journal is of a run whose parent was different/);
});
