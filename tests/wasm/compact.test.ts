import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import type { Answer, Input } from "#wasm";
import { generate } from "../../web/src/generators";
import { EXAMPLES } from "../../web/src/work/examples";
import { answersOf, exampleFiles, exampleText } from "./module";

const module = new WebAssembly.Module(readFileSync("wasm/pkg/farkas_compact_bg.wasm"));
/** `--quick` puts the whole module in both places. */
const isCompact = !WebAssembly.Module.exports(module).some(({ name }) => name === "replay");

/** Null if it gives up. An instance is of no use after that, so each run has its own. */
async function compactAnswers(input: Input) {
  vi.resetModules();
  const { initSync, solve } = await import("../../wasm/pkg/farkas_compact.js");
  initSync({ module });
  const answers: Answer[] = [];
  try {
    solve(input, ({ news }) => news.kind === "answer" && answers.push(news.answer as Answer));
    return answers;
  } catch {
    return null;
  }
}

test.each(EXAMPLES)(
  "$id has the same answer in both builds, if the compact one takes it",
  async (example) => {
    const { options = {} } = example;
    const [text, attachments] = [exampleText(example.file), exampleFiles(example.attachments)];
    const isRare =
      ["benders", "eager", "fourier-motzkin"].includes(options.engine ?? "") ||
      /^table |axiom\(|\(forall/m.test(text) ||
      (options.engine === "branch-and-cut" && /^function /m.test(text));
    const answers = await compactAnswers({ text, options, attachments });
    if (answers || !isRare) expect(answers).toEqual(answersOf(text, attachments, options));
  },
);

test.each(["job-shop", "strip-packing", "knapsack", "random-system"])(
  "both builds make the same long search on %s",
  async (family) => {
    const { text } = generate(family);
    expect(await compactAnswers({ text })).toEqual(answersOf(text));
  },
);

test.runIf(isCompact)("the compact build gives up a proof, and does not leave it out", async () => {
  const text = "(declare-const p Bool)(assert (and p (not p)))(check-sat)";
  expect(await compactAnswers({ text })).toMatchObject([{ status: "unsat" }]);
  expect(await compactAnswers({ text, options: { proof: "on" } })).toBeNull();
});
