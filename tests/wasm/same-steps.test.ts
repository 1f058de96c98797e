import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { EXAMPLES } from "../../web/src/work/examples";
import { answersOf, examplePath, exampleText, replay } from "./module";

const MINUTES = 60_000;
/** Under the teaching preset the large examples take millions of steps. */
const LARGE = ["strip-packing", "job-shop"];
const FAST = {
  decisions: "activity",
  restarts: "luby",
  forgetting: "on",
  rewriting: "on",
  seed: "7",
};

let binary: string;

function jsonLines(command: string, args: string[]) {
  const printed = execFileSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: "pipe",
  });
  return printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

beforeAll(() => {
  // The Rust tests build the same binary, so this seldom has anything to do.
  const command = ["test", "--package", "farkas", "--no-run", "--message-format=json"];
  binary = jsonLines("cargo", command).find(
    ({ executable, profile }) => executable && !profile.test,
  ).executable;
}, 20 * MINUTES);

const small = EXAMPLES.filter(({ id }) => !LARGE.includes(id));

test.each(small)("$id takes the same steps natively and in wasm", ({ file, options: own }) => {
  for (const options of [{ ...own }, { ...own, ...FAST }]) {
    const flags = Object.entries(options).flatMap((option) => ["--set", option.join("=")]);
    const native = jsonLines(binary, ["trace", "--json", ...flags, examplePath(file)]);
    const { frames, complete } = replay({ text: exampleText(file), options }, 0, 10_000, 10_000);
    expect(complete).toBe(true);
    expect(frames.length).toBeGreaterThan(1);
    expect(frames).toEqual(native);
  }
});

// Equal counts of conflicts, propagations and pivots over a long search leave no room for a detour.
test.each(EXAMPLES)(
  "$id gives the same answer and statistics natively and in wasm",
  { timeout: 2 * MINUTES },
  ({ file }) => {
    expect(answersOf(exampleText(file))).toEqual(jsonLines(binary, ["--json", examplePath(file)]));
  },
);
