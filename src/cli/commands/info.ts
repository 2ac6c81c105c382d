import type { Command } from "commander";
import { labelOf } from "../../node/entries.js";
import { descriptionToText } from "../../report/description.js";
import { readAsLine } from "../../report/summary.js";
import { describe } from "../../solve/describe.js";
import { forEachReading } from "../inputs.js";
import { addExamples, addReadOptions, fullOption, jsonOption, type ReadFlags } from "../options.js";
import { print } from "../output.js";

export function addInfo(program: Command): void {
  const command = program
    .command("info")
    .description("print the basic invariants of each object, and the cost of each layer")
    .argument("<files...>", 'files of algebras, bimaps or p-groups, or "-" for standard input');
  addReadOptions(command).addOption(fullOption()).addOption(jsonOption());
  addExamples(command, "isograd info examples/dense.json").action(
    (paths: string[], flags: ReadFlags & { json?: boolean }) => {
      let gap = "";
      return forEachReading(paths, flags, (reading, entry) => {
        const { object, origin } = reading;
        const description = describe(object);
        const itself = origin.kind === "group" ? origin.itself : undefined;
        const group = itself && describe(itself);
        if (flags.json) {
          return print(JSON.stringify({ ...description, group }, (_, x) => (typeof x === "bigint" ? String(x) : x)));
        }
        const title = readAsLine(labelOf(entry), { object: itself ?? object, origin });
        const ofGroup = group
          ? [descriptionToText(group), "", "Its graded Lie algebra gr G, which --full leaves out"]
          : [];
        print(gap + [title, ...ofGroup, descriptionToText(description)].join("\n"));
        gap = "\n";
      });
    },
  );
}
