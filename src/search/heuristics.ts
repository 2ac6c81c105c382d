/** The parts of the search that only save time. */
export const HEURISTICS = [
  "products",
  "traces",
  "spectra",
  "linear",
  "labels",
  "nuclei",
  "derivations",
  "relations",
  "pruning",
  "covariants",
  "tori",
  "unipotent",
  "kernels",
  "loci",
  "colours",
  "wariness",
  "words",
  "rings",
  "sums",
] as const;

export type Heuristic = (typeof HEURISTICS)[number];
