import type { Degree } from "../algebra/grading.js";
import { paperAutomorphisms, paperEstimate, paperIsomorphism } from "../paper/method.js";
import type { Reading } from "../read/read.js";
import type { AnyMap, Finding, Undecided } from "../report/findings.js";
import { isInFull } from "../report/verdict.js";
import { InputError, UndecidedError } from "../run/errors.js";
import type { RunOptions } from "../run/run.js";
import type { AutomorphismGroup, IsomorphismResult, SolveOptions, Structure } from "../solve/answers.js";
import { automorphisms } from "../solve/automorphisms.js";
import { inducedGroups } from "../solve/induced-groups.js";
import { isomorphism } from "../solve/isomorphism.js";

export interface FindSettings {
  readonly method: keyof typeof METHODS;
  readonly layer?: Degree;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly json?: boolean;
  /** By default the induced groups are sought only briefly, for people, and after the search method. */
  readonly induced?: boolean;
}

/** What the main thread shows while it works. */
export interface Observer extends Pick<RunOptions, "onProgress"> {
  readonly onEstimate?: (description: string) => void;
}

interface Solvers {
  isomorphism(a: Structure, b: Structure, options: SolveOptions): IsomorphismResult<AnyMap>;
  automorphisms(object: Structure, options: SolveOptions): AutomorphismGroup<AnyMap>;
}

const METHODS: Readonly<Record<"search" | "paper", Solvers>> = {
  search: { isomorphism, automorphisms },
  paper: { isomorphism: paperIsomorphism, automorphisms: paperAutomorphisms },
};

/** Unasked, the induced groups may take this long, or as long as the group took. */
const BRIEF_SECONDS = 1;

/** Compares two objects, or finds the automorphisms of one. */
export function find([from, to]: readonly Reading[], settings: FindSettings, observer: Observer): Finding {
  const { method, layer, seed, timeLimit } = settings;
  const full = isInFull(from, to);
  if (full && method === "paper") throw new InputError("--method paper needs a grading, and this algebra has none");
  const options = { full, layer, seed, timeLimit, onProgress: observer.onProgress };
  const [a, b] = [from.object, to?.object];
  return orUndecided(() => {
    if (a.kind === "group" || b?.kind === "group") {
      return b ? { from, to, result: isomorphism(a, b, options) } : { of: from, group: automorphisms(a, options) };
    }
    if (method === "paper") observer.onEstimate?.(paperEstimate(a, options).description);
    if (b) return { from, to, result: METHODS[method].isomorphism(a, b, options) };
    const group = METHODS[method].automorphisms(a, options);
    const allowed = timeForInduced(settings, group.seconds);
    if (allowed === undefined || (group.gr && !settings.induced)) return { of: from, group };
    return {
      of: from,
      group,
      induced: orUndecided(() => inducedGroups(a, { ...options, timeLimit: allowed })),
    };
  });
}

function timeForInduced(
  { induced, json, method, timeLimit = Infinity }: FindSettings,
  spent: number,
): number | undefined {
  if (!(induced ?? (!json && method === "search"))) return undefined;
  const left = Math.max(0, timeLimit - spent);
  return Number(Math.min(left, induced ? Infinity : Math.max(BRIEF_SECONDS, spent)).toPrecision(3));
}

function orUndecided<T>(work: () => T): T | Undecided {
  const start = performance.now();
  try {
    return work();
  } catch (error) {
    const outOfMemory =
      error instanceof RangeError && /allocation failed|array length|maximum size/i.test(error.message);
    if (!(error instanceof UndecidedError || outOfMemory)) throw error;
    const reason = outOfMemory ? `memory ran out (${error.message})` : error.message;
    return { status: "undecided", reason, seconds: (performance.now() - start) / 1000 };
  }
}
