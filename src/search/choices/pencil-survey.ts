import type { ClosedPoint } from "../../invariant/loci/components.js";
import { eigenvaluesOf } from "../../invariant/loci/eigenvalues.js";
import type { Node } from "../node.js";
import type { Scout } from "../scout.js";
import { Agenda } from "./agenda.js";
import { cheapest, type Proposal } from "./cost.js";
import { proposeFrame } from "./frame.js";
import type { Site } from "./sites.js";

/** Isomorphisms permute the eigenvalues of a pencil. Three of them, rational or not, fix its basis. */
export class PencilSurvey {
  private readonly agenda = new Agenda();
  private best: Proposal | undefined;

  constructor(scout: Scout, pencils: readonly Site[]) {
    for (const { section, name, shape, matricesAt } of pencils) {
      // Mostly the factoring of the determinant.
      const cost = 200_000 + 20 * Math.min(shape[1], shape[2]) ** 3 * Math.log2(scout.node.system.field.q);
      this.agenda.add(cost, () => {
        const pointsAt = (node: Node): ClosedPoint[] => eigenvaluesOf(matricesAt(node));
        const subject = `frames among the eigenvalues of the ${name}`;
        this.best = cheapest([this.best, proposeFrame(scout, section, subject, pointsAt, cost)]);
      });
    }
  }

  /** The best proposal found for a total of `effort`. */
  propose(effort: number): Proposal | undefined {
    this.agenda.work(effort / 2, () => this.best?.outlook ?? Number.POSITIVE_INFINITY);
    return this.best;
  }
}
