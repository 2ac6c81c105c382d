import { range } from "../../field/integers.js";
import { pointsByRank, type RankClass } from "../../linear/rank-census.js";
import type { Tensor } from "../../linear/tensor.js";
import type { Run } from "../../run/run.js";
import type { Setting } from "../context.js";
import type { Node } from "../node.js";
import type { Branches, Choice } from "../path.js";
import type { Cell } from "../pattern.js";
import type { Placement, Section } from "../section.js";
import type { Window } from "../support.js";
import { type Leg, productName, sideName } from "../system.js";
import type { Label } from "./labels.js";
import { PointSet } from "./point-set.js";

/** The points of a section that lie outside everything below its top cell. */
export interface Domain {
  readonly section: Section;
  readonly top: Cell;
  readonly size: number;
}

/** The forms by whose ranks a census sorts the points. */
export interface View {
  readonly leg: Leg;
  readonly window: Window;
}

/** A census keeps the points of a class that has this share of them, within these bounds. A larger class takes a second. */
const KEPT_SHARE = 2 ** -8;
const [LEAST_KEPT, MOST_KEPT] = [2 ** 12, 2 ** 20];

/** Rival attempts often start with the same census, so a run remembers the last one of more points than this. */
const LONG_CENSUS = 2 ** 20;
const remembered = new WeakMap<Run, { forms: Tensor; lead: number; keep: number; classes: RankClass[] }>();

/** An invariant set of points at the scout's node, and the way to find its counterpart at any other. */
export class PointClass {
  readonly domain: Domain;
  readonly points: PointSet;
  private readonly start: Node;
  /** The counterpart, or the invariant in which the node differs. */
  private readonly find: (node: Node) => PointSet | string;

  private constructor(start: Node, domain: Domain, points: PointSet, find: (node: Node) => PointSet | string) {
    this.start = start;
    this.domain = domain;
    this.points = points;
    this.find = find;
  }

  static whole(start: Node, domain: Domain): PointClass {
    const { field } = start.system;
    const dimension = domain.section.list.length;
    const codes = range(firstLead(domain), dimension).flatMap((lead) => range(field.q ** lead, 2 * field.q ** lead));
    const points = new PointSet(field, dimension, codes);
    return new PointClass(start, domain, points, () => points);
  }

  /** The size of the smallest class of points of equal rank, and a way to get it. */
  static rarestRank(setting: Setting, start: Node, domain: Domain, view: View): { size: number; get(): PointClass } {
    const { system } = start;
    const keep = Math.min(MOST_KEPT, Math.max(LEAST_KEPT, Math.floor(KEPT_SHARE * domain.size)));
    const own = census(setting, start, domain, view, keep);
    const rarest = own.reduce((best, next, i) => (next.count < own[best].count ? i : best), 0);
    const size = own[rarest].count;
    const pointsOf = (classes: readonly RankClass[]): PointSet =>
      new PointSet(system.field, domain.section.list.length, classes[rarest].points ?? []);
    const find = (node: Node): PointSet | string => {
      const classes = census(setting, node, domain, view, size);
      if (tally(classes) === tally(own)) return pointsOf(classes);
      const subject = `${subjectOf(start, domain)} as forms of ${productName(system, view.leg.product)}`;
      return `the ranks of ${subject}: ${tally(own)} against ${tally(classes)}`;
    };
    const get = (): PointClass =>
      own.length === 1
        ? new PointClass(start, domain, PointClass.whole(start, domain).points, find)
        : new PointClass(start, domain, pointsOf(size > keep ? census(setting, start, domain, view, size) : own), find);
    return { size, get };
  }

  /** The points with the rarest label. It is this same class if the label does not divide it. */
  narrowedBy(label: Label): PointClass {
    const values = label.of(this.start, this.points) ?? [];
    const counts = countsOf(values);
    if (counts.size < 2) return this;
    const [rarest] = [...counts].reduce((best, next) => ((next[1] - best[1] || next[0] - best[0]) < 0 ? next : best));
    const find = (node: Node): PointSet | string => {
      const points = this.find(node);
      if (typeof points === "string") return points;
      const others = label.of(node, points) ?? [];
      const otherCounts = countsOf(others);
      const agree =
        otherCounts.size === counts.size && [...counts].every(([value, count]) => otherCounts.get(value) === count);
      return agree
        ? points.filter((i) => others[i] === rarest)
        : `the ${label.name} of ${subjectOf(node, this.domain)}`;
    };
    return new PointClass(
      this.start,
      this.domain,
      this.points.filter((i) => values[i] === rarest),
      find,
    );
  }

  /** To choose one of the points. */
  choice(): Choice {
    const { section } = this.domain;
    // Every point of a domain has the same placement, and it is new.
    const placement = section.place(this.points.vectors(0, 1)) as Placement;
    const branchesOf = (points: PointSet): Branches => ({
      count: points.size,
      take: (child, branch) => section.move(child, points.vectors(branch, branch + 1), placement),
      images: (matrix) => points.evaluate(matrix.select(section.list, section.list), (image) => points.indexOf(image)),
    });
    return {
      side: section.side,
      subject: subjectOf(this.start, this.domain),
      own: branchesOf(this.points.sorted()),
      branches: (node) => {
        const points = this.find(node);
        return typeof points === "string" ? points : branchesOf(points.sorted());
      },
    };
  }
}

function firstLead({ section, top }: Domain): number {
  return section.list.length - top.list.length;
}

function census({ run }: Setting, node: Node, domain: Domain, { leg, window }: View, keep: number): RankClass[] {
  const forms = node.forms(leg, domain.section.list.toReversed(), window.rows, window.cols);
  const [lead, last] = [firstLead(domain), remembered.get(run)];
  if (last?.lead === lead && last.keep === keep && last.forms.equals(forms)) return last.classes;
  const outer = run.activity;
  run.activity = `ranking ${domain.size} ${subjectOf(node, domain)}`;
  const classes = pointsByRank(forms, lead, keep);
  if (domain.size > LONG_CENSUS) remembered.set(run, { forms, lead, keep, classes });
  run.counters.points += domain.size;
  run.activity = outer;
  return classes;
}

function subjectOf({ system }: Node, { section }: Domain): string {
  const part = section.list.length < section.pattern.dimension ? "a characteristic section of " : "";
  return `points of ${part}${sideName(system, section.side)}`;
}

function tally(classes: readonly RankClass[]): string {
  return classes.map(({ rank, count }) => `${count} of rank ${rank}`).join(", ");
}

function countsOf(values: readonly number[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
