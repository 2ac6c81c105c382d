// Builds dist/bin: the launcher, the bundle that it starts, that bundle's bytecode, and a bundle for each worker, which
// `new URL("./x-worker.js", import.meta.url)` finds beside them.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import "./build-kernel.js";

/** The cache holds the functions that `aut` and `iso` call on these examples. */
const WARM_UP = ["d", "heisenberg", "block-triangular", "free-lie", "field", "twisted-field", "twisted-heisenberg"];

const workers = readdirSync("src/node").filter((file) => file.endsWith("-worker.ts"));
const licences = Object.keys(manifest.dependencies).map(
  (name) => `/* This bundle may hold parts of ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}*/\n`,
);
const common = { outdir: "dist/bin", bundle: true, platform: "node" } as const;

for (const file of existsSync("dist/bin") ? readdirSync("dist/bin") : []) {
  if (file.endsWith(".cache")) rmSync(`dist/bin/${file}`);
}
await build({
  ...common,
  entryPoints: [
    { in: "src/cli/launch.ts", out: "isograd" },
    ...workers.map((file) => ({ in: `src/node/${file}`, out: basename(file, ".ts") })),
  ],
  format: "esm",
  packages: "external",
});
await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  format: "cjs",
  define: { "import.meta.url": "launcherUrl" },
  supported: { "dynamic-import": false },
  banner: { js: `${licences.join("")}(function (require, launcherUrl) {` },
  footer: { js: "})" },
});
for (const name of WARM_UP) cacheBytecode("aut", `examples/${name}.json`);
cacheBytecode("iso", "examples/d.json", "examples/d-disguised.json", "--json");

/** Each run adds to the cache. V8 takes it only under the flags that made it, so these runs must change none. */
function cacheBytecode(...args: string[]): void {
  const saveOnExit = `
    import { writeFileSync } from "node:fs";
    import v8 from "node:v8";
    v8.setFlagsFromString = () => {};
    const { cache, script } = await import(${JSON.stringify(pathToFileURL("dist/bin/isograd.js"))});
    process.on("exit", () => writeFileSync(cache, script.createCachedData()));`;
  const hook = `data:text/javascript,${encodeURIComponent(saveOnExit)}`;
  const { status } = spawnSync(process.execPath, ["--import", hook, "dist/bin/isograd.js", ...args, "--jobs=1"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status !== 0) throw new Error("the built command failed on the examples");
}
