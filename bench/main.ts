// npm run bench -- [SECTION…] [--cap SECONDS] [--gap-root FOLDER]

import { availableParallelism, cpus } from "node:os";
import { Argument, Command } from "commander";
import { benchmarkApn } from "./apn/main.js";
import { benchmarkAtlas } from "./atlas.js";
import { benchmarkClassify } from "./classify/main.js";
import { benchmarkCores } from "./cores.js";
import { benchmarkEnumerate } from "./enumerate.js";
import { benchmarkGroups } from "./groups/main.js";
import { benchmarkGrowth } from "./growth.js";
import { benchmarkKernels } from "./kernels/main.js";
import { Gap } from "./peers/gap.js";
import { benchmarkPeers } from "./peers/peers.js";
import { benchmarkReach } from "./peers/reach.js";
import { benchmarkStartUp } from "./start-up.js";

interface Flags {
  readonly cap: number;
  readonly gapRoot?: string;
}

const SECTIONS: Readonly<Record<string, (flags: Flags) => unknown>> = {
  peers: ({ cap, gapRoot }) => benchmarkPeers(findGap(gapRoot), cap),
  groups: ({ cap, gapRoot }) => benchmarkGroups(findGap(gapRoot), cap),
  reach: ({ cap, gapRoot }) => benchmarkReach(findGap(gapRoot), cap),
  atlas: ({ cap }) => benchmarkAtlas(cap),
  apn: ({ cap }) => benchmarkApn(cap),
  growth: ({ cap }) => benchmarkGrowth(cap),
  cores: () => benchmarkCores(),
  "start-up": () => benchmarkStartUp(),
  kernels: () => benchmarkKernels(),
  classify: () => benchmarkClassify(),
  enumerate: ({ gapRoot }) => benchmarkEnumerate(new Gap(gapRoot)),
};

function findGap(root: string | undefined): Gap {
  const gap = new Gap(root);
  console.log(`\nGAP packages for algebras found: ${gap.peers.join(", ") || "none"}.`);
  return gap;
}

await new Command("npm run bench --")
  .addArgument(new Argument("[sections...]", "all by default").choices(Object.keys(SECTIONS)))
  .option("--cap <seconds>", "the time allowed for one answer, to every solver alike", Number, 10)
  .option("--gap-root <folder>", "a folder whose pkg folder holds more GAP packages, such as Sophus, ModIsom and ANUPQ")
  .action(async (sections: string[], flags: Flags) => {
    console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
    for (const section of sections.length > 0 ? sections : Object.keys(SECTIONS)) await SECTIONS[section](flags);
  })
  .parseAsync();
