import type { Node } from "../node.js";
import { findOperators, type Operators } from "../operators.js";
import { listOf } from "../positions.js";
import type { Scout } from "../scout.js";
import { spaceOf } from "../system.js";
import { Agenda } from "./agenda.js";
import { BLIND_PENALTY, branchCost, censusCost, cheapest, type Proposal } from "./cost.js";
import { domainsOf, powerLabelsOf, solvesFlags, spectrumLabelsOf, viewsOf } from "./domains.js";
import { kernelLabel, type Label, rankLabel } from "./labels.js";
import { type Domain, PointClass, type View } from "./point-class.js";

/** A task is worth doing only if it might beat the best proposal by this margin. */
const MARGIN = 0.7;
const AUXILIARY_PENALTY = 256;
const MOST_LIFTS = 64;
const LARGEST_CLASS = 2 ** 24;
/** In smaller domains the colours do the same and more. */
const FEWEST_FOR_KERNELS = 256;

/** Looks for the class of points that is cheapest to branch on, doing the cheapest labelling first. */
export class PointSurvey {
  private readonly scout: Scout;
  private readonly start: Node;
  private readonly branchCost: number;
  private readonly agenda = new Agenda();
  private families: readonly Operators[] | undefined;
  private best: Proposal | undefined;

  constructor(scout: Scout) {
    this.scout = scout;
    this.start = scout.node.copy();
    this.branchCost = branchCost(scout.node.system);
    const { field } = scout.node.system;
    for (const domain of domainsOf(scout))
      this.agenda.add(censusCost(field, { rows: [], cols: [] }, domain.size), () => this.examine(domain));
  }

  /** The best proposal found for a total of `effort`. */
  propose(effort: number): Proposal | undefined {
    this.agenda.work(effort, () => {
      const toBeat = this.best?.outlook ?? Number.POSITIVE_INFINITY;
      return toBeat < 2.4 * this.branchCost ? 0 : MARGIN * toBeat;
    });
    return this.best;
  }

  private examine(domain: Domain): void {
    const { scout, start } = this;
    const { field } = start.system;
    const views = scout.uses("labels") ? viewsOf(scout, domain) : [];
    const isLift = domain.section.list.length > domain.top.list.length;
    const { auxiliary } = start.system.spaces[spaceOf(domain.section.side)];
    const surcharge = auxiliary ? AUXILIARY_PENALTY * domain.size * this.branchCost : 0;
    if (!(isLift && solvesFlags(scout)))
      this.offer(domain.size, surcharge, () => PointClass.whole(start, domain), blindness(start, domain, views));
    let plannedUndivided = false;
    for (const view of views) {
      const cost = censusCost(field, view.window, domain.size);
      const run = (): void => {
        const { size, get } = PointClass.rarestRank(scout.setting, start, domain, view);
        if (size < domain.size) this.offer(size, cost, get);
        // If no census divides the domain, the further labels would do the same work after each.
        if (size < domain.size || !plannedUndivided)
          this.planLabels(
            domain,
            size,
            cost,
            get,
            views.filter((other) => other !== view),
          );
        if (size === domain.size) this.planKernels(domain, view, cost, get);
        plannedUndivided ||= size === domain.size;
      };
      this.agenda.add(cost, run);
    }
  }

  /** Plans to narrow a class of points of equal rank by the other labels. */
  private planLabels(domain: Domain, size: number, spent: number, get: () => PointClass, views: readonly View[]): void {
    if (size === 1 || size > LARGEST_CLASS) return;
    this.families ??= this.scout.uses("spectra") ? findOperators(this.scout) : [];
    const labels: Label[] = [
      ...spectrumLabelsOf(this.start, this.families, domain),
      ...(size < domain.size ? views : []).map(({ leg, window }) => rankLabel(domain.section, leg, window)),
    ];
    for (const some of [labels, powerLabelsOf(this.scout, domain)])
      if (some.length > 0) this.planNarrowing(size, spent, get, some);
  }

  /** Where all forms have one rank, their kernels may yet tell them apart. */
  private planKernels({ section, size }: Domain, { leg, window }: View, spent: number, get: () => PointClass): void {
    const label = this.scout.uses("colours") && kernelLabel(this.start.system.field, section, leg, window);
    if (label && size >= FEWEST_FOR_KERNELS) this.planNarrowing(size, spent, get, [label]);
  }

  private planNarrowing(size: number, spent: number, get: () => PointClass, labels: readonly Label[]): void {
    const run = (): void => {
      let [points, cost] = [get(), spent];
      for (const label of labels) {
        const narrowed = points.points.size > 1 ? points.narrowedBy(label) : points;
        if (narrowed !== points) cost += points.points.size * label.cost;
        points = narrowed;
      }
      const left = points.points.size;
      if (left < size) this.offer(left, cost, () => points);
    };
    this.agenda.add(spent + size * labels[0].cost, run);
  }

  private offer(size: number, labelling: number, get: () => PointClass, penalty = 1): void {
    if (size > LARGEST_CLASS) return;
    const cost = labelling + size * this.branchCost;
    this.best = cheapest([this.best, { cost, outlook: cost * penalty, choice: () => get().choice() }]);
  }
}

/**
 * How much dearer than its size it is to branch on a whole domain. A point of a quotient has yet to be lifted before it
 * has a form of its own, and a point without forms teaches next to nothing.
 */
function blindness({ system }: Node, { section, top }: Domain, views: readonly View[]): number {
  const lifts = system.field.q ** listOf(section.bottom & top.span).length;
  return BLIND_PENALTY * Math.min(2 * lifts - 1, MOST_LIFTS) * (views.length > 0 ? 1 : BLIND_PENALTY);
}
