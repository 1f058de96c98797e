// Packs the checkout, installs the result elsewhere, and runs the samples of the manual there.
import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { build, createServer, preview } from "vite";

const manual = readFileSync("docs/library.md", "utf8");
const sample = (language: string, holding: string) =>
  [...manual.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))]
    .map(([, code]) => code)
    .find((code) => code.includes(holding)) ?? `The manual has no sample with ${holding}.`;

const TSC = resolve("node_modules/typescript/bin/tsc");
let project: string;

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: project, encoding: "utf8" }).trim();
const write = (name: string, text: string) => writeFileSync(join(project, name), text);

function runModule(code: string) {
  write("main.js", code);
  return stripVTControlCharacters(run(process.execPath, "main.js"));
}

test.beforeAll(() => {
  // Packing builds the solver if need be.
  test.setTimeout(0);
  project = mkdtempSync(join(tmpdir(), "farkas-package-"));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", project], { stdio: "inherit" });
  const [tarball] = readdirSync(project);
  write("package.json", '{ "type": "module" }');
  run("npm", "install", "--prefix", project, "--offline", "--no-audit", `./${tarball}`);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test("the package brings no other, and has the version of the solver", () => {
  const installed = readdirSync(join(project, "node_modules"));
  expect(installed.filter((name) => !name.startsWith("."))).toEqual(["farkas"]);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(readFileSync("Cargo.toml", "utf8")).toContain(`\nversion = "${version}"`);
});

test("the samples solve in Node", () => {
  expect(runModule(sample("js", "await solve"))).toBe("sat 7/3 { x: '7/3' }");
  expect(runModule(sample("js", "farkas/wasm"))).toContain("Minimize");
});

test("the samples have types, which refuse a wrong call", () => {
  write("solve.ts", sample("js", "await solve"));
  write("raw.ts", sample("js", "farkas/wasm"));
  write(
    "wrong.ts",
    `import { solve } from "farkas";
    // @ts-expect-error
    const [answer] = await solve("", { format: "docx" });
    // @ts-expect-error
    answer.status === "maybe";`,
  );
  const files = ["solve.ts", "raw.ts", "wrong.ts"];
  const strict = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext"];
  expect(run(process.execPath, TSC, ...strict, ...files)).toBe("");
});

test("settings reach the solver, and faults come back with their place", () => {
  const printed = runModule(`
    import { InputError, solve } from "farkas";
    const failure = (...call) => solve(...call).then(() => null, (error) => error);
    const kinds = new Set();
    const [[best]] = await Promise.all([
      solve('table t(n) from "t.csv"\\nint x\\n(x) in t\\nmaximize x', {
        attachments: { "t.csv": "n\\n3\\n8\\n5\\n" },
        options: { engine: "cdcl", seed: 2 },
        onProgress: ({ news }) => kinds.add(news.kind),
      }),
      solve("bool p"),
    ]);
    const fault = await failure("(check-sat)\\n(assert oops)");
    console.log(JSON.stringify({
      best: [best.engine, best.model.x, kinds.has("better")],
      fault: [fault instanceof InputError, fault.line, fault.column, fault.answers.length],
      format: (await failure("bool p", { format: "cnf" })).name,
      option: (await failure("bool p", { options: { colour: "red" } })).message,
      listener: await failure("bool p", { onProgress: () => { throw "mine"; } }),
      checks: (await solve("(check-sat)(assert false)(check-sat)")).map(({ status }) => status),
    }));`);
  expect(JSON.parse(printed)).toEqual({
    best: ["cdcl", "8", true],
    fault: [true, 2, 9, 1],
    format: "InputError",
    option: expect.stringContaining("colour"),
    listener: "mine",
    checks: ["sat", "unsat"],
  });
});

test("the sample page solves, bundled by Vite and from its own server", async ({ page }) => {
  write("index.html", sample("html", "await solve"));
  const settings = { root: project, logLevel: "warn" } as const;
  await build(settings);
  const built = await preview({ ...settings, preview: { port: 0 } });
  const live = await createServer({ ...settings, optimizeDeps: { exclude: ["farkas"] } });
  for (const server of [built, await live.listen()]) {
    await page.goto(server.resolvedUrls?.local[0] ?? "");
    await expect(page.locator("body")).toHaveText("7/3");
    await server.close();
  }
});
