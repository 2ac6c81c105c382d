import { expect, it } from "vitest";
import { changeBasis, Field, Matrix, randomBimap } from "../../src/index.js";
import { Run } from "../../src/run/run.js";
import { Allowance } from "../../src/search/allowance.js";
import { chooseFrame } from "../../src/search/choices/frame.js";
import { Node } from "../../src/search/node.js";
import { Pattern } from "../../src/search/pattern.js";
import { NONE, positionsOf } from "../../src/search/positions.js";
import { Scout } from "../../src/search/scout.js";
import { Section } from "../../src/search/section.js";
import { sideOf } from "../../src/search/system.js";
import { translate } from "../../src/solve/translation.js";

it("takes a planted basis of a whole space, whose section lists it in another order", () => {
  const [field, side] = [Field.of(7), sideOf(0)];
  const identity = Matrix.identity(field, 3);
  const planted = Matrix.from(field, [
    [1, 0, 0],
    [2, 1, 3],
    [4, 5, 6],
  ]);
  const pattern = Pattern.general(3).preserving(positionsOf([0]));
  const section = new Section(side, pattern, NONE);
  expect(section.list).toEqual([1, 2, 0]);

  const first = randomBimap(field, [3, 3, 3]);
  const [own, other] = [first, changeBasis(first, [planted, identity, identity])].map((bimap) => {
    const node = Node.root(translate(bimap).system);
    node.restrict(side, pattern);
    return node;
  });
  const allowance = new Allowance(0);
  const scout = Scout.at(
    { run: new Run(), without: [], wary: false, linear: false, hasBranched: false, allowance },
    own,
  );
  const mapsAt = (node: Node): Matrix[] => [node === other ? planted.select(section.list, section.list) : identity];
  const branches = chooseFrame(scout, section, "frames", mapsAt).choice().branches(other);
  if (typeof branches === "string") throw new Error(`they differ in ${branches}`);
  expect(branches.count).toBe(1);
  branches.take(other, 0);
  expect(other.tensor(0).data).toEqual(own.tensor(0).data);
});
