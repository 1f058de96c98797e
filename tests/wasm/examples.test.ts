import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import type { Answer, Input, StepKind } from "#wasm";
import { FIRST_EXAMPLE } from "../../web/src/work/bundled";
import { EXAMPLES } from "../../web/src/work/examples";
import { FORMAT_TITLES } from "../../web/src/work/formats";
import {
  another,
  answersOf,
  clash,
  exampleFiles,
  exampleText,
  milp,
  replay,
  solve,
} from "./module";

/** A kind of step that must occur, or with a number, occur that often. */
type Seen = StepKind | [StepKind, number];

/**
 * By the id in links, which must never go: the answer as other solvers give it, and the steps that
 * the gallery's line promises.
 */
const EXPECTED: Record<string, [answer: string, ...steps: Seen[]]> = {
  "two-cases": ["sat 5", ["model", 3]],
  "clashing-plans": ["unsat"],
  assignment: ["sat 12"],
  "plant-design": ["sat 3700/17", "decide"],
  "strip-packing": ["sat 215", "tighten"],
  "job-shop": ["sat 320", "tighten"],
  pigeons: ["unsat", "decide", "unitPropagate", "learn", "backjump"],
  guards: ["sat 7", "core"],
  committee: ["sat 13"],
  "two-lemmas": ["unsat", ["theoryConflict", 2], ["conflict", 0]],
  "three-talks": ["unsat", "theoryConflict"],
  dinner: ["sat 4", "shortestPath", "theoryConflict"],
  "whole-numbers": ["sat 40", ["split", 1], ["cut", 1]],
  congruence: ["unsat", "merge", "theoryConflict"],
  eager: ["sat", "removeFunctions", "encode"],
  "read-over-write": ["unsat", "readOverWrite"],
  extensionality: ["unsat", "extensionality"],
  "two-theories": ["unsat", "share"],
  "non-convex": ["unsat", "decide", "share"],
  monotone: ["sat 11", "instantiate"],
  "never-reached": ["sat limit 16/5"],
  wishes: ["sat 5", ["core", 3]],
  "trade-off": ["sat 15 points"],
  brewery: ["sat 800", "pivot"],
  "two-phase": ["sat 17/5", "phaseOne", "phaseTwo"],
  cycling: ["sat -1/20", ["cycle", 1]],
  "klee-minty": ["sat 125", ["pivot", 7]],
  feed: ["sat 1395/32"],
  "no-plan": ["unsat"],
  shadows: ["sat 11", "eliminate"],
  bakery: ["sat 1700", ["branch", 1], ["improve", 2]],
  gomory: ["sat 3", "learnCut", ["branch", 0]],
  lorries: ["sat 53", "branch"],
  linearise: ["sat 42"],
  depots: ["sat 41", ["subproblem", 3], ["feasibilityCut", 1], ["optimalityCut", 2]],
  narrowing: ["sat", "refine", "conflict", "cut"],
  counting: ["unsat", "cut"],
  "modulo-functions": ["sat 1", "instantiate"],
  diagonal: ["unsat", "tablePropagate", "propagate", ["branch", 0]],
  portfolio: ["sat 2583/20", "tablePropagate"],
  "how-to": ["sat 24002", "tablePropagate"],
  "test-data": ["sat", "tablePropagate"],
  birds: ["sat 6", ["improve", 4]],
};
const STEPS = 1000;

function inputOf(wanted: string): Required<Pick<Input, "text" | "options" | "attachments">> {
  const { file = "", options = {}, attachments } = EXAMPLES.find(({ id }) => id === wanted) ?? {};
  return { text: exampleText(file), options, attachments: exampleFiles(attachments) };
}

function answerOf(id: string): Answer | undefined {
  const { text, attachments, options } = inputOf(id);
  return answersOf(text, attachments, options).at(-1);
}

function summary({ status, objectives, front }: Answer): string {
  if (front?.complete) return `${status} ${front.points.length} points`;
  const values = objectives.map(({ status, value }) =>
    status === "optimal" ? value : `${status} ${value}`,
  );
  return [status, ...values].join(" ");
}

function kindsOf(id: string) {
  const { timeline, kinds } = replay(inputOf(id), 0, 0, STEPS);
  return Array.from(timeline, (kind) => kinds[kind]);
}

test("every example has an answer here, every file is used, and every format is shown", () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(Object.keys(EXPECTED).sort());
  const files = EXAMPLES.flatMap(({ file, attachments = [] }) => [file, ...attachments]);
  expect(files.sort()).toEqual(readdirSync("static/examples").sort());
  expect(files).toContain(FIRST_EXAMPLE.file);
  expect(files.map((file) => file.split(".")[1])).toEqual(
    expect.arrayContaining(Object.keys(FORMAT_TITLES)),
  );
});

test.each(Object.entries(EXPECTED))(
  "%s has its answer and its steps",
  (id, [expected, ...steps]) => {
    const answer = answerOf(id);
    expect(answer && summary(answer)).toBe(expected);
    const kinds = kindsOf(id);
    for (const seen of steps) {
      if (typeof seen === "string") expect(kinds).toContain(seen);
      else expect([seen[0], kinds.filter((kind) => kind === seen[0]).length]).toEqual(seen);
    }
  },
);

test("the cycle has six pivots, and phase 2 drops a redundant row", () => {
  const kinds = kindsOf("cycling");
  expect(kinds.slice(0, kinds.indexOf("cycle")).filter((kind) => kind === "pivot")).toHaveLength(6);
  const frame = replay(inputOf("two-phase"), 0, 64, 64).frames.find(
    ({ kind }) => kind === "phaseTwo",
  );
  expect(frame?.narration.map(({ text }) => text).join("")).toContain("redundant");
});

test("what is promised outside the stepper is there", () => {
  expect(answerOf("feed")?.evidence).toMatchObject({
    duals: { energy: "25/32", protein: "51/32", fibre: "9/32" },
  });
  expect(answerOf("no-plan")?.evidence?.kind).toBe("infeasible");
  expect(clash(inputOf("clashing-plans"), 0, 60)?.minimal).toBe(true);
  expect(milp(inputOf("linearise")).view?.integerCount).toBeGreaterThan(0);
  const best = Object.entries(answerOf("assignment")?.model ?? {});
  expect(another(inputOf("assignment"), 0, [best]).kind).toBe("equally-good");
});

test.each(["two-cases", "birds"])("Solve finds ever better models of %s", (id) => {
  let models = 0;
  solve(inputOf(id), ({ news }) => (models += Number(news.kind === "better")));
  expect(models).toBeGreaterThan(1);
});
