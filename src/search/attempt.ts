import { Allowance, Futile } from "./allowance.js";
import type { Context, Setting } from "./context.js";
import { Node } from "./node.js";
import { differenceBetween, outlineOf } from "./outline.js";
import type { Group } from "./path.js";
import { type Recipe, type Restated, type Restatement, type Solver, unchanged } from "./restatements/restatement.js";
import type { System, SystemMap } from "./system.js";
import { Tree } from "./tree.js";

/** A race within an attempt declares its work to this, which may end it. */
export type Sponsor = (cost: number) => void;
export type RaceOn = (system: System, sponsor: Sponsor) => Solver;

/** One way to answer both questions: a search on one restatement of a system, or on the system itself. */
export class Attempt {
  private readonly system: System;
  private readonly recipe: Recipe | undefined;
  private readonly raceOn: RaceOn;
  private readonly setting: Setting & { allowance: Allowance };
  /** Null once the recipe has turned out not to apply. */
  private restatement: Restatement | null | undefined;
  private tree: Tree | undefined;
  private race: Solver | undefined;

  constructor(context: Context, system: System, raceOn: RaceOn, recipe?: Recipe) {
    this.raceOn = raceOn;
    this.system = system;
    this.recipe = recipe;
    this.setting = {
      get run() {
        return context.run;
      },
      without: context.without,
      wary: recipe?.wary ?? false,
      linear: recipe?.linear ?? false,
      hasBranched: false,
      allowance: new Allowance(0),
    };
    if (!recipe) this.restatement = unchanged(system);
  }

  get shares(): number {
    return this.recipe?.shares ?? 1;
  }

  /** Whether it has anything to offer while another leads. A wary search is the plain one, until that has branched. */
  rivals(leader: Attempt): boolean {
    return !this.setting.wary || leader.setting.hasBranched;
  }

  /** Nothing if this attempt cannot tell. */
  automorphisms(allowance: Allowance): Group | undefined {
    const restatement = this.begin("searching for automorphisms", allowance);
    if (!restatement) return undefined;
    const { own } = restatement;
    const conjugates = restatement.conjugates?.(this.solverOf(own));
    const group = restatement.conjugates && !conjugates ? undefined : this.restoredGroup(own);
    return group && conjugates
      ? { order: group.order * conjugates.count, generators: [...group.generators, ...conjugates.generators] }
      : group;
  }

  /** An isomorphism to a system with the same outline, or the reason that there is none, if this attempt can tell. */
  isomorphismTo(other: System, allowance: Allowance): SystemMap | string | undefined {
    const restatement = this.begin("searching for an isomorphism", allowance);
    const counterparts = restatement?.of(other);
    if (!restatement || !counterparts) return undefined;
    if (typeof counterparts === "string") return `they differ in ${counterparts}`;
    for (const counterpart of counterparts) {
      const found = this.match(restatement.own, counterpart);
      if (typeof found !== "string" || counterparts.length === 1) return found;
    }
    return `each of the ${counterparts.length} ways to compare them ${this.recipe?.manner} leads to a contradiction`;
  }

  private match(own: Restated, counterpart: Restated): SystemMap | string | undefined {
    const difference = this.recipe && differenceBetween(outlineOf(own.system), outlineOf(counterpart.system));
    if (difference) return difference;
    const found = this.solverOf(own).isomorphismTo(counterpart.system);
    if (typeof found === "string") return found;
    // If all automorphisms of the restated system are the original's, then all its isomorphisms are, or none.
    return (
      counterpart.restore(found) ?? (this.restoredGroup(own) && "no isomorphism of their relations extends to them")
    );
  }

  private begin(task: string, allowance: Allowance): Restatement | null {
    const { setting, recipe } = this;
    // With more to spend, a wary search may lay a better path.
    if (setting.wary && allowance.limit > setting.allowance.limit) this.tree = undefined;
    setting.allowance = allowance;
    const sizes = this.system.spaces.map(({ dimension }) => dimension);
    const where = sizes.length > 6 ? `${sizes.length} spaces` : `spaces of dimension ${sizes.join(", ")}`;
    setting.run.activity = [task, ...(recipe ? [recipe.manner] : []), `on ${where}`].join(" ");
    if (this.restatement === undefined) this.restatement = recipe?.restate(setting, this.system) ?? null;
    return this.restatement;
  }

  private solverOf(own: Restated): Solver {
    if (this.recipe?.racing) {
      const raceOn = (system: System): Solver => this.raceOn(system, (cost) => this.setting.allowance.spend(cost));
      this.race ??= this.restatement?.divide?.(raceOn) ?? raceOn(own.system);
      return this.race;
    }
    return {
      automorphisms: () => this.treeOf(own).automorphisms(),
      isomorphismTo: (other) => {
        const found = this.treeOf(own).isomorphismTo(Node.root(other));
        return typeof found === "function" ? found() : found;
      },
    };
  }

  private treeOf({ system }: Restated): Tree {
    try {
      if (!this.tree) this.setting.hasBranched = false;
      this.tree ??= new Tree(this.setting, Node.root(system));
    } catch (error) {
      if (error instanceof Futile) this.restatement = null;
      throw error;
    }
    return this.tree;
  }

  private restoredGroup(own: Restated): Group | undefined {
    const { order, generators } = this.solverOf(own).automorphisms();
    const restored = generators.map((map) => own.restore(map));
    return restored.every((map) => map !== undefined) ? { order, generators: restored } : undefined;
  }
}
