// Reading a presentation or a quotient is a computation, which the time limit bounds too.
import { expect, it } from "vitest";
import { read, UndecidedError } from "../../src/index.js";
import { isograd } from "./isograd.js";

const SLOW = "< a, b | a^2, b^2 >";
const FILES = { "groups.txt": `< a | a^4 >\n${SLOW}\n< a | a^9 >`, "slow.txt": SLOW };

it.each([
  "GF(5)[x,y]/(x y, x x, y y)",
  "GF(5)[x,y]/((x + y)^2, y^2)",
  "P<x> := PolynomialRing(GF(5)); A := quo< P | x^2 >;",
  "(1,2)(3,4), (1,3)",
  "Group((1,2,3,4), (1,3));",
])("%j is undecided in no time", (text) => expect(() => read(text, { timeLimit: 0 })).toThrow(UndecidedError));

it("an object that is not read in time keeps its place among the answers", () => {
  const { status, stdout } = isograd("aut groups.txt --full --json --time-limit 0.5", FILES);
  expect([status, ...stdout.split("\n", 3).map((line) => JSON.parse(line))]).toMatchObject([
    3,
    { order: "2" },
    { undecided: true, reason: "the time limit of 0.5 s passed while finding a power-commutator presentation" },
    { order: "6" },
  ]);
});

it.each([
  ["iso slow.txt slow.txt --prime 2", /^Undecided: the time limit/m],
  ["classify groups.txt --json", /"members":\[1\].*"members":\[3\].*"undecided":true.*"unplaced":\[\{"object":2/],
  ["key groups.txt", /^undecided {2}groups.txt, object 2: the time limit/m],
  ["enumerate descendants slow.txt", /undecided: the time limit/],
])("isograd %s", (words, text) => {
  const { status, stdout, stderr } = isograd(`${words} --time-limit 0.5`, FILES);
  expect([status, stdout + stderr]).toEqual([3, expect.stringMatching(text)]);
  expect(stderr).not.toContain("no effect");
});
