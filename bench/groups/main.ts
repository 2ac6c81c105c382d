import { range } from "../../src/field/integers.js";
import { disguiseGroup, type PGroup, write } from "../../src/index.js";
import { COMMAND, runNode, withFile } from "../isograd.js";
import type { Gap } from "../peers/gap.js";
import { geometricMean, warmMedian } from "../statistics.js";
import { duration, significant, startTable } from "../table.js";
import { samples } from "./samples.js";

/** Each question is put so many times to one process, on fresh generators, for a small group and for a large one. */
const [SMALL_ROUNDS, LARGE_ROUNDS] = [40, 6];

const RACES = [
  { command: "aut", peer: "AutPGrp", title: "Automorphism groups of p-groups" },
  { command: "iso", peer: "ANUPQ", title: "Isomorphism of two presentations of a p-group" },
] as const;

/** The answer is the order, or "true". */
interface Timed {
  readonly seconds: number;
  readonly answer: string;
}

export async function benchmarkGroups(gap: Gap, cap: number): Promise<void> {
  const rows = samples();
  const groups = rows.flatMap(([, members]) => members);
  const rounds = rows.flatMap(([, members]) => members.map(() => (members.length > 1 ? SMALL_ROUNDS : LARGE_ROUNDS)));
  for (const { command, peer, title } of RACES) {
    if (gap.run(peer, "") === undefined) {
      console.log(`\n${peer} is not installed.`);
      continue;
    }
    const columns = { groups: 26, first: 9, isograd: 9, [peer]: 9, answered: 8, ratio: 7 };
    const row = startTable(`${title}, against ${peer}`, columns);
    const ours = timeIsograd(command, groups, rounds, cap);
    const [ratios, answered, cold]: number[][] = [[], [], []];
    for (const [name, members] of rows) {
      const own = ours.splice(0, members.length);
      const first = members.map((group) => timeIsograd(command, [group], [1], cap)[0].seconds);
      const theirs = await timePeer(gap, peer, members, cap);
      if (theirs.some((result, i) => result && result.answer !== own[i].answer))
        throw new Error(`${name}: answers differ`);
      const times = theirs.map((result) => result?.seconds ?? cap);
      const quotients = times.map((seconds, i) => seconds / own[i].seconds);
      ratios.push(...quotients);
      cold.push(...times.map((seconds, i) => seconds / first[i]));
      answered.push(...quotients.filter((_, i) => theirs[i]));
      const means = [first, own.map(({ seconds }) => seconds), times].map((list) => duration(geometricMean(list)));
      row(
        name,
        ...means,
        `${theirs.filter(Boolean).length} of ${members.length}`,
        significant(geometricMean(quotients)),
      );
    }
    console.log(
      `\nThe geometric mean of the ratios is ${significant(geometricMean(ratios))} on all ${ratios.length} groups, ` +
        `where no answer counts as ${cap} s, and ${significant(geometricMean(answered))} on the ${answered.length} ` +
        `that ${peer} answered. For the first answer of a process it is ${significant(geometricMean(cold))}. ` +
        "All answers agree.",
    );
  }
}

function timeIsograd(command: "aut" | "iso", groups: readonly PGroup[], rounds: number[], cap: number): Timed[] {
  const order = range(SMALL_ROUNDS).flatMap((round) =>
    range(groups.length).filter((i) => SMALL_ROUNDS - round <= rounds[i]),
  );
  const copies = (side: number): PGroup[] => order.map((i, at) => disguiseGroup(groups[i], 2 * at + side));
  const ask = (...files: string[]): string =>
    runNode(COMMAND, command, ...files, "--full", "--json", "--jobs=1", `--time-limit=${cap}`).stdout;
  const output = withFile(copies(0), (a) => (command === "aut" ? ask(a) : withFile(copies(1), (b) => ask(a, b))));
  const lines: { order?: string; isomorphic?: boolean; seconds: number }[] = JSON.parse(
    `[${output.trim().split("\n")}]`,
  );
  return groups.map((group, i) => {
    const own = lines.filter((_, at) => order[at] === i);
    const [answer, ...others] = new Set(own.map((line) => line.order ?? line.isomorphic));
    if (!answer || others.length > 0) throw new Error(`${group.name}: isograd's answers are ${[answer, ...others]}`);
    return { seconds: warmMedian(own.map(({ seconds }) => seconds)), answer: String(answer) };
  });
}

/** GAP starts afresh after a group on which the package fails or passes the cap. */
async function timePeer(
  gap: Gap,
  peer: string,
  groups: readonly PGroup[],
  cap: number,
): Promise<(Timed | undefined)[]> {
  const maker = (group: PGroup, seed: number): string =>
    `function() local name, F, G; ${write(disguiseGroup(group, seed), "gap")} return G; end`;
  const results: (Timed | undefined)[] = [];
  while (results.length < groups.length) {
    const pairs = groups.slice(results.length).map((group) => `[${maker(group, 1)}, ${maker(group, 2)}]`);
    const program = `Read("bench/groups/peers.g"); TimeGroups("${peer}", [${pairs}]);`;
    const { lines } = await gap.watch(peer, program, cap);
    if (!lines.includes("started")) throw new Error(`${peer} did not start: ${lines.slice(-3).join("\n")}`);
    for (const [, nanoseconds, answer] of lines
      .filter((line) => line.startsWith("answer "))
      .map((line) => line.split(" "))) {
      results.push({ seconds: Number(nanoseconds) / 1e9, answer });
    }
    if (results.length < groups.length) results.push(undefined);
  }
  return results;
}
