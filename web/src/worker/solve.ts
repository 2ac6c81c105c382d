import { withoutDegrees } from "../../../src/algebra/ungraded.js";
import { factorInteger } from "../../../src/field/factor-integer.js";
import {
  automorphisms,
  drawGeometry,
  drawLayers,
  isomorphism,
  type SolveOptions,
  type Structure,
  scopeOf,
  writeGroupMap,
  writeMaps,
} from "../../../src/index.js";
import type { Reading } from "../../../src/read/reading.js";
import { actionToText } from "../../../src/report/action-on-gr.js";
import { reportAsJson } from "../../../src/report/as-json.js";
import { reportAsText } from "../../../src/report/as-text.js";
import type { Finding } from "../../../src/report/findings.js";
import { hasWholeGroup, isInFull, restrictionOf } from "../../../src/report/verdict.js";
import { timeLeft } from "../../../src/run/scan-meter.js";
import type { Downloads, Group, Input, Reply, Side, Verdict } from "../messages.js";
import { readSide } from "./reading.js";

const CHECKED = "This map from A to B has been checked.";

/** Sends each part of the result as soon as it is known, so that stopping loses only what is unfinished. */
export function solve(input: Input, send: (reply: Reply) => void): void {
  const a = readSide(input, "A");
  const b = input.B.trim() === "" ? undefined : readSide(input, "B");
  const full = isInFull(a, b);
  const stage = (name: string): SolveOptions => {
    send({ kind: "progress", activity: name });
    return {
      full,
      onProgress: ({ activity, scan }) =>
        send({ kind: "progress", activity: `${name}: ${activity}${scan ? `, ${timeLeft(scan)}` : ""}` }),
    };
  };
  const verdict = b && compare(a, b, stage("Comparing"));
  if (verdict) send(verdict);
  if (!full) {
    stage("Drawing");
    draw(
      [a, ...(b ? [b] : [])].flatMap(({ object }) => (object.kind === "group" ? [] : [object])),
      send,
    );
  }
  if (verdict?.status === "undecided") return;
  const asked = (reading: Reading): Reading =>
    full && reading.object.kind === "algebra" && !isInFull(reading)
      ? { ...reading, object: withoutDegrees(reading.object), origin: { kind: "in full", asked: true } }
      : reading;
  const sendGroup = (reading: Reading, side: Side): void => {
    // A verdict has already said why algebras were taken in full.
    const isSaid = full && verdict && reading.object.kind === "algebra";
    const scope = isSaid ? undefined : scopeOf(asked(reading), undefined);
    send(groupOf(asked(reading), side, scope, stage(`Automorphisms of ${side}`)));
  };
  sendGroup(a, "A");
  if (b && verdict?.status === "not isomorphic") sendGroup(b, "B");
}

/** The pictures show graded objects. */
function draw(objects: readonly Structure[], send: (reply: Reply) => void): void {
  send({ kind: "picture", name: "geometry", title: "The labelled geometry", svg: drawGeometry(objects) });
  const [a] = objects;
  if (a.kind === "algebra") send({ kind: "picture", name: "layers", title: "The layers of A", svg: drawLayers(a) });
}

function compare(from: Reading, to: Reading, options: SolveOptions): Verdict {
  const result = isomorphism(from.object, to.object, options);
  const common = { kind: "verdict", status: result.status, downloads: downloadsOf({ from, to, result }) } as const;
  if (result.status === "undecided") return { ...common, reason: result.reason };
  const scope = scopeOf(from, to, result.status === "isomorphic");
  const restriction = restrictionOf(from, to, result.status === "isomorphic");
  if (result.status === "not isomorphic") return { ...common, restriction, reason: result.reason, scope };
  const map = writeGroupMap(from, to, result.map) ?? writeMaps(from.object, to.object, [result.map], "text");
  return { ...common, restriction, reason: CHECKED, scope, map };
}

function groupOf(reading: Reading, side: Side, scope: string | undefined, options: SolveOptions): Group {
  const { object } = reading;
  const group = automorphisms(object, options);
  const maps = { isotopism: "Autotopisms", "pseudo-isometry": "Pseudo-isometries", isometry: "Isometries" };
  return {
    kind: "group",
    title: `${object.kind === "bimap" ? maps[object.as] : hasWholeGroup(reading) ? "Automorphisms" : "Graded automorphisms"} of ${side}`,
    order: group.order,
    ...factorInteger(group.order),
    scope: [...(group.gr ? actionToText(group.gr, group.order, String) : []), scope ?? ""].join(" ").trim(),
    generatorCount: group.generators.length,
    generators: writeMaps(object, object, group.generators, "text"),
    downloads: downloadsOf({ of: reading, group }),
  };
}

function downloadsOf(finding: Finding): Downloads {
  const file = (text: string): Blob => new Blob([text, "\n"], { type: "application/octet-stream" });
  return {
    json: file(reportAsJson(finding, {})),
    g: file(reportAsText(finding, [], { maps: "gap" })),
    m: file(reportAsText(finding, [], { maps: "magma" })),
  };
}
