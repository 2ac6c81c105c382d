import type { Node } from "../node.js";
import type { Operators } from "../operators.js";
import type { Cell } from "../pattern.js";
import { isSubset, listOf, meets, NONE, type Positions, positionsOf } from "../positions.js";
import type { Scout } from "../scout.js";
import { Section } from "../section.js";
import { dualOf, type Leg, type Side, sideOf } from "../system.js";
import { type Label, powerLabel, spectrumLabel } from "./labels.js";
import type { Domain, View } from "./point-class.js";

/** Domains of one size are often alike, so only a few of each are examined. */
const MOST_OF_ONE_SIZE = 4;
const MOST_VIEWS = 6;
const MOST_PARTNERS = 2;
const MOST_CHAINS = 2;
const MOST_LINKS = 4;

interface Sketch {
  readonly side: Side;
  readonly top: Cell;
  readonly bottom: Positions;
  readonly size: number;
}

/**
 * The sections in which a point can be chosen: each cell modulo everything below it, modulo all but one of the cells
 * just below it, and modulo nothing. While any pattern is more than diagonal there is one. Narrow sides go first.
 */
export function domainsOf(scout: Scout): Domain[] {
  const { node, legs, narrowSides } = scout;
  const isLabelled = (side: Side): number => (legs.some((leg) => leg.side === side) ? 1 : 0);
  const allSides = node.system.spaces.flatMap((_, space) => [sideOf(space), dualOf(sideOf(space))]);
  const sides = narrowSides?.some((side) => !node.pattern(side).isDiagonal) ? [...new Set(narrowSides)] : allSides;
  const sketches = sides
    .flatMap((side) => sketchesOf(node, side))
    .filter(({ top }) => top.list.length > 1 || !solvesFlags(scout));
  sketches.sort(
    (a, b) =>
      a.size - b.size ||
      isLabelled(b.side) - isLabelled(a.side) ||
      Number(a.bottom !== NONE) - Number(b.bottom !== NONE),
  );
  return sketches
    .filter(({ size }, i) => size <= Number.MAX_SAFE_INTEGER / 2 && sketches[i - MOST_OF_ONE_SIZE]?.size !== size)
    .map(({ side, top, bottom, size }) => ({
      section: new Section(side, node.pattern(side), bottom, top.span),
      top,
      size,
    }));
}

function sketchesOf(node: Node, side: Side): Sketch[] {
  const { q } = node.system.field;
  const { cells, covers } = node.pattern(side);
  return cells.flatMap((top, index) => {
    const bottoms = new Set([NONE, top.below, ...covers[index].map((i) => top.below & ~cells[i].own)]);
    const leading = (q ** top.list.length - 1) / (q - 1);
    return [...bottoms]
      .map((bottom) => ({ side, top, bottom, size: leading * q ** listOf(top.below & ~bottom).length }))
      .filter(({ size }) => size > 1);
  });
}

/** Forms that the points of a domain have, the largest first. */
export function viewsOf(scout: Scout, { section, top }: Omit<Domain, "size">): View[] {
  const vectors = positionsOf(section.list);
  const bottom = section.bottom & top.span;
  const views = scout.legs
    .filter(({ side }) => side === section.side)
    .flatMap((leg) => {
      const support = scout.support(leg);
      return support.windows(vectors, bottom).flatMap(([rows, cols]) => {
        const parts = (side: Side, whole: Positions): Positions[] =>
          scout.node.pattern(side).cells.flatMap(({ span }) => (span !== whole && isSubset(span, whole) ? [span] : []));
        const smaller = [
          ...parts(leg.rowSide, rows)
            .slice(0, 2)
            .map((part) => support.trim(part, cols, vectors)),
          ...(leg.reflexive ? [] : parts(leg.colSide, cols).slice(0, 2)).map((part) =>
            support.trim(rows, part, vectors),
          ),
        ];
        return [support.trim(rows, cols, vectors), ...smaller].map((window) => ({ leg, window }));
      });
    });
  const area = ({ window }: View): number => window.rows.length * window.cols.length;
  const distinct = new Map(
    views.map((view) => [`${view.leg.product} ${view.leg.axes} ${view.window.rows} ${view.window.cols}`, view]),
  );
  return [...distinct.values()]
    .filter((view) => area(view) > 0)
    .sort((a, b) => area(b) - area(a))
    .slice(0, MOST_VIEWS);
}

/** The labels that a domain's points get from the families in which they have operators. */
export function spectrumLabelsOf(node: Node, families: readonly Operators[], { section, top }: Domain): Label[] {
  return families
    .filter(({ leg, domain, active }) => {
      return (
        leg.side === section.side &&
        isSubset(top.span, domain) &&
        meets(top.own, active) &&
        !meets(section.bottom, active)
      );
    })
    .flatMap((operators) => {
      const isFixed = (position: number): boolean =>
        section.pattern.cells.some(({ list, fixed }) => fixed && list[0] === position);
      const partners = [operators.base, ...operators.lines(node).slice(0, MOST_PARTNERS)];
      return partners.map((line) =>
        spectrumLabel(section, operators, line, top.fixed && isFixed(operators.base) && isFixed(line)),
      );
    });
}

/** The labels from the chains of products that multiply by the points of a domain, if those are vectors and no cosets. */
export function powerLabelsOf({ node, legs }: Scout, { section }: Domain): Label[] {
  const links = legs.filter(({ side, axes }) => side === section.side && axes[0] !== 2 && section.bottom === NONE);
  const follows = (earlier: Leg, later: Leg): boolean => later.rowSide === dualOf(earlier.colSide);
  const grown = (chain: readonly Leg[]): readonly Leg[] => {
    const next = links.find((link) => follows(chain[chain.length - 1], link) && !chain.includes(link));
    return next && chain.length < MOST_LINKS ? grown([...chain, next]) : chain;
  };
  return links
    .filter((link) => !links.some((other) => other !== link && follows(other, link)))
    .map((link) => grown([link]))
    .filter((chain) => chain.length > 1)
    .slice(0, MOST_CHAINS)
    .map((chain) => powerLabel(node.system, section, chain));
}

/** Whether the search branches only within cells, and solves for all that lies below them. */
export function solvesFlags(scout: Scout): boolean {
  return scout.setting.wary && scout.uses("unipotent");
}
