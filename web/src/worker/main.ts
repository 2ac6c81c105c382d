import { disguise, disguiseGroup, InputError, UndecidedError, write } from "../../../src/index.js";
import type { Fault, Reply, Request } from "../messages.js";
import { describe, readSide } from "./reading.js";
import { solve } from "./solve.js";

/** The readers name the options as the command does. */
const OPTION = /--(field|prime|set|top-degree|as|gr|full|lookup)\b/;

const send = (reply: Reply): void => postMessage(reply);

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  try {
    perform(request);
  } catch (error) {
    send(faultOf(error));
  }
  send({ kind: "done" });
});

function perform(request: Request): void {
  if (request.task === "solve") solve(request.input, send);
  else if (request.task === "describe") send(describe(readSide(request.input, request.side)));
  else {
    const { object } = readSide(request.input, "A");
    const text =
      object.kind === "group"
        ? write(disguiseGroup(object, request.seed), "magma")
        : write(disguise(object, request.seed), "table");
    send({ kind: "text", text });
  }
}

function faultOf(error: unknown): Fault {
  if (error instanceof InputError) {
    const { file, ...place } = error.place;
    const reason = OPTION.test(error.reason) ? `${error.reason} (see Options)` : error.reason;
    return { kind: "fault", reason, place, side: file === "A" || file === "B" ? file : undefined };
  }
  const reason = error instanceof UndecidedError ? `undecided: ${error.message}` : `internal error: ${error}`;
  return { kind: "fault", reason, place: {} };
}
