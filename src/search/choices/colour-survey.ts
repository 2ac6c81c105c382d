import { rarestFirst } from "../../invariant/hash.js";
import { Matrix } from "../../linear/matrix.js";
import type { Node } from "../node.js";
import type { Choice } from "../path.js";
import { NONE } from "../positions.js";
import type { Scout } from "../scout.js";
import { Section } from "../section.js";
import { type Side, sideName } from "../system.js";
import { branchCost, type Proposal } from "./cost.js";
import { colouringCost, PointColours, type Singling } from "./point-colours.js";
import { chooseSubspace } from "./subspaces.js";

/** Colour classes that are tried, on each side, for a point that the pattern does not know yet. */
const MOST_CLASSES = 40;
/** Points of a class that are singled out, to see whether they all do the same to the colours. */
const SAMPLES = 3;
/** The new colours that singling out a point must give. */
const LEAST_GAIN = 16;

/** The points of one side that have a colour, at nodes whose colours have this hash. */
interface ColourClass {
  readonly side: Side;
  readonly trace: number;
  readonly colour: number;
  readonly size: number;
}

/** The points of one colour span an invariant subspace. Once the small classes give no more, the smallest is one to branch on. */
export class ColourSurvey {
  private readonly scout: Scout;
  private readonly cost: number;
  private readonly colourings = new WeakMap<Node, PointColours>();
  private best: Proposal | undefined;
  private done: boolean;

  constructor(scout: Scout) {
    this.scout = scout;
    this.cost = colouringCost(scout.node.system);
    this.done = !scout.uses("colours") || this.cost === Number.POSITIVE_INFINITY;
  }

  propose(effort: number): Proposal | "refine" | undefined {
    const { node } = this.scout;
    if (this.done || effort < this.cost) return this.best;
    this.done = true;
    const colours = this.coloursAt(node);
    const classes = colours.sides.flatMap((side) => {
      const own = colours.on(side);
      return rarestFirst(own)
        .slice(0, MOST_CLASSES)
        .map((points): ColourClass => ({ side, trace: colours.trace, colour: own[points[0]], size: points.length }));
    });
    if (classes.filter((one) => this.learn(one)).length > 0) return "refine";
    const gainOf = (one: ColourClass): number => this.singling(node, one.side, this.pointsAt(node, one)[0]).gain;
    // Where a point splits only what its own hyperplane does, the colours see nothing, and a census of ranks does better.
    const one = this.smallestNew(classes).find((option) => gainOf(option) >= LEAST_GAIN);
    if (!one) return undefined;
    const cost = one.size * branchCost(node.system);
    this.best = { cost, outlook: cost, choice: () => this.choose(one) };
    return this.best;
  }

  private learn(one: ColourClass): boolean {
    const { node } = this.scout;
    const { isDiagonal, dimension } = node.pattern(one.side);
    if (isDiagonal || one.size >= dimension) return false;
    const section = wholeSide(node, one.side);
    return this.scout.learn(
      section,
      (at) => {
        const rows = this.rowsOf(at, section, this.pointsAt(at, one));
        return rows.length === one.size ? Matrix.stack(rows) : undefined;
      },
      () => `the colours of the points of ${sideName(node.system, one.side)}`,
    );
  }

  /** The smallest classes with a point that the pattern can record and does not know, at most one on each side. */
  private smallestNew(classes: readonly ColourClass[]): ColourClass[] {
    const { node } = this.scout;
    const options: ColourClass[] = [];
    for (const one of classes.toSorted((a, b) => a.size - b.size)) {
      if (options.length > 0 && one.size > options[0].size) break;
      if (options.some(({ side }) => side === one.side)) continue;
      const section = wholeSide(node, one.side);
      const isNew = (point: number): boolean =>
        section.place(this.rowsOf(node, section, [point])[0])?.straight === true;
      if (this.pointsAt(node, one).some(isNew)) options.push(one);
    }
    return options;
  }

  /** If the points of a class split the colours in different ways, it takes those of the rarest way. */
  private choose(one: ColourClass): Choice {
    const { node } = this.scout;
    const section = wholeSide(node, one.side);
    const tracesOf = (at: Node, points: readonly number[]): number[] =>
      points.map((point) => this.singling(at, one.side, point).trace);
    const rarestAt = (at: Node): Matrix[] => {
      const points = this.pointsAt(at, one);
      const [rarest = []] = rarestFirst(tracesOf(at, points));
      return this.rowsOf(
        at,
        section,
        rarest.map((i) => points[i]),
      );
    };
    const allAt = (at: Node): Matrix[] => this.rowsOf(at, section, this.pointsAt(at, one));
    const subject = `points of ${sideName(node.system, one.side)} with one colour`;
    const differ = new Set(tracesOf(node, this.pointsAt(node, one).slice(0, SAMPLES))).size > 1;
    const narrowed = differ ? chooseSubspace(section, subject, rarestAt(node), rarestAt) : undefined;
    return narrowed ?? (chooseSubspace(section, subject, allAt(node), allAt) as Choice);
  }

  /** There are none if the node's colours are not those of the first path. */
  private pointsAt(node: Node, { side, trace, colour }: ColourClass): number[] {
    const colours = this.coloursAt(node);
    const points: number[] = [];
    if (colours.trace === trace) for (const [i, own] of colours.on(side).entries()) if (own === colour) points.push(i);
    return points;
  }

  private rowsOf(node: Node, { side, list }: Section, points: readonly number[]): Matrix[] {
    const colours = this.coloursAt(node);
    return points.map((point) =>
      node.basis(side).coordinates(colours.vectorOf(side, point), side).select(undefined, list),
    );
  }

  private singling(node: Node, side: Side, point: number): Singling {
    this.scout.setting.allowance.spend(this.cost);
    return this.coloursAt(node).singling(side, point);
  }

  /** As they were before this survey changed the node. */
  private coloursAt(node: Node): PointColours {
    if (!this.colourings.has(node)) this.scout.setting.allowance.spend(this.cost);
    const colours = this.colourings.get(node) ?? new PointColours(node);
    this.colourings.set(node, colours);
    return colours;
  }
}

function wholeSide(node: Node, side: Side): Section {
  return new Section(side, node.pattern(side), NONE);
}
