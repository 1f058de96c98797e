import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { generate } from "../../web/src/generators";
import { EXAMPLES } from "../../web/src/work/examples";
import { answersOf, exampleFiles, examplePath, exampleText, replay } from "./module";

const MINUTES = 60_000;
/** Frames are large, so a long run is compared this far by them, and to its end by its counts. */
const STEPS = 250;
const FAST = {
  decisions: "activity",
  restarts: "luby",
  forgetting: "on",
  rewriting: "on",
  seed: "7",
};
/** Floats then steer branch-and-cut. The simplex engine would take no steps. */
const FLOATS = {
  simplex: "revised",
  branching: "reliability",
  nodes: "mixed",
  cutting: "all",
  presolve: "on",
  heuristics: "on",
  "bound-propagation": "on",
};

let binary: string;

const flagsOf = (options: Record<string, string>) =>
  Object.entries(options).flatMap((option) => ["--set", option.join("=")]);

async function jsonLines(command: string, args: string[]) {
  const { stdout: printed } = await promisify(execFile)(command, args, { maxBuffer: 2 ** 28 });
  return printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

beforeAll(async () => {
  // The Rust tests build the same binary, so this seldom has anything to do.
  const command = ["test", "--package", "farkas", "--no-run", "--message-format=json"];
  binary = (await jsonLines("cargo", command)).find(
    ({ target, profile }) => target?.kind.includes("bin") && !profile.test,
  ).executable;
}, 20 * MINUTES);

test.each(EXAMPLES)(
  "$id takes the same steps natively and in wasm",
  async ({ file, options: own, attachments: names }) => {
    const branches = names || ["branch-and-cut", "benders"].includes(own?.engine ?? "");
    for (const options of [{ ...own }, { ...own, ...FAST, ...(branches && FLOATS) }]) {
      const native = await jsonLines(binary, [
        "trace",
        "--json",
        `--steps=${STEPS}`,
        ...flagsOf(options),
        examplePath(file),
      ]);
      const { frames } = replay(
        { text: exampleText(file), options, attachments: exampleFiles(names) },
        0,
        STEPS,
        STEPS,
      );
      expect(frames.length).toBeGreaterThan(1);
      expect(frames).toEqual(native);
    }
  },
);

// Equal counts of conflicts, propagations and pivots over a long search leave no room for a detour.
test.each(EXAMPLES)(
  "$id gives the same answer and statistics natively and in wasm",
  async ({ file, attachments, options = {} }) => {
    expect(answersOf(exampleText(file), exampleFiles(attachments), options)).toEqual(
      await jsonLines(binary, ["--json", ...flagsOf(options), examplePath(file)]),
    );
  },
);

// The examples of these engines are too small for rounding to tell.
test.each([
  ["branch-and-cut", generate("knapsack", { items: 20, limits: 4 }).text, "nodes"],
  ["benders", exampleText("plant-design.fk"), "cuts"],
  ["intsat", generate("random-system").text, "conflicts"],
])("%s makes the same long search natively and in wasm", async (engine, text, effort) => {
  const folder = mkdtempSync(join(tmpdir(), "farkas-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "problem.fk");
  writeFileSync(path, text);
  const answers = answersOf(text, {}, { engine });
  expect(answers).toEqual(await jsonLines(binary, ["--json", ...flagsOf({ engine }), path]));
  expect(answers[0]?.engine).toBe(engine);
  const counts = answers[0]?.statistics ?? {};
  expect(counts[effort]).toBeGreaterThan(5);
  // The other relaxations were solved in floats: at least half, but only 20 of 43 under Benders.
  const [exact, nodes] = [counts["exact-relaxations"] ?? 0, counts.nodes ?? 0];
  if (engine === "benders") expect(nodes - exact).toBeGreaterThanOrEqual(20);
  else expect(exact).toBeLessThanOrEqual(nodes / 2);
});
