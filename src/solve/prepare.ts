import { InputError, UndecidedError } from "../run/errors.js";
import { Run } from "../run/run.js";
import type { Context } from "../search/context.js";
import type { AutomorphismGroup, Effort, IsomorphismResult, MapOf, Method, SolveOptions, Subject } from "./answers.js";
import { isIsomorphism } from "./check.js";
import { asAsked } from "./in-full.js";
import { methodFor } from "./method.js";

/** An object with the work done on it so far, which makes each further question about it cheaper. */
export interface Prepared<S extends Subject> {
  automorphisms(options?: SolveOptions): AutomorphismGroup<MapOf<S>>;
  isomorphismTo(other: S, options?: SolveOptions): IsomorphismResult<MapOf<S>>;
}

export function prepare<S extends Subject>(object: S): Prepared<S> {
  return new Solver(object);
}

/** The work done under one choice of the options that shape it. */
interface Work<S extends Subject> {
  readonly options: string;
  readonly object: S;
  readonly context: Context;
  readonly method: Method<S>;
}

class Solver<S extends Subject> implements Prepared<S> {
  private readonly object: S;
  private current: Work<S> | undefined;

  constructor(object: S) {
    this.object = object;
  }

  automorphisms(options: SolveOptions = {}): AutomorphismGroup<MapOf<S>> {
    const run = new Run(options);
    const { object, method } = this.workFor(run, options);
    return run.within(() => {
      const group = method.automorphisms();
      run.activity = "checking the generators";
      for (const map of group.generators) check(object, object, map);
      return { ...group, ...effortOf(run) };
    });
  }

  isomorphismTo(other: S, options: SolveOptions = {}): IsomorphismResult<MapOf<S>> {
    const run = new Run(options);
    const { object, method } = this.workFor(run, options);
    const target = asAsked(other, options);
    requireComparable(object, target);
    try {
      return run.within(() => {
        const found = method.isomorphismTo(target);
        if (typeof found === "string") return { status: "not isomorphic", reason: found, ...effortOf(run) };
        check(object, target, found);
        return { status: "isomorphic", map: found, ...effortOf(run) };
      });
    } catch (error) {
      if (!(error instanceof UndecidedError)) throw error;
      return { status: "undecided", reason: error.message, ...effortOf(run) };
    }
  }

  private workFor(run: Run, { without = [], full = false }: SolveOptions): Work<S> {
    const options = String([full, without]);
    if (this.current?.options !== options) {
      const [object, context] = [asAsked(this.object, { full }), { run, without: [...without] }];
      this.current = { options, object, context, method: methodFor(context, object) };
    }
    this.current.context.run = run;
    return this.current;
  }
}

function check<S extends Subject>(source: S, target: S, map: MapOf<S>): void {
  if (!isIsomorphism(source, target, map)) throw new Error("internal error: a map failed its check");
}

export function effortOf(run: Run): Effort {
  return { seconds: run.seconds, counters: { ...run.counters } };
}

/** Throws unless "isomorphic" has a meaning for the pair. */
export function requireComparable(a: Subject, b: Subject): void {
  const refuse = (what: string, first: string, second: string): void => {
    if (first !== second) throw new InputError(`the two objects have different ${what}: ${first} and ${second}`);
  };
  refuse("kinds", a.kind, b.kind);
  if (a.kind === "group") return;
  refuse("fields", `GF(${a.field.q})`, `GF(${b.field.q})`);
  if (a.kind === "bimap" && b.kind === "bimap") refuse("equivalences", a.as, b.as);
  if (a.kind === "algebra" && b.kind === "algebra" && a.grading.key !== b.grading.key) {
    throw new InputError(`the two algebras are graded by different monoids: ${a.grading.name} and ${b.grading.name}`);
  }
}
