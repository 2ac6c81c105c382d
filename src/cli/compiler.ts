import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20. Later ones have other flags, and complain of this one. */
const TUNED_VERSION = "11.3.";
/** The bytecode that a function runs between looks at whether it is hot: six times the default. */
const INTERRUPT_BUDGET = 400_000;

/**
 * A short search warms hundreds of functions a little, and the threads that optimise them then take the cores from it. So
 * they wait for functions that are hotter.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith(TUNED_VERSION)) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
