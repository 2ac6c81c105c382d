import { expect, test } from "vitest";
import { read, readAll } from "../../src/read/read.js";
import { faultOf } from "./outline.js";

const options = { field: 5, set: { t: "all" } };
const namesOf = (text: string): string =>
  readAll(text, options)
    .map(({ object }) => object.name?.replace(/,? ?t=/, ""))
    .join(" ");

const RING = "k[x,y]/(xy, x^2 - t y^2, y^3)";

test.each([
  [`${RING}, t ≠ 0`, "1 2 3 4"],
  [`${RING} where t != 0, ±1.`, "2 3"],
  [String.raw`$${RING}$ \quad ($t \in k^*$)`, "1 2 3 4"],
  [`${RING}\nt^2 ≠ 4, t(t - 1) ≠ 0`, "4"],
  [`A: ${RING}, t ∈ {1, 2}\nB: ${RING}, t ∈ {0}\nC: k[x]/(x^2)`, "A1 A2 B0 C"],
  [`t ≠ 1, 2, 3\nA: ${RING}\nB: ${RING}`, "A0 A4 B0 B4"],
  ["R = k[x,y]\nI = ideal(x*y, x^2 - t*y^2, y^3), t ≠ 3\nA = R/I", "A0 A1 A2 A4"],
  ["x*x = z, y*y = t z, t^2 ≠ 1", "0 2 3"],
  ["x*x = z, y*y = t z for 2t + 1 ≠ 0", "0 1 3 4"],
])("the conditions of %j leave %s", (text, names) => expect(namesOf(text)).toBe(names));

test("a value that fails a condition is read, with a warning", () => {
  expect(read(`${RING}, t ≠ 0`, { field: 5, set: { t: "0" } }).warnings).toEqual([
    "the parameters do not meet the condition t ≠ 0",
  ]);
});

test("a member that does not exist is named, and takes no other with it", () => {
  const text = "A: k[x,y]/(xy, x^2 - t y^2)\nB: k[x]/(x^2, t x)\nC: k[x]/(x, x - t)";
  expect(namesOf(text)).toBe("A1 A2 A3 A4 B0 B1 B2 B3 B4 C0");
  expect(readAll(text, options)[0].warnings).toEqual([
    "left out for infinite dimension: A, t=0",
    "left out for being the zero ring: C, t=1; C, t=2; C, t=3; C, t=4",
  ]);
});

test("an infinite quotient is still refused if it has no parameter, or if no member is finite", () => {
  expect(faultOf(`${RING}\nk[x,y]/(xy)`, options)).toMatch(/^2:7 this quotient has infinite dimension/);
  expect(faultOf("k[x,y]/(x^2 - t y^2)", options)).toMatch(/infinite dimension/);
});
