// The maximal split tori of a system's automorphism group are all conjugate (Borel and Tits). So an isomorphism may be
// taken to carry any one of them to any one of the other system's, and then it permutes their weight spaces.
import { inverseOf, product } from "../../ring/blocks.js";
import { derivationsOf } from "../derivations.js";
import { mapsIn, systemIn, wholeFrame } from "../tori/frame.js";
import { maximalTorusOf } from "../tori/maximal-torus.js";
import { conjugatesOf } from "../tori/root-groups.js";
import type { Recipe, Restated } from "./restatement.js";

export const splitTorus: Recipe = {
  heuristic: "tori",
  manner: "among the weight spaces of a torus",
  restate(setting, system) {
    const torus = maximalTorusOf(setting, system);
    if (!torus || torus.summands.length === wholeFrame(system).summands.length) return undefined;
    const back = inverseOf(torus.bases);
    const own: Restated = { system: systemIn(torus, system), restore: (map) => product(back, map, torus.bases) };
    return {
      own,
      of(other) {
        const theirs = maximalTorusOf(setting, other);
        if (derivationsOf(other).dimension !== derivationsOf(system).dimension)
          return "the dimension of their derivations";
        return theirs && [{ system: systemIn(theirs, other), restore: (map) => product(back, map, theirs.bases) }];
      },
      conjugates() {
        const found = conjugatesOf(own.system, torus, mapsIn(torus, derivationsOf(system)));
        return found && { ...found, generators: found.generators.map((map) => product(back, map, torus.bases)) };
      },
    };
  },
};
