import { ratio } from "./estimate.js";
import type { Part, PlannedStep, Tally } from "./plan.js";

/** The identity that proves a list complete. It holds in each step, and these are the sums over the steps. */
export interface Completeness {
  readonly classes: number;
  readonly steps: number;
  /** The sum of the lengths of the orbits that were found, each the index of a stabiliser. */
  readonly covered: bigint;
  /** The number of all the subspaces, by Gauss's formula. */
  readonly candidates: bigint;
}

/** The kinds of step that a report of what is missing names. */
const MAX_NAMED = 4;

/**
 * Adds up the lengths of the orbits in each step, and holds them against the number of its subspaces. That tests the orbits
 * alone: it takes each step's module and group as given, and each part to be of this list and entered once.
 */
export class Ledger {
  classes = 0;
  private readonly accounts: { readonly step: PlannedStep; parts: number; covered: bigint }[];
  private readonly mass: number;
  private massCovered = 0;

  constructor(plan: readonly PlannedStep[]) {
    this.accounts = plan.map((step) => ({ step, parts: 0, covered: 0n }));
    this.mass = plan.reduce((sum, { mass }) => sum + mass, 0);
  }

  /** Throws if this is the last part of its step, and the identity fails. */
  enter(part: Part, { classes, covered }: Tally): void {
    const account = this.accounts[part.step];
    const { title, parts, candidates, mass } = account.step;
    account.parts++;
    account.covered += covered;
    this.classes += classes;
    this.massCovered += mass * ratio(covered, candidates);
    if (account.parts === parts && account.covered !== candidates) {
      throw new Error(`the orbits of ${title} hold ${account.covered} subspaces, but there are ${candidates}`);
    }
  }

  /** The classes so far, and their share of the mass, rounded down. */
  get progress(): string {
    const percent = Math.min(99.9, Math.floor((1000 * this.massCovered) / this.mass) / 10 || 0);
    const share = this.open().length === 0 ? "100" : percent.toFixed(1);
    return `${counted(this.classes, "class", "classes")}, with ${share}% of the mass`;
  }

  /** The identity, once every part has been entered. */
  get completeness(): Completeness | undefined {
    if (this.open().length > 0) return undefined;
    return {
      classes: this.classes,
      steps: this.accounts.length,
      covered: this.accounts.reduce((sum, { covered }) => sum + covered, 0n),
      candidates: this.accounts.reduce((sum, { step }) => sum + step.candidates, 0n),
    };
  }

  /** What has been found and what has not, in words. */
  get shortfall(): string {
    const byTitle = new Map<string, { missing: number; all: number }>();
    for (const { step, parts } of this.accounts) {
      const { missing, all } = byTitle.get(step.title) ?? { missing: 0, all: 0 };
      byTitle.set(step.title, { missing: missing + step.parts - parts, all: all + step.parts });
    }
    const kinds = [...byTitle]
      .filter(([, { missing }]) => missing > 0)
      .map(([title, { missing, all }]) => `${missing}/${all} for ${title}`);
    const others =
      kinds.length > MAX_NAMED ? [`some for ${counted(kinds.length - MAX_NAMED, "more kind", "more kinds")}`] : [];
    return `found ${this.progress}; the parts missing are ${[...kinds.slice(0, MAX_NAMED), ...others].join(", ")}`;
  }

  private open(): Ledger["accounts"] {
    return this.accounts.filter(({ step, parts }) => parts < step.parts);
  }
}

export function counted(n: number, one: string, many: string): string {
  return `${n.toLocaleString("en")} ${n === 1 ? one : many}`;
}
