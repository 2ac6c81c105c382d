import { expect, it } from "vitest";
import { isograd } from "./isograd.js";

const FILES = {
  "family.txt": "field 3\nx*x = z, y*y = a z",
  "forms.jsonl": '{"kind": "bimap", "field": 3, "forms": [[[1, 0]]]}\n',
};

it("classify starts with a line on each file", () => {
  const { stdout, stderr } = isograd("classify family.txt forms.jsonl --set a=all --as isotopism", FILES);
  expect(stdout.split("\n").slice(0, 2)).toEqual([
    "family.txt: read as 3 objects, the first a naturally graded algebra of dimension 2 + 1 over GF(3), commutative.",
    "forms.jsonl: read as JSON, with one object on each line.",
  ]);
  expect([stdout, stderr]).toEqual([expect.stringContaining("4 objects in 4 classes"), ""]);
});

it.each([
  ["aut family.txt --set a=1 --set b=1 --as isometry --gr", ["--set b", "--as"]],
  ["classify forms.jsonl --full --field 3", ["--full"]],
  ["make heisenberg 1 --field 5 --algebra --prime-field", ["--algebra", "--prime-field"]],
  ["convert forms.jsonl --gr --set a=1", ["--set a", "--gr"]],
])("isograd %s warns of the options that had no effect", (words, options) => {
  const { status, stderr } = isograd(words, FILES);
  expect([status, stderr.match(/--.*(?= had no effect)/g)]).toEqual([0, options]);
});
