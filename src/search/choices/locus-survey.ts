import { binomial } from "../../field/integers.js";
import { type ClosedPoint, type Component, componentsOf, spanOfSupport } from "../../invariant/loci/components.js";
import { flexLocus, isCubicNet, pfaffianLocus } from "../../invariant/loci/equations.js";
import { prolong, supportMinors } from "../../invariant/loci/sheaf.js";
import { rationalPoints, sliceDimensions } from "../../invariant/loci/slices.js";
import type { Matrix } from "../../linear/matrix.js";
import type { Tensor } from "../../linear/tensor.js";
import type { Node } from "../node.js";
import type { Choice } from "../path.js";
import type { Scout } from "../scout.js";
import { Agenda } from "./agenda.js";
import { branchCost, cheapest, linearAlgebraCost, type Proposal } from "./cost.js";
import { proposeFrame } from "./frame.js";
import { lowRanks, type Site, subspacesOf } from "./sites.js";
import { chooseSubspace, MOST_SUBSPACES, SUBSPACE_COST } from "./subspaces.js";

/** A locus in a site, as the support of a module. */
interface Locus {
  readonly site: Site;
  readonly name: string;
  /** It holds all points up to this rank. */
  readonly rank: number;
  /** What it has if the site is generic, and at least has if it is not empty. */
  readonly dimension: number;
  present(matrices: Tensor): Tensor;
}

/** The module of a locus in two degrees. */
interface Stage {
  readonly locus: Locus;
  readonly module: Tensor;
  /** The dimension in each degree so far. */
  readonly sizes: readonly number[];
  /** Of getting this far. */
  readonly cost: number;
  /** The fewest free coordinates that a listing has been planned with. */
  readonly free: number;
}

/** A module that has not come apart after so many degrees is taken to have a connected support. */
const MOST_DEGREES = 10;
/** The module of a finite set stops growing, and that of lines and planes soon grows by less than this factor. */
const SLOW_GROWTH = 1.5;
const MOST_ENTRIES = 2 ** 25;
/** A subspace leaves more to do than a frame. */
const SUBSPACE_PENALTY = 4;

/**
 * Solves for the points of low rank, where they are too few for a scan to find. The span of their locus is invariant, and
 * isomorphisms permute its components and its rational points. The first two need no point to be rational.
 */
export class LocusSurvey {
  private readonly scout: Scout;
  private readonly start: Node;
  private readonly agenda = new Agenda();
  private best: Proposal | undefined;
  private learnt = false;

  constructor(scout: Scout, sites: readonly Site[]) {
    this.scout = scout;
    this.start = scout.node.copy();
    for (const site of sites) {
      const alternating = site.symmetry === "alternating";
      const [x, n, m] = site.shape;
      const [long, short] = [Math.max(n, m), Math.min(n, m)];
      for (const [r, dimension] of lowRanks(site)) {
        if (scout.node.system.field.q ** dimension > MOST_SUBSPACES) break;
        const locus = { site, name: `${site.name} of rank at most ${r}`, rank: r, dimension };
        if (alternating) {
          const size = [binomial(x + r / 2, r / 2 + 1), binomial(n, r + 2)] as const;
          const cost = this.costOf(size) + 10 * n * size[0] * size[1] + 2000 * x * size[0];
          this.plan({ ...locus, present: (matrices) => pfaffianLocus(matrices, r) }, cost);
        } else {
          const present = (matrices: Tensor): Tensor => supportMinors(n < m ? matrices.select([0, 2, 1]) : matrices, r);
          this.plan({ ...locus, present }, this.costOf([x * binomial(short, r), long * binomial(short, r + 1)]));
        }
      }
      if (isCubicNet(site.shape, alternating)) {
        const present = (net: Tensor): Tensor => flexLocus(net, alternating);
        this.plan(
          { site, name: `flexes among the ${site.name}`, rank: 0, dimension: 0, present },
          this.costOf([10, 2]),
        );
      }
    }
  }

  /** The best proposal found for a total of `effort`, or "refine" once the scout has learnt a subspace. */
  propose(effort: number): Proposal | "refine" | undefined {
    this.agenda.work(effort / 2, () => (this.learnt ? 0 : (this.best?.outlook ?? Number.POSITIVE_INFINITY)));
    return this.learnt ? "refine" : this.best;
  }

  private plan(locus: Locus, cost: number): void {
    this.agenda.add(cost, () => {
      const module = locus.present(locus.site.matricesAt(this.start));
      this.examine({ locus, module, sizes: [module.shape[2]], cost, free: module.shape[0] - 2 });
    });
  }

  /** The same stage at any node, unless a degree has another dimension there. */
  private moduleAt({ locus, module: own, sizes }: Stage, node: Node): Tensor | undefined {
    if (node === this.start) return own;
    const matrices = locus.site.matricesAt(node);
    let module = matrices.shape[0] === own.shape[0] ? locus.present(matrices) : undefined;
    for (const size of sizes.slice(0, -1)) module = module?.shape[2] === size ? prolong(module) : undefined;
    return module?.shape[2] === own.shape[2] ? module : undefined;
  }

