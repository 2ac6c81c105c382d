import { mod, range } from "../../field/integers.js";
import type { ClosedPoint } from "../../invariant/loci/components.js";
import { ProjectiveFrame } from "../../invariant/loci/frames.js";
import { multiply, scale } from "../../linear/arithmetic.js";
import { inverse } from "../../linear/echelon.js";
import type { Matrix } from "../../linear/matrix.js";
import { DiagonalAutomorphisms } from "../diagonal-automorphisms.js";
import { embed } from "../linear-facts.js";
import type { Node } from "../node.js";
import type { Branches, Choice } from "../path.js";
import { positionsOf } from "../positions.js";
import type { Scout } from "../scout.js";
import type { Section } from "../section.js";
import { spaceOf } from "../system.js";
import { branchCost, type Proposal } from "./cost.js";

/** The choice of a frame among some closed points of a section, which cost `finding` at each node, if there is one. */
export function proposeFrame(
  scout: Scout,
  section: Section,
  subject: string,
  pointsAt: (node: Node) => readonly ClosedPoint[],
  finding: number,
): Proposal | undefined {
  const own = pointsAt(scout.node);
  const frame = ProjectiveFrame.among(own);
  if (!frame) return undefined;
  const { multiples, choice } = chooseFrame(scout, section, subject, (node) =>
    frame.mapsInto(node === scout.node ? own : pointsAt(node), scout.setting.run.random),
  );
  const cost = finding + 5 * frame.operations + multiples * frame.placings(own) * branchCost(scout.node.system);
  return { cost, outlook: cost, choice };
}

/**
 * The choice of a whole basis of a section. Up to scalars, `mapsAt` lists the maps to a node's section that carry some
 * invariant structure to its counterpart. Each has a branch for each multiple that scalar automorphisms do not reach.
 */
export function chooseFrame(
  { node: start }: Scout,
  { side, list, pattern: before }: Section,
  subject: string,
  mapsAt: (node: Node) => readonly Matrix[],
): { readonly multiples: number; choice(): Choice } {
  const { field } = start.system;
  const scalars = DiagonalAutomorphisms.scalars(start);
  const period = scalars.period(spaceOf(side), 0);
  const fixed = list.findIndex((i) => before.cells.some((cell) => cell.fixed && cell.list[0] === i));
  const pattern = before.fixingAll(positionsOf(list));
  const multiplesOf = (map: Matrix): Matrix[] => {
    if (fixed < 0) return range(period).map((log) => scale(field.exp(log), map));
    return map.get(fixed, fixed) === 0 ? [] : [scale(field.inv(map.get(fixed, fixed)), map)];
  };
  const keyOf = (basis: Matrix): string => {
    const log = field.log(basis.data.find(Boolean) as number);
    return scale(field.exp(mod(log, period) - log), basis).data.join();
  };
  const branchesAt = (node: Node): Branches => {
    const bases = mapsAt(node)
      .flatMap(multiplesOf)
      .filter((basis) => before.admits(embed(basis, list, pattern.dimension)));
    const indices = new Map(bases.map((basis, i) => [keyOf(basis), i]));
    return {
      count: bases.length,
      take(child, branch) {
        const change = embed(bases[branch], list, pattern.dimension);
        child.rebase(side, [change, inverse(change).transpose()]);
        child.restrict(side, pattern);
      },
      images: (matrix) => bases.map((basis) => indices.get(keyOf(multiply(basis, matrix.select(list, list)))) ?? -1),
    };
  };
  const choice = (): Choice => {
    const own = branchesAt(start);
    return {
      side,
      subject,
      own,
      symmetry: { generators: scalars.moving(spaceOf(side), 0), length: (field.q - 1) / period },
      branches(node) {
        const branches = branchesAt(node);
        return branches.count === own.count ? branches : `the number of ${subject}`;
      },
    };
  };
  return { multiples: fixed < 0 ? period : 1, choice };
}
