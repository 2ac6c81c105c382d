// The parts of a direct sum are unique up to the maps 1 + x, where x kills all products and has its values in the radical
// (Krull, Remak and Schmidt). So both questions come down to the parts, each of which gets a search of its own.
import { range } from "../../field/integers.js";
import { addMultiple, multiply } from "../../linear/arithmetic.js";
import { Matrix } from "../../linear/matrix.js";
import { inverseOf } from "../../ring/blocks.js";
import type { Setting } from "../context.js";
import type { Group } from "../path.js";
import type { System, SystemMap } from "../system.js";
import { type Part, partsOf, radicalOf, topOf } from "./parts.js";
import { nucleusBudget, type Recipe, type Solver, SURE_SHARES, unchanged } from "./restatement.js";

export const byParts: Recipe = {
  heuristic: "sums",
  manner: "in each part of a direct sum",
  shares: SURE_SHARES,
  racing: true,
  restate(setting, system) {
    if (system.products.length === 0 || system.spaces.some(({ frozen }) => frozen)) return undefined;
    const parts = partsOf(system, setting.run.random, nucleusBudget(setting, system));
    if (parts.length === 0) return undefined;
    return { ...unchanged(system), divide: (solverOf) => new DirectSum(setting, system, parts, solverOf) };
  },
};

/** Where a map of the whole sends one part, and how. */
interface Move {
  readonly to: Part;
  readonly map: SystemMap;
}

class DirectSum implements Solver {
  private readonly setting: Setting;
  private readonly system: System;
  private readonly parts: readonly Part[];
  private readonly solvers: readonly Solver[];

  constructor(setting: Setting, system: System, parts: readonly Part[], solverOf: (part: System) => Solver) {
    this.setting = setting;
    this.system = system;
    this.parts = parts;
    this.solvers = parts.map((part) => solverOf(part.system));
  }

  /** A wreath product for each class of isomorphic parts, and the maps between different parts. */
  automorphisms(): Group {
    const { parts } = this;
    const crossings = this.crossings();
    const generators = [...crossings.generators];
    let { order } = crossings;
    for (let rest = range(parts.length); rest.length > 0; ) {
      const [first, ...others] = rest;
      const group = this.solvers[first].automorphisms();
      const copies = others.flatMap((i) => this.move(first, parts[i]) ?? []);
      const back = ({ map }: Move): Move => ({ to: parts[first], map: inverseOf(map) });
      const exchange = (copy: Move): SystemMap =>
        this.assemble((part) => (part === parts[first] ? copy : part === copy.to ? back(copy) : undefined));
      for (const map of group.generators)
        generators.push(this.assemble((part) => (part === parts[first] ? { to: part, map } : undefined)));
      generators.push(...copies.map(exchange));
      for (const count of range(1, copies.length + 2)) order *= BigInt(count) * group.order;
      rest = others.filter((i) => !copies.some(({ to }) => to === parts[i]));
    }
    return { order, generators };
  }

  isomorphismTo(other: System): SystemMap | string {
    const unmatched = new Set(partsOf(other, this.setting.run.random));
    if (unmatched.size !== this.parts.length) return "they differ in the number of their direct summands";
    const moves = new Map<Part, Move>();
    for (const [i, part] of this.parts.entries()) {
      let move: Move | undefined;
      for (const candidate of unmatched) move ??= this.move(i, candidate);
      if (!move) return "a direct summand occurs more often in the first than in the second";
      moves.set(part, move);
      unmatched.delete(move.to);
    }
    return this.assemble((part) => moves.get(part));
  }

  private move(from: number, to: Part): Move | undefined {
    const map = this.parts[from].key === to.key ? this.solvers[from].isomorphismTo(to.system) : "";
    return typeof map === "string" ? undefined : { to, map };
  }

  /** A part without a move stays as it is. */
  private assemble(moveOf: (part: Part) => Move | undefined): SystemMap {
    const moves = this.parts.map(moveOf);
    return this.system.spaces.map((_, space) => {
      const images = this.parts.map(({ spaces, vectors }, i) => {
        const [move, own] = [moves[i], spaces.indexOf(space)];
        return move && own >= 0 ? multiply(move.map[own], move.to.vectors[space]) : vectors[space];
      });
      const coordinates = Matrix.stack(this.parts.map(({ coordinates }) => coordinates[space].transpose()));
      return multiply(coordinates.transpose(), Matrix.stack(images));
    });
  }

  /** The maps 1 + x in which x goes from each part to the others: their number, and enough to generate them with the parts' groups. */
  private crossings(): Group {
    const { parts, system } = this;
    const { field } = system;
    const identity = system.spaces.map(({ dimension }) => Matrix.identity(field, dimension));
    // All the invertible maps of a part without products are automorphisms, so one of its vectors stands for the rest.
    const isIdle = (part: Part): boolean => part.system.products.length === 0;
    const some = (part: Part, rows: Matrix): Matrix[] =>
      range(Math.min(rows.rows, isIdle(part) ? 1 : Number.POSITIVE_INFINITY)).map((i) => rows.select([i]));
    const scalars = range(parts.some(isIdle) ? 1 : field.degree).map((i) => field.p ** i);
    const generators: SystemMap[] = [];
    let dimension = 0;
    identity.forEach((one, space) => {
      const [tops, radicals] = [topOf, radicalOf].map((of) => parts.map((part) => of(part, space)));
      for (const i of range(parts.length)) {
        for (const j of range(parts.length).filter((other) => other !== i)) {
          dimension += tops[i].rows * radicals[j].rows;
          const shifts = some(parts[i], tops[i]).flatMap((form) =>
            some(parts[j], radicals[j]).map((vector) => multiply(form.transpose(), vector)),
          );
          for (const x of shifts)
            for (const c of scalars) generators.push(identity.with(space, addMultiple(one, c, x)));
        }
      }
    });
    return { order: BigInt(field.q) ** BigInt(dimension), generators };
  }
}
