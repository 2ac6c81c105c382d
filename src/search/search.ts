import { UndecidedError } from "../run/errors.js";
import { Futile } from "./allowance.js";
import type { Sponsor } from "./attempt.js";
import type { Context } from "./context.js";
import { differenceBetween, type Outline, outlineOf } from "./outline.js";
import type { Group } from "./path.js";
import { Race } from "./race.js";
import { type Dualised, quadraticRelationsOf } from "./restatements/quadratic-relations.js";
import type { System, SystemMap } from "./system.js";

/** The engine's front door: both questions about one system. What one answer finds out is kept for the next. */
export class Search {
  private readonly context: Context;
  private readonly system: System;
  private readonly sponsor: Sponsor | undefined;
  private outline: Outline | undefined;
  private dualised: Dualised | undefined;
  private race: Race | undefined;

  constructor(context: Context, system: System, sponsor?: Sponsor) {
    this.context = context;
    this.system = system;
    this.sponsor = sponsor;
  }

  automorphisms(): Group {
    const { order, generators } = this.ask((race) => race.automorphisms());
    return { order, generators: generators.map((map) => this.own.restore(map, this.system)) };
  }

  /** An isomorphism, or the reason that there is none. */
  isomorphismTo(other: System): SystemMap | string {
    this.outline ??= outlineOf(this.system);
    const difference = differenceBetween(this.outline, outlineOf(other));
    if (difference) return difference;
    const { system } = this.dualise(other);
    const found = this.ask((race) => race.isomorphismTo(system));
    return typeof found === "string" ? found : this.own.restore(found, other);
  }

  private ask<T>(question: (race: Race) => T): T {
    const { context, sponsor } = this;
    this.race ??= new Race(context, this.own.system, (inner, spend) => new Search(context, inner, spend), sponsor);
    try {
      return question(this.race);
    } catch (error) {
      if (!(error instanceof Futile) || sponsor) throw error;
      throw new UndecidedError("every section has too many points to search");
    }
  }

  private get own(): Dualised {
    this.dualised ??= this.dualise(this.system);
    return this.dualised;
  }

  /** Systems with the same outline are treated alike. */
  private dualise(system: System): Dualised {
    const relations = this.context.without.includes("relations") ? undefined : quadraticRelationsOf(system);
    return relations ?? { system, restore: (map) => map };
  }
}
