import { expect, it } from "vitest";
import type { Item } from "../../../src/node/classify/items.js";
import { readerOf, Spool } from "../../../src/node/classify/spool.js";

it("gives back items of any length and in any script, in any order", () => {
  const texts = ["{}", '{"name":"𝔤\\n"}\r', "é".repeat(300_000), "x", "∧".repeat(400_000), "y".repeat(340_000), "z"];
  const items = texts.flatMap((text, i): Item[] => [
    { number: 3 * i + 1, label: `a\nb, line ${i}`, kind: "line", entry: { file: "a\nb", line: i, text } },
    { number: 3 * i + 2, label: "c", kind: "fault", message: text },
  ]);
  const spool = new Spool();
  try {
    for (const item of items) spool.add(item);
    const itemAt = readerOf(spool.seal());
    for (const item of [...items, ...items.toReversed()]) expect(itemAt(item.number)).toEqual(item);
  } finally {
    spool.close();
  }
});
