import { abelianGroup, dihedralGroup, extraspecialGroup, sylowOfSymmetric } from "../../src/family/groups.js";
import { approximately } from "../../src/run/numerals.js";
import type { Measurement } from "../isograd.js";
import { geometricMean } from "../statistics.js";
import { duration, significant, startTable } from "../table.js";
import { type Gap, PEERS } from "./gap.js";
import {
  augmentationIdeal,
  exterior,
  heisenbergLie,
  type Instance,
  polynomials,
  race,
  randomLie,
  solversOf,
  triangular,
  witt,
} from "./instances.js";

const instances = (): Instance[] => [
  randomLie(3, 5, 3),
  randomLie(3, 6, 2),
  randomLie(2, 6, 3),
  randomLie(3, 6, 3),
  randomLie(5, 4, 2),
  randomLie(3, 6, 4),
  heisenbergLie(5, 2),
  triangular(3, Array(7).fill(1), "lie"),
  triangular(5, Array(6).fill(1), "lie"),
  triangular(3, [2, 1, 2, 1], "lie"),
  triangular(3, Array(4).fill(1), "associative"),
  polynomials(3, 3, 4),
  exterior(3, 4),
  witt(5, 9),
  witt(13, 12),
  augmentationIdeal("dihedral, 32", dihedralGroup(32)),
  augmentationIdeal("extraspecial, 27", extraspecialGroup(27)),
  augmentationIdeal("extraspecial, 32", extraspecialGroup(32)),
  augmentationIdeal("C4 × C4", abelianGroup([4, 4])),
  augmentationIdeal("C3 wr C3", sylowOfSymmetric(9, 3)),
];

/** `aut --full` against Sophus on Lie algebras, and against ModIsom on associative ones. */
export async function benchmarkPeers(gap: Gap, cap: number): Promise<void> {
  for (const peer of PEERS) if (!gap.peers.includes(peer)) console.log(`${peer} is not installed, and is skipped.`);
  const columns = { algebra: 42, order: 10, first: 8, isograd: 16, package: 7, "its time": 16, ratio: 7 };
  const row = startTable("Whole automorphism groups against GAP: time and peak memory", columns);
  const [ratios, answered, cold]: number[][] = [[], [], []];
  for (const instance of instances()) {
    const results = await race(instance, solversOf(instance, gap), gap, cap);
    const [ours, theirs] = results.values();
    if (!ours) throw new Error(`${instance.name}: isograd gave no answer in ${cap} s`);
    const ratio = (theirs?.seconds ?? cap) / ours.seconds;
    if (results.size > 1) ratios.push(ratio);
    if (results.size > 1) cold.push((theirs?.first ?? cap) / ours.first);
    if (theirs) answered.push(ratio);
    const cells = results.size > 1 ? [cellOf(theirs, cap), (theirs ? "" : "> ") + significant(ratio)] : ["", ""];
    row(
      instance.name,
      approximately(BigInt(ours.order)),
      duration(ours.first),
      cellOf(ours, cap),
      instance.peer,
      ...cells,
    );
  }
  if (answered.length === 0) return;
  console.log(
    `\nOn ${ratios.length} algebras the ratio has geometric mean ${significant(geometricMean(ratios))} and least value ` +
      `${significant(Math.min(...ratios))}, where no answer counts as ${cap} s. On the ${answered.length} that GAP ` +
      `answered the mean is ${significant(geometricMean(answered))}. For the first answers of processes it is ` +
      `${significant(geometricMean(cold))}, and the least is ${significant(Math.min(...cold))}. All orders found agree.`,
  );
}

function cellOf(result: Measurement | undefined, cap: number): string {
  if (!result) return `> ${cap} s`;
  return duration(result.seconds) + (result.megabytes ? `, ${Math.round(result.megabytes)} MB` : "");
}
