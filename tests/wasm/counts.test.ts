// Guards speed by counts of work, which are the same on every machine. After a change that is meant
// to alter them: RECORD=1 npx vitest run counts
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type FamilyName, textOf } from "../../bench/problems/families";
import { isQuickBuild } from "./builds";
import { answersOf } from "./module";

const BASELINE = "tests/wasm/counts.json";
const COUNTS = ["conflicts", "propagations", "pivots", "nodes"];
/** Any change to a search reshuffles its luck. Many small problems even that out. */
const SEEDS = 12;
const MARGIN = 1.3;
/** For counts that are near zero. */
const ALLOWANCE = 50;

const CASES: [engine: string, family: FamilyName, size: number][] = [
  ["cdcl", "3-sat", 90],
  ["cdcl", "strip-packing", 7],
  ["cdcl", "job-shop", 6],
  ["cdcl", "tanks", 7],
  ["cdcl", "soft-differences", 12],
  ["cdcl", "linear-clauses", 5],
  ["cdcl", "integer-system", 12],
  ["cdcl", "differences", 14],
  ["cdcl", "functions", 20],
  ["cdcl", "arrays", 12],
  ["eager", "functions", 6],
  ["simplex", "diet", 100],
  ["branch-and-cut", "knapsack", 12],
  ["branch-and-cut", "set-cover", 20],
  ["intsat", "integer-system", 10],
  ["intsat", "set-cover", 20],
  ["benders", "knapsack", 8],
];

type Counts = Record<string, number>;
const baseline = JSON.parse(readFileSync(BASELINE, "utf8")) as Record<string, Counts>;
const recorded: typeof baseline = {};

function countsOf(engine: string, family: FamilyName, size: number): Counts {
  const answers = Array.from({ length: SEEDS }, (_, seed) =>
    answersOf(textOf(family, size, seed + 1), {}, { engine }),
  ).flat();
  // Giving up early would also lower the counts.
  expect(answers.map(({ reason }) => reason)).toEqual(Array(SEEDS).fill(undefined));
  const total = (name: string) =>
    answers.reduce((sum, { statistics }) => sum + statistics[name], 0);
  return Object.fromEntries(COUNTS.map((name) => [name, total(name)]));
}

test.skipIf(isQuickBuild).each(CASES)(
  "%s does no more work on %s of size %i",
  (engine, family, size) => {
    const key = `${engine} ${family} ${size}`;
    const counts = (recorded[key] = countsOf(engine, family, size));
    expect(Math.max(...Object.values(counts))).toBeGreaterThan(ALLOWANCE);
    if (process.env.RECORD)
      return writeFileSync(BASELINE, `${JSON.stringify(recorded, null, 2)}\n`);
    for (const name of COUNTS)
      expect.soft(counts[name], name).toBeLessThanOrEqual(MARGIN * baseline[key][name] + ALLOWANCE);
  },
);
