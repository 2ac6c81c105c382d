import { Allowance, Exhausted, Futile } from "./allowance.js";
import { Attempt, type RaceOn, type Sponsor } from "./attempt.js";
import { branchCost } from "./choices/cost.js";
import type { Context } from "./context.js";
import type { Group } from "./path.js";
import { RECIPES } from "./restatements/recipes.js";
import type { Solver } from "./restatements/restatement.js";
import type { System, SystemMap } from "./system.js";

/** The leading attempt works alone for this many branches, which is enough for most of the conformance cases. */
const HEAD_START = 500;
const GROWTH = 4;
/** What each other attempt is then allowed, as a share of the leader's work. */
const SHARE = 1 / 2;

/**
 * The plain search on a system, against those on its restatements. The leading attempt runs without a break. Each time its
 * work has grown by a fixed factor, the others get a share of it, and start afresh. So the whole costs a constant times what
 * the best of them would. It throws `Futile` if none of them can answer.
 */
export class Race implements Solver {
  private readonly context: Context;
  private readonly system: System;
  private readonly sponsor: Sponsor | undefined;
  /** The one that answered last comes first. */
  private attempts: Attempt[];

  constructor(context: Context, system: System, raceOn: RaceOn, sponsor?: Sponsor) {
    const recipes = RECIPES.filter(({ heuristic }) => !context.without.includes(heuristic));
    this.context = context;
    this.system = system;
    this.sponsor = sponsor;
    this.attempts = [undefined, ...recipes].map((recipe) => new Attempt(context, system, raceOn, recipe));
  }

  automorphisms(): Group {
    return this.run((attempt, allowance) => attempt.automorphisms(allowance));
  }

  /** The other system must have the same outline. */
  isomorphismTo(other: System): SystemMap | string {
    return this.run((attempt, allowance) => attempt.isomorphismTo(other, allowance));
  }

  private run<T>(ask: (attempt: Attempt, allowance: Allowance) => T | undefined): T {
    const { context, attempts, sponsor } = this;
    const open = [...attempts];
    let answer: T | undefined;
    const answers = (attempt: Attempt, allowance: Allowance): boolean => {
      try {
        answer = ask(attempt, allowance);
      } catch (error) {
        if (error instanceof Exhausted && attempt !== open[0]) return false;
        if (error instanceof Overtaken && answer !== undefined) return true;
        if (!(error instanceof Futile)) throw error;
      }
      open.splice(open.indexOf(attempt), 1);
      if (answer !== undefined) this.attempts = [attempt, ...attempts.filter((other) => other !== attempt)];
      return answer !== undefined;
    };
    const renew = (limit: number): number => {
      const { activity } = context.run;
      sponsor?.(GROWTH * limit);
      const overtakes = (rival: Attempt): boolean =>
        rival.rivals(open[0]) && answers(rival, new Allowance(rival.shares * SHARE * limit));
      if (open.slice(1).some(overtakes)) throw new Overtaken();
      context.run.activity = activity;
      return open.length > 1 || sponsor ? GROWTH * limit : Number.POSITIVE_INFINITY;
    };
    while (answer === undefined && open.length > 0)
      answers(open[0], new Allowance(HEAD_START * branchCost(this.system), renew));
    if (answer === undefined) throw new Futile();
    return answer;
  }
}

/** Unwinds the leading attempt, and any race within it, once another has the answer. */
class Overtaken extends Error {}
