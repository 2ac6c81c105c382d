// Runs the examples of the manual against the built package, and follows its links.
// In a `console` block, each line after "$ " is a command, and the lines below it are what it prints on either stream.
// A `js` block is a module, and the `text` block right after it is what it prints.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";

const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []))];
const PAGES_TO_RUN = [
  "README",
  "docs/tutorial",
  "docs/library",
  "docs/command-line",
  "docs/classify",
  "docs/groups",
  "docs/lifting",
  "docs/associated-graded",
  "docs/paper",
].map((name) => `${name}.md`);
const FENCED = /^```(\w*)\n(.*?)^```$/gms;

interface Example {
  readonly language: "bash" | "js";
  readonly code: string;
  readonly output: string;
}

function examplesOf(text: string): Example[] {
  const blocks = [...text.matchAll(FENCED)].map(([, language, body]) => ({ language, body }));
  return blocks.flatMap(({ language, body }, i): Example[] => {
    if (language === "console") return commandsOf(body);
    if (language !== "js") return [];
    return [{ language, code: body, output: blocks[i + 1]?.language === "text" ? blocks[i + 1].body : "" }];
  });
}

/** All but `npm ci`, which has been run. A command goes on after a line that ends in a backslash. */
function commandsOf(session: string): Example[] {
  return [...session.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)]
    .filter(([, code]) => code !== "npm ci")
    .map(([, code, output]) => ({ language: "bash", code, output }));
}

/** Without what may change with the search: the images under maps, the reasons for verdicts, and times. */
function stablePartOf(output: string): string {
  return output
    .replace(/ ↦ .+/g, " ↦ …")
    .replace(/^(Not isomorphic[^:\n]*): .+/gm, "$1: …")
    .replace(/\([\d.]+ m?s\)/g, "(… s)")
    .trimEnd();
}

/** A folder in which `isograd` is both a command and a package, and `examples` and `dist` are the project's. */
function makeFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "isograd-docs-"));
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(resolve("."), join(folder, "node_modules/isograd"));
  symlinkSync(resolve("dist/bin/isograd.js"), join(folder, "node_modules/.bin/isograd"));
  for (const name of ["examples", "dist"]) symlinkSync(resolve(name), join(folder, name));
  return folder;
}

function faultsOfExample({ language, code, output }: Example, folder: string): string[] {
  const env = { ...process.env, PATH: join(folder, "node_modules/.bin") + delimiter + process.env.PATH };
  const options = { cwd: folder, env, encoding: "utf8", timeout: 60_000 } as const;
  const { status, stdout, stderr } =
    language === "bash"
      ? spawnSync("bash", ["-e", "-o", "pipefail", "-c", `exec 2>&1; ${code}`], options)
      : spawnSync(process.execPath, ["--input-type=module", "-e", code], options);
  const expectedStatus = language === "bash" && /^Not isomorphic/m.test(output) ? 1 : 0;
  if (status === expectedStatus && stablePartOf(stdout + stderr) === stablePartOf(output)) return [];
  return [
    `${code}\n--- should end with status ${expectedStatus}, and print\n${output}--- but ended with ${status}\n${stdout}${stderr}`,
  ];
}

function faultsOfExamples(examples: readonly Example[]): string[] {
  if (examples.length === 0) return ["there is no example"];
  const folder = makeFolder();
  try {
    return examples.flatMap((example) => faultsOfExample(example, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function proseOf(page: string): string {
  return readFileSync(page, "utf8").replace(FENCED, "");
}

/** The anchors that GitHub gives to the headings. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function faultsOfLinks(page: string): string[] {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, "")
    .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g);
  return [...links].flatMap(([, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    if (!existsSync(target)) return [`there is no file ${path}`];
    return anchor === undefined || anchorsOf(target).includes(anchor) ? [] : [`there is no heading ${path}#${anchor}`];
  });
}

/** The README must link to every page, and the library's page must name every export. */
function omissionsOf(page: string): string[] {
  const text = readFileSync(page, "utf8");
  const isAbsent = (name: string): boolean => !new RegExp(`\`${name}\\b`).test(text);
  if (page === "README.md") return PAGES.slice(1).filter((other) => !text.includes(`(${other})`));
  if (page !== "docs/library.md") return [];
  return (readFileSync("test/exports.txt", "utf8").match(/\w+$/gm) ?? []).filter(isAbsent);
}

for (const page of PAGES) {
  const examples = PAGES_TO_RUN.includes(page) ? examplesOf(readFileSync(page, "utf8")) : undefined;
  const faults = [
    ...faultsOfLinks(page),
    ...omissionsOf(page).map((name) => `${name} is not mentioned`),
    ...(examples ? faultsOfExamples(examples) : []),
  ];
  console.log(`${faults.length > 0 ? "FAILED" : "ok"} ${page}${examples ? `: ${examples.length} examples` : ""}`);
  for (const fault of faults) console.log(fault.replace(/^/gm, "    "));
  if (faults.length > 0) process.exitCode = 1;
}
