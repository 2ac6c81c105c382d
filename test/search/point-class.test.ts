import { expect, it } from "vitest";
import { range } from "../../src/field/integers.js";
import { Field, randomBimap } from "../../src/index.js";
import { Run } from "../../src/run/run.js";
import { Allowance } from "../../src/search/allowance.js";
import { PointClass } from "../../src/search/choices/point-class.js";
import { Node } from "../../src/search/node.js";
import { NONE } from "../../src/search/positions.js";
import { Section } from "../../src/search/section.js";
import { legsOf } from "../../src/search/system.js";
import { translate } from "../../src/solve/translation.js";

it("takes a long census once for rivals on one system, and afresh for another system", () => {
  const [run, size] = [new Run(), 2 ** 21 - 1];
  const setting = { run, without: [], wary: false, linear: false, hasBranched: false, allowance: new Allowance(0) };
  const counts = [1, 1, 2].map((seed) => {
    const node = Node.root(translate(randomBimap(Field.of(2), [5, 5, 21], { seed })).system);
    const [leg] = legsOf(node.system);
    const pattern = node.pattern(leg.side);
    const domain = { section: new Section(leg.side, pattern, NONE), top: pattern.cells[0], size };
    PointClass.rarestRank(setting, node, domain, { leg, window: { rows: range(5), cols: range(5) } });
    return run.counters.points;
  });
  expect(counts).toEqual([size, size, 2 * size]);
});
