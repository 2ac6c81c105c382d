import { echelon } from "../../linear/echelon.js";
import type { Matrix } from "../../linear/matrix.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import type { Node } from "../node.js";
import { NONE } from "../positions.js";
import { type MatrixSymmetry, relationShape, relationTensor, symmetryOf } from "../relation-tensor.js";
import type { Scout } from "../scout.js";
import { Section } from "../section.js";
import { type Leg, productName, sideName } from "../system.js";
import { viewsOf } from "./domains.js";

/** A space of matrices at each node, in which to look for those of low rank. Its points are those of a section, or stand for subspaces of it. */
export interface Site {
  readonly section: Section;
  /** What its points are, in the plural. */
  readonly name: string;
  /** Whether a point stands for the span of the columns of its matrix. */
  readonly byColumns: boolean;
  readonly shape: readonly [dimension: number, rows: number, cols: number];
  readonly symmetry: MatrixSymmetry;
  /** A rank up to which it has turned out to have no points. It saves time, and proves nothing. */
  emptyUpTo: number;
  matricesAt(node: Node): Tensor;
}

const MOST_VIEWS = 2;
const MOST_SITES = 24;

/** Those with at least three dimensions, and the relations of each leg. */
export function sitesOf(scout: Scout): Site[] {
  return [
    ...sectionsOf(scout, (dimension) => dimension > 2),
    ...scout.legs.flatMap((leg) => relationsOf(scout.node, leg)),
  ];
}

export function pencilsOf(scout: Scout): Site[] {
  return sectionsOf(scout, (dimension) => dimension === 2);
}

/** Each cell, alone and with all that is below it, under its largest forms. The smallest sections come first. */
function sectionsOf(scout: Scout, isWanted: (dimension: number) => boolean): Site[] {
  const { node, legs } = scout;
  const sections = [...new Set(legs.map(({ side }) => side))].flatMap((side) =>
    node.pattern(side).cells.flatMap((top) =>
      [...new Set([top.below, NONE])].map((bottom) => ({
        top,
        section: new Section(side, node.pattern(side), bottom, top.span),
      })),
    ),
  );
  const sites: Site[] = [];
  for (const { section, top } of sections.sort((a, b) => a.section.list.length - b.section.list.length)) {
    if (!isWanted(section.list.length) || sites.length >= MOST_SITES) continue;
    for (const { leg, window } of viewsOf(scout, { section, top }).slice(0, MOST_VIEWS)) {
      const { rows, cols } = window;
      sites.push({
        section,
        name: `points of ${sideName(node.system, section.side)}`,
        byColumns: false,
        emptyUpTo: 0,
        shape: [section.list.length, rows.length, cols.length],
        symmetry: String(rows) === String(cols) ? symmetryOf(node.system, leg) : "none",
        matricesAt: (at) => at.forms(leg, section.list, rows, cols),
      });
    }
  }
  return sites;
}

/** The subspaces of its section that some points of a site stand for. */
export function subspacesOf(
  { section, byColumns }: Site,
  points: readonly Matrix[],
  matrices: Tensor,
): readonly Matrix[] {
  if (!byColumns) return points;
  return points.map((point) => echelon(substitute(matrices, 0, point).slice(0).select(section.list).transpose()).basis);
}

/**
 * The tensors that all the forms of a leg kill. One of rank r lies in a subspace of dimension r of the rows, on which the
 * product is unusually small.
 */
function relationsOf(start: Node, leg: Leg): Site[] {
  const { system } = start;
  const [shape, symmetry] = [relationShape(system, leg), symmetryOf(system, leg)];
  if (!shape || start.pattern(leg.rowSide).isDiagonal) return [];
  return [
    {
      section: new Section(leg.rowSide, start.pattern(leg.rowSide), NONE),
      name: `relations of ${productName(system, leg.product)}`,
      byColumns: true,
      shape,
      symmetry,
      emptyUpTo: 0,
      matricesAt: (node) => relationTensor(node.forms(leg), symmetry),
    },
  ];
}

/** The ranks below the generic one that matrices of a site can have, and for each the least dimension of its locus. */
export function lowRanks({ shape: [x, n, m], symmetry }: Site): [r: number, dimension: number][] {
  const ranks: [number, number][] = [];
  const step = symmetry === "alternating" ? 2 : 1;
  for (let r = step; r + step <= Math.min(n, m); r += step) {
    const square = ((n - r) * (n - r + (symmetry === "alternating" ? -1 : 1))) / 2;
    ranks.push([r, x - 1 - (symmetry === "none" ? (n - r) * (m - r) : square)]);
  }
  return ranks;
}
