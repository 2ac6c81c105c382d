// Quadratic APN maps on GF(2)⁷, against Traces on the graph of their points and lines.
import { disguise, isomorphism } from "../../src/index.js";
import { Random } from "../../src/run/random.js";
import { measureIsograd } from "../isograd.js";
import { geometricMean } from "../statistics.js";
import { duration, significant, startTable } from "../table.js";
import { bimapOf, goldTable, neighbourOf, type Table } from "./maps.js";
import { measureTraces } from "./traces.js";

const MAPS = 12;

export function benchmarkApn(cap: number): void {
  const row = startTable("Quadratic APN maps of dimension 7", { order: 6, isograd: 8, Traces: 8, ratio: 6 });
  const ratios = walkFromGold().map((table) => {
    const [ours, theirs] = [measureIsograd((seed) => disguise(bimapOf(table), seed), cap), measureTraces(table)];
    if (ours && ours.order !== theirs.order)
      throw new Error(`Traces finds the order ${theirs.order}, not ${ours.order}`);
    const seconds = ours?.seconds ?? cap;
    row(theirs.order, duration(seconds), duration(theirs.seconds), significant(theirs.seconds / seconds));
    return theirs.seconds / seconds;
  });
  console.log(`\nGeometric mean of the ratios: ${significant(geometricMean(ratios))}`);
}

/** The first inequivalent maps on a random walk from x³. */
function walkFromGold(): Table[] {
  const [maps, random]: [Table[], Random] = [[], new Random(1)];
  for (let table = goldTable(); maps.length < MAPS; table = neighbourOf(table, random)) {
    if (maps.every((known) => isomorphism(bimapOf(known), bimapOf(table)).status === "not isomorphic"))
      maps.push(table);
  }
  return maps;
}
