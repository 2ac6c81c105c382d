import { Futile } from "../allowance.js";
import type { LinearAttempt } from "../linear-attempt.js";
import { isTriangular, unipotentCost, unipotentLeaf } from "../overgroups/unipotent-group.js";
import type { Choice, Leaf } from "../path.js";
import type { Scout } from "../scout.js";
import type { Torus } from "../torus.js";
import { ColourSurvey } from "./colour-survey.js";
import { branchCost, cheapest, type Proposal } from "./cost.js";
import { CovariantSurvey } from "./covariant-survey.js";
import { IdealSurvey } from "./ideal-survey.js";
import { KernelSurvey } from "./kernel-survey.js";
import { LocusSurvey } from "./locus-survey.js";
import { PencilSurvey } from "./pencil-survey.js";
import { PointSurvey } from "./point-survey.js";
import { proposeScale } from "./scale.js";
import { pencilsOf, sitesOf } from "./sites.js";

/** What to do at the scout's node: stop, branch, or go on refining with what was just learnt. */
export type Decision = { readonly leaf: Leaf } | { readonly choice: Choice } | "refine";

/** A search for something to branch on, which goes further each time that it is allowed more effort. */
interface Survey {
  /** The best proposal so far, or "refine" if it has taught the scout a subspace instead. */
  propose(effort: number): Proposal | "refine" | undefined;
}

/** The effort allowed for finding a way on starts at this many branches, and grows by this factor until one is found. */
const FIRST_EFFORT = 16;
const EFFORT_GROWTH = 4;
/** About a year. */
const LAST_EFFORT = 3e16;
/** A wary search spends up to this share of what is left of its allowance at each node below the root, before it branches blindly. */
const WARINESS = 1 / 6;
/** It solves a triangular problem at once, if that takes no more than so many branches on the next scale. */
const FEW_SCALES = 64;

/** The cheapest choice. While all are dear, as much effort goes into linear algebra that may make them needless. */
export function choose(scout: Scout, torus: Torus, linear: LinearAttempt): Decision {
  const { node, setting } = scout;
  const linearised = setting.linear && !setting.hasBranched ? linear.attempt(setting.allowance.left) : undefined;
  if (linearised) return linearised;
  const first = FIRST_EFFORT * branchCost(node.system);
  const accept = (proposal: Proposal): Decision => {
    const choice = proposal.choice();
    return { choice: { cost: Math.max(0, proposal.cost - choice.own.count * branchCost(node.system)), ...choice } };
  };
  const scale = proposeScale(scout, torus);
  const solving = scout.uses("unipotent") && isTriangular(node) ? unipotentCost(node) : undefined;
  const patience = setting.wary ? (setting.hasBranched ? WARINESS : 1 / 2) * setting.allowance.left : 0;
  const [points, colours, ideals] = [new PointSurvey(scout), new ColourSurvey(scout), new IdealSurvey(scout)];
  let loci: Survey[] | undefined;
  if (setting.wary && !solving) {
    if (ideals.propose(setting.allowance.left) === "refine") return "refine";
    const coloured = colours.propose(setting.allowance.left);
    if (coloured === "refine") return coloured;
  }
  for (let effort = first; effort < LAST_EFFORT; effort *= EFFORT_GROWTH) {
    setting.allowance.spend(effort / 2);
    const isPatient = effort < patience;
    const scales = scale?.count ?? 1;
    if (
      solving &&
      (solving * scales <= Math.max(effort, setting.allowance.spent) ||
        (setting.wary && (scales <= FEW_SCALES || !isPatient)))
    ) {
      if (scale) return { choice: scale.choice() };
      setting.allowance.spend(solving);
      return { leaf: unipotentLeaf(scout) };
    }
    const simple = cheapest([points.propose(effort), scale]);
    const isBlind = simple && simple.outlook > simple.cost;
    const isCheap = !setting.wary && simple && simple.cost <= first;
    const coloured = isCheap ? undefined : colours.propose(effort);
    if (coloured === "refine") return coloured;
    if (coloured && coloured.cost <= (simple?.outlook ?? effort) && coloured.cost <= Math.max(effort, patience))
      return accept(coloured);
    if (simple && simple.cost <= effort && !(isPatient && isBlind)) return accept(simple);
    const solved = linear.attempt(effort);
    if (solved) return solved;
    if (effort > first) loci ??= locusSurveys(scout);
    for (const survey of [ideals, ...(loci ?? [])]) {
      const found = survey.propose(effort);
      if (found === "refine") return found;
      if (found && found.cost <= effort) return accept(found);
    }
  }
  throw new Futile();
}

function locusSurveys(scout: Scout): Survey[] {
  const sites = sitesOf(scout);
  return [
    ...(scout.uses("covariants") ? [new CovariantSurvey(scout, sites)] : []),
    ...(scout.uses("loci") ? [new PencilSurvey(scout, pencilsOf(scout)), new LocusSurvey(scout, sites)] : []),
    ...(scout.uses("kernels") ? [new KernelSurvey(scout, sites)] : []),
  ];
}