  private examine(stage: Stage): void {
    const { locus, module } = stage;
    const [x, before, now] = module.shape;
    if (now === 0) locus.site.emptyUpTo = Math.max(locus.site.emptyUpTo, locus.rank);
    if (now === 0 || module.data.length > MOST_ENTRIES) return;
    // A locus that must have a positive dimension is connected, and spans the space.
    if (locus.dimension <= 0 && !locus.site.byColumns) {
      const spanning = (node: Node): Matrix | undefined => {
        const found = this.moduleAt(stage, node === this.scout.node ? this.start : node);
        return found && spanOfSupport(found);
      };
      this.learnt = this.scout.learn(locus.site.section, spanning, () => `the span of the ${locus.name}`);
      const cost = stage.cost + 300_000 + 30 * x * Math.min(before, x * now) ** 3;
      if (mayComeApart(stage.sizes, before)) this.agenda.add(cost, () => this.split(stage, cost), stage.cost);
    }
    const sliced = stage.cost + x * this.costOf([now, x * before]);
    this.agenda.add(sliced, () => this.slice(stage, sliced), stage.cost);
    if (locus.dimension <= 0) this.planNext(stage, stage.free);
  }

  /** Plans a listing, if this degree has fewer free coordinates than the last. */
  private slice(stage: Stage, spent: number): void {
    const { locus, module } = stage;
    const [x, before] = module.shape;
    const slices = sliceDimensions(module, this.scout.setting.run.random);
    const free = Math.min(stage.free, slices.length - 1);
    const count = module.field.q ** free;
    if (free < stage.free && count <= MOST_SUBSPACES) {
      const cost = spent + count * (4 * SUBSPACE_COST + this.costOf([slices[free], x * before]));
      this.agenda.add(cost, () => this.list(stage, cost), spent);
    }
    if (locus.dimension > 0 && free > locus.dimension) this.planNext(stage, free);
  }

  private planNext({ locus, module, sizes, cost: spent }: Stage, free: number): void {
    const [x, before, now] = module.shape;
    if (sizes.length === MOST_DEGREES || (sizes.length > 1 && before === now)) return;
    const cost = spent + this.costOf([x * now, binomial(x, 2) * before]);
    this.agenda.add(
      cost,
      () => {
        const next = prolong(module);
        this.examine({ locus, module: next, sizes: [...sizes, next.shape[2]], cost, free });
      },
      spent,
    );
  }

  private list(stage: Stage, cost: number): void {
    const { site, name } = stage.locus;
    const familyAt = (node: Node): readonly Matrix[] | undefined => {
      const module = this.moduleAt(stage, node);
      const points = module && rationalPoints(module, MOST_SUBSPACES);
      return points && subspacesOf(site, points, site.matricesAt(node));
    };
    this.offer(chooseSubspace(site.section, name, familyAt(this.start) ?? [], familyAt), cost);
  }

  private split(stage: Stage, cost: number): void {
    const { scout, start } = this;
    const { site, name } = stage.locus;
    const own = componentsOf(stage.module, scout.setting.run.random);
    const componentsAt = (node: Node): Component[] => {
      if (node === start || node === scout.node) return own;
      const module = this.moduleAt(stage, node);
      return module ? componentsOf(module, scout.setting.run.random) : [];
    };
    const spansAt = (node: Node): Matrix[] => componentsAt(node).map(({ span }) => span);
    this.offer(chooseSubspace(site.section, `components of the ${name}`, spansAt(start), spansAt), cost);

    const pointsAt = (node: Node): ClosedPoint[] => componentsAt(node).flatMap(({ point }) => point ?? []);
    this.best = cheapest([this.best, proposeFrame(scout, site.section, `frames among the ${name}`, pointsAt, cost)]);
  }

  private offer(choice: Choice | undefined, finding: number): void {
    if (!choice) return;
    const cost = finding + choice.own.count * branchCost(this.start.system);
    this.best = cheapest([this.best, { cost, outlook: SUBSPACE_PENALTY * cost, choice: () => choice }]);
  }

  /** Of a null space, which may be as large as the unknowns allow. */
  private costOf([unknowns, relations]: readonly [number, number]): number {
    const entries = unknowns * Math.max(relations, unknowns - relations);
    if (entries > MOST_ENTRIES) return Number.POSITIVE_INFINITY;
    const operations = unknowns * relations * Math.min(unknowns, relations);
    return 50_000 + 8 * entries + linearAlgebraCost(this.start.system.field, operations);
  }
}

/**
 * Whether to look for the summands of a module that has these dimensions, after `before` in the last degree but one. Once its
 * growth is polynomial, the next degree is taken to show no more than the last did.
 */
function mayComeApart(sizes: readonly number[], before: number): boolean {
  const [a, b, c, d, e] = sizes.slice(-5);
  const hasSettled = d - a === 3 * (c - b) && e - b === 3 * (d - c) && d <= SLOW_GROWTH * c;
  return sizes[sizes.length - 1] <= SLOW_GROWTH * before && !hasSettled;
}
