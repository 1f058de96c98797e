import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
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

let binary: string;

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
    ({ executable, profile }) => executable && !profile.test,
  ).executable;
}, 20 * MINUTES);

test.each(EXAMPLES)(
  "$id takes the same steps natively and in wasm",
  async ({ file, options: own, attachments: names }) => {
    for (const options of [{ ...own }, { ...own, ...FAST }]) {
      const flags = Object.entries(options).flatMap((option) => ["--set", option.join("=")]);
      const native = await jsonLines(binary, [
        "trace",
        "--json",
        `--steps=${STEPS}`,
        ...flags,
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
  async ({ file, attachments }) => {
    expect(answersOf(exampleText(file), exampleFiles(attachments))).toEqual(
      await jsonLines(binary, ["--json", examplePath(file)]),
    );
  },
);
