import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { addAut } from "./commands/aut.js";
import { addClassify } from "./commands/classify.js";
import { addConvert } from "./commands/convert.js";
import { addDraw } from "./commands/draw.js";
import { addEnumerate } from "./commands/enumerate.js";
import { addGr } from "./commands/gr.js";
import { addInfo } from "./commands/info.js";
import { addIso } from "./commands/iso.js";
import { addMake } from "./commands/make.js";
import { optimiseLater } from "./compiler.js";
import { recordOutcome, reportError } from "./exit-status.js";
import { idleOptions, recordFiles } from "./files-read.js";
import { addExamples } from "./options.js";
import { clearStatus, hasLostMessages, print, printError, warn } from "./output.js";
import { relaunch } from "./relaunch.js";

function conclude(): void {
  clearStatus();
  // A warning may say that a file was not read as it was meant, so its loss must show.
  if (hasLostMessages()) recordOutcome("bad input");
}

/** Ends the process even if a worker still runs or standard input is still open. */
function finish(): never {
  conclude();
  process.exit();
}

function fail(error: unknown): never {
  reportError(error);
  finish();
}

const program = new Command("isograd")
  .description(manifest.description)
  .version(manifest.version)
  .configureOutput({
    writeOut: print,
    writeErr: printError,
    outputError: (text, write) => write(text.replace(/^error/, "isograd")),
  })
  .showHelpAfterError("Add --help to see the usage.")
  // Commander's own status for bad usage is 1, which here means "not isomorphic".
  .exitOverride(({ exitCode }) => {
    if (exitCode !== 0) recordOutcome("bad input");
    finish();
  });
for (const add of [addIso, addAut, addClassify, addEnumerate, addInfo, addMake, addConvert, addGr, addDraw])
  add(program);
recordFiles();
program.hook("postAction", (_, command) => {
  // A file that could not be read might have had a use for any option.
  if (process.exitCode === 2) return;
  for (const warning of idleOptions(command.opts())) warn(`warning: ${warning}`);
});
addExamples(program, "isograd iso a.json b.json", "isograd aut a.json", "isograd help aut");

process.on("uncaughtException", fail);
if (!relaunch()) {
  optimiseLater();
  // Node exits with status 0 when nothing is left to wake a waiting command, and 0 would read as "isomorphic".
  const stalled = (): never => fail(new Error("the command stopped before its end"));
  process.on("beforeExit", stalled);
  program.parseAsync().then(() => {
    process.off("beforeExit", stalled);
    conclude();
  }, fail);
}
