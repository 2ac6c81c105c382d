import { InputError, read } from "../../../src/index.js";
import type { Reading, ReadOptions } from "../../../src/read/reading.js";
import { summaryOf } from "../../../src/report/summary.js";
import type { Description, Input, Options, Side } from "../messages.js";

/** A group is taken as itself, unless gr is asked for. A fault in the text has the side as its file. */
export function readSide(input: Input, side: Side): Reading {
  const options = readOptionsOf(input.options);
  try {
    const reading = read(input[side], options);
    const itself = reading.origin.kind === "group" && !options.gr ? reading.origin.itself : undefined;
    return itself ? { ...reading, object: itself, origin: { kind: "in full", asked: true } } : reading;
  } catch (error) {
    throw error instanceof InputError ? error.at({ file: side }) : error;
  }
}

export function describe(reading: Reading): Description {
  const summary = summaryOf(reading).replace(/^./, (letter) => letter.toUpperCase());
  return { kind: "description", summary, warnings: reading.warnings };
}

function readOptionsOf({ field, prime, set, topDegree, as, gr, full, lookup }: Options): ReadOptions {
  const equivalences = ["isotopism", "pseudo-isometry", "isometry"] as const;
  return {
    field: fieldOrderOf(field),
    prime: numberOf(prime, "the prime"),
    set: parametersOf(set),
    topDegree: numberOf(topDegree, "the top degree"),
    as: equivalences.find((name) => name === as),
    gr,
    full,
    lookup,
  };
}

function fieldOrderOf(text: string): number | undefined {
  if (text.trim() === "") return undefined;
  const [base, exponent = "1", ...rest] = text.split("^").map((part) => part.trim());
  if (rest.length === 0 && [base, exponent].every((part) => /^\d+$/.test(part)))
    return Number(base) ** Number(exponent);
  throw new InputError("under Options, write the order of the field as 9 or 3^2");
}

function numberOf(text: string, what: string): number | undefined {
  if (!/^\s*\d*\s*$/.test(text)) throw new InputError(`under Options, write ${what} in digits`);
  return text.trim() === "" ? undefined : Number(text);
}

function parametersOf(text: string): Record<string, string> {
  const values = new Map<string, string>();
  for (const assignment of text.split(/[,;]/).filter((part) => part.trim() !== "")) {
    const sides = assignment.split("=").map((part) => part.trim());
    if (sides.length !== 2 || sides.includes("")) throw new InputError("under Options, write parameters as a=2, b=1");
    if (values.has(sides[0])) throw new InputError(`under Options, ${sides[0]} is set twice`);
    values.set(sides[0], sides[1]);
  }
  return Object.fromEntries(values);
}
