import { overCentroid } from "./centroid.js";
import { lightWords } from "./codes.js";
import { covariants } from "./covariants.js";
import { byParts } from "./direct-sum.js";
import { fieldNuclei } from "./field-nuclei.js";
import { relationsAlone, relationsBeside } from "./relations.js";
import { type Recipe, unchanged } from "./restatement.js";
import { splitTorus } from "./split-torus.js";
import { traceForms } from "./trace-forms.js";

/** The system itself, searched in another way. */
const wary: Recipe = {
  heuristic: "wariness",
  manner: "without blind branching",
  wary: true,
  restate: (_, system) => unchanged(system),
};

/** The ways to restate a system that race against the plain search, in the order in which they are tried. */
export const RECIPES: readonly Recipe[] = [
  byParts,
  overCentroid,
  relationsAlone,
  lightWords,
  splitTorus,
  traceForms,
  covariants,
  fieldNuclei,
  relationsBeside,
  wary,
];
