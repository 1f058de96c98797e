// Runs every check, or only the stages named: `npm test -- lint browser`.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, root, run } from "./lib/shell.js";
import { buildPage, buildWasm } from "./lib/site.js";
import { ensureChromium, ensureFirefox, ensureLinters, ensurePackages } from "./lib/tools.js";

const stages = {
  lint() {
    ensureLinters();
    run("cargo", ["fmt", "--all", "--check"]);
    const targets = readdirSync(join(root, "tests/fuzz/targets"));
    run("rustfmt", [
      "--check",
      "--edition=2024",
      ...targets.map((name) => `tests/fuzz/targets/${name}`),
    ]);
    run("prettier", ["--check", "--log-level", "warn", "."]);
    run("cargo", ["clippy", "--workspace", "--all-targets", "--", "-D", "warnings"]);
    buildWasm();
    run("tsc", []);
    run("tsc", ["--project", "web/service-worker"]);
    run("tsc", ["--project", "js"]);
    run("tsc", ["--project", "bench"]);
    run("eslint", ["--max-warnings", "0", "."]);
  },
  rust() {
    run("cargo", ["test", "--package", "farkas", "--no-fail-fast"]);
  },
  web() {
    buildWasm();
    run("vitest", ["run"]);
  },
  async browser() {
    buildWasm();
    buildPage();
    run("playwright", ["test"], { env: { ...process.env, CHROMIUM: await ensureChromium() } });
  },
  firefox() {
    buildWasm();
    buildPage();
    const env = { ...process.env, FIREFOX: ensureFirefox() };
    run("playwright", ["test", "--config", "tests/firefox"], { env });
  },
  async package() {
    const env = { ...process.env, CHROMIUM: await ensureChromium() };
    // The test calls `npm pack`, whose own build is always the optimised one.
    if (process.argv.includes("--quick")) {
      run("node", ["scripts/prepack.js", "--quick"]);
      env.npm_config_ignore_scripts = "true";
    }
    run("playwright", ["test", "--config", "tests/package"], { env });
  },
};

const named = process.argv.slice(2).filter((argument) => argument !== "--quick");
const unknown = named.find((name) => !Object.hasOwn(stages, name));
if (unknown)
  fail(`There is no stage "${unknown}". The stages are: ${Object.keys(stages).join(", ")}.`);

ensurePackages();
for (const name of named.length > 0 ? named : Object.keys(stages)) await stages[name]();
