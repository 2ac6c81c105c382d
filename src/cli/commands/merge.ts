import type { Command } from "commander";
import { mergeFiles } from "../../node/classify/merge-files.js";
import { InputError } from "../../run/errors.js";
import { addSortOptions, checkOutputs, type SortFlags } from "../classify/options.js";
import { listener, report } from "../classify/report.js";
import { readOptionsOf } from "../inputs.js";
import { addExamples, addReadOptions, type ReadFlags } from "../options.js";

interface Flags extends SortFlags, ReadFlags {
  readonly maps?: boolean;
  readonly input?: readonly string[];
}

export function addMerge(program: Command): void {
  const command = program
    .command("merge")
    .description("join classifications of shards, or of different inputs")
    .argument("<files...>", "files written by --save")
    .option("--input <files...>", "refuse results that were not made from these files, as they are now")
    .option("--maps", "give a map from each member to its representative, and refuse results without")
    .option("--no-maps", "drop the maps from members to representatives")
    .action(async (files: string[], flags: Flags) => {
      checkOutputs(flags, [...files, ...(flags.input ?? [])]);
      // The input is read only to be recognised, which must not depend on the clock.
      const read = readOptionsOf({ ...flags, timeLimit: undefined });
      const idle = Object.entries(read).find(([name, value]) => name !== "full" && value !== undefined);
      if (idle && !flags.input) {
        const option = idle[0].replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
        throw new InputError(`--${option} says how to read --input, which is not given`);
      }
      const input = flags.input && { paths: flags.input, read };
      await report(flags, (spool) => mergeFiles(files, spool, { ...flags, input, listener }));
    });
  addExamples(
    addReadOptions(addSortOptions(command)),
    "isograd merge *.classes --input many.jsonl --representatives few.jsonl",
  );
}
