// The options that several commands share. Add them with `command.addOption(…)`.
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { EQUIVALENCES, type Equivalence } from "../bimap/bimap.js";
import { Field } from "../field/field.js";
import { InputError } from "../run/errors.js";

const MAX_JOBS = 256;

/** The values of the options that {@link addReadOptions} adds. */
export interface ReadFlags {
  readonly field?: number;
  readonly prime?: number;
  readonly set?: Readonly<Record<string, string>>;
  readonly as?: Equivalence;
  readonly gr?: boolean;
  readonly topDegree?: number;
  readonly lookup?: boolean;
  /** Added by {@link fullOption}. */
  readonly full?: boolean;
  /** Added by {@link timeLimitOption}. */
  readonly timeLimit?: number;
}

/** The values of the options that {@link addSolveOptions} adds. */
export interface SolveFlags {
  readonly full?: boolean;
  readonly json?: boolean;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly jobs: number;
}

/** Adds --field, --prime, --set, --top-degree, --lookup, --as and --gr. */
export function addReadOptions(command: Command): Command {
  return command
    .option("--field <q>", "the order of the field, for a file that names none", parseFieldOrder)
    .option("--prime <p>", "take the largest p-quotient of a finitely presented group", parseFieldOrder)
    .option("--set <name=value>", "the value of a parameter in a table, or all; repeat it for each", parseAssignment)
    .option("--top-degree <n>", "cut a quotient of a polynomial ring off above this degree", integerParser(0))
    .option("--lookup", "take lists of numbers as look-up tables of quadratic maps over GF(2)")
    .addOption(new Option("--as <maps>", "which maps of bimaps count").choices(EQUIVALENCES))
    .option("--gr", "forget any degrees, and take the associated graded algebra");
}

/** Adds --full, --json, --seed, --time-limit and --jobs. */
export function addSolveOptions(command: Command): Command {
  return command
    .addOption(fullOption("count every isomorphism: forget an algebra's degrees, and take a p-group as itself"))
    .addOption(jsonOption())
    .addOption(seedOption())
    .addOption(timeLimitOption())
    .addOption(jobsOption());
}

export function jobsOption(): Option {
  return new Option("-j, --jobs <n>", "the number of threads")
    .argParser(integerParser(1, MAX_JOBS))
    .default(availableParallelism(), "all cores");
}

export function fullOption(description = "take a p-group as itself, and an algebra without its degrees"): Option {
  return new Option("--full", description).conflicts("gr");
}

export function jsonOption(): Option {
  return new Option("--json", "print one line of JSON for each answer");
}

export function seedOption(): Option {
  return new Option("--seed <n>", "fixes every random choice").argParser(integerParser()).default(1);
}

export function timeLimitOption(): Option {
  return new Option("--time-limit <seconds>", 'past this time an answer is "undecided"').argParser(parseSeconds);
}

/** Ends the command's help with these command lines, each written in full. */
export function addExamples(command: Command, ...lines: string[]): Command {
  const title = lines.length === 1 ? "Example" : "Examples";
  return command.addHelpText("after", `\n${title}:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}

/** A parser for an option or argument that is an integer within these bounds. */
export function integerParser(min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError("It must be an integer.");
    if (Number(text) < min) throw new InvalidArgumentError(`It must be at least ${min}.`);
    if (Number(text) > max) throw new InvalidArgumentError(`It must be at most ${max}.`);
    return Number(text);
  };
}

export function parseFieldOrder(text: string): number {
  const match = /^(\d+)(?:\^(\d+))?$/.exec(text);
  if (!match) throw new InvalidArgumentError("Write it as 9 or 3^2.");
  try {
    return Field.of(Number(match[1]) ** Number(match[2] ?? 1)).q;
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(`T${error.reason.slice(1)}.`) : error;
  }
}

function parseSeconds(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0)) throw new InvalidArgumentError("It must be a number of seconds.");
  return Number(text);
}

function parseAssignment(text: string, earlier: ReadFlags["set"] = {}): ReadFlags["set"] {
  const [name, value, ...rest] = text.split("=").map((part) => part.trim());
  if (!name || !value || rest.length > 0) throw new InvalidArgumentError("Write it as a=2.");
  if (Object.hasOwn(earlier, name) && earlier[name] !== value) throw new InvalidArgumentError(`${name} is set twice.`);
  return { ...earlier, [name]: value };
}
