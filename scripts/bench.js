// Measures Farkas beside other solvers. This file reads the flags and fetches the tools; bench/ measures.
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fail, root, run } from "./lib/shell.js";
import { buildPage, buildWasm } from "./lib/site.js";
import * as tools from "./lib/tools.js";

const HELP = `Usage: npm run bench -- [FOLDER...] [FLAGS]

Times Farkas beside Z3, Yices and HiGHS, which it installs outside the checkout, and prints tables
in Markdown. It fails if two solvers disagree on an answer. Without a folder it generates its
problems. With one, it takes the smt2, cnf, wcnf, opb, lp and mps files below it, and each
subfolder is a family.

  --only PART,...     native    times and peak memory, against the peers
                      browser   wasm in Chromium, against our binary and Z3's wasm; includes native
                      growth    time against size, up to ten times the usual
                      page      the first visit, and the main thread during a solve
                      The default is all four, or the first two for a folder.
  --family NAME,...   Only the families whose names begin so
  --files N           The first N files of each family (default: 3 seeds, or all of a folder)
  --limit SECONDS     For each run (default: 10, or 60 for a folder)
  --growth-limit SECONDS   For each run of a growth curve (default: 3)
  --repeat N          Take the median of N runs (default: 1)
  --soak [SECONDS]    Follow the binary's memory on hard problems (default: 600), and run no
                      other part unless --only names it
  --out FOLDER        For the report, the raw results and the plots (default: bench-results)
  --no-build          Measure the binary, wasm/pkg and dist/ as they are

FARKAS names a binary to measure in place of target/release/farkas.`;

const PARTS = ["native", "browser", "growth", "page"];
const VALUED = ["only", "family", "files", "limit", "growth-limit", "repeat", "soak", "out"];
/** npm runs a script in the checkout, wherever it was called. */
const here = process.env.INIT_CWD ?? process.cwd();

function readFlags() {
  const args = process.argv
    .slice(2)
    .map((arg, at, all) => (arg === "--soak" && !/^\d/.test(all[at + 1]) ? "--soak=600" : arg));
  const options = Object.fromEntries([
    ...VALUED.map((name) => [name, { type: "string" }]),
    ...["help", "no-build"].map((name) => [name, { type: "boolean" }]),
  ]);
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    fail(`${error.message}\n\n${HELP}`);
  }
}

const { values: flags, positionals } = readFlags();
if (flags.help) {
  console.log(HELP);
  process.exit();
}

function positive(name, usual, isFit = Number.isFinite) {
  if (flags[name] === undefined) return usual;
  const value = Number(flags[name]);
  return value > 0 && isFit(value) ? value : fail(`--${name} cannot be "${flags[name]}".`);
}

const folders = positionals.map((folder) => resolve(here, folder));
for (const folder of folders)
  if (!existsSync(folder) || !statSync(folder).isDirectory()) fail(`${folder} is not a folder.`);
const isGenerated = folders.length === 0;
const parts = flags.only?.split(",") ?? (flags.soak ? [] : PARTS.slice(0, isGenerated ? 4 : 2));
for (const part of parts)
  if (!PARTS.includes(part))
    fail(`There is no part "${part}". The parts are: ${PARTS.join(", ")}.`);
const wants = (...some) => some.some((part) => parts.includes(part));

const settings = {
  folders,
  parts,
  families: flags.family?.split(",") ?? [""],
  files: positive("files", isGenerated ? 3 : Infinity, Number.isInteger),
  limit: positive("limit", isGenerated ? 10 : 60),
  growthLimit: positive("growth-limit", 3),
  repeat: positive("repeat", 1, Number.isInteger),
  soak: positive("soak", 0),
  out: flags.out ? resolve(here, flags.out) : join(root, "bench-results"),
  farkas: resolve(process.env.FARKAS ?? join(root, "target/release/farkas")),
};

if (!flags["no-build"]) {
  tools.ensurePackages();
  if (!process.env.FARKAS) run("cargo", ["build", "--release", "--bin", "farkas"]);
  if (wants("browser", "page")) buildWasm();
  if (wants("page")) buildPage();
}
if (!existsSync(settings.farkas)) fail(`There is no binary at ${settings.farkas}.`);
if (wants("native", "browser", "growth")) tools.ensureNativeRivals();
const chromium = wants("browser", "page") ? await tools.ensureChromium() : "";
const browserZ3 = wants("browser") ? tools.ensureBrowserZ3() : "";

process.chdir(root);
const { runnerImport } = await import("vite");
const { bench } = (await runnerImport(join(root, "bench/main.ts"))).module;
const faults = await bench({ ...settings, chromium, browserZ3 });
if (faults.length > 0) fail(`FAILED\n${faults.join("\n")}`);
