// Plays every lesson to its end on the real solver.
import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Solver } from "../../web/src/course/asking";
import { type Task, readContents, readLesson } from "../../web/src/course/lesson";
import { follow, isSaid } from "../../web/src/course/pointers";
import { checkRun } from "../../web/src/course/runs";
import { checkNumbers, checkText } from "../../web/src/course/tasks";
import { ATTEMPTS, type Attempt } from "./attempts";
import * as wasm from "./module";

const solver = (async (method, args, onProgress) =>
  (wasm[method] as (...all: unknown[]) => unknown)(...args, onProgress)) as Solver;

const read = (name: string) => readFileSync(`static/lessons/${name}.md`, "utf8");
const entries = readContents(read("index"));

function tried(task: Task, attempt: Attempt) {
  if (typeof attempt === "function") return checkText(solver, task, attempt(task.problem.text));
  if (task.kind === "numbers") return checkNumbers(solver, task, attempt);
  const choices = attempt.filter((choice) => choice !== "finish");
  const ask = attempt.includes("finish") ? [] : (task.asks as wasm.ChoiceKind[]);
  expect(wasm.replay({ ...task.problem, steering: { choices } }, 0, 0, 1000).stale).toBeNull();
  return checkRun(solver, task, { choices, ask });
}

async function untrueClaims(markdown: string) {
  const untrue = [];
  for (const pointer of readLesson("any", markdown).pointers.values()) {
    const { says } = await follow(solver, pointer);
    for (const claim of pointer.claims) if (!isSaid(claim, says)) untrue.push({ claim, says });
  }
  return untrue;
}

test("the index lists every lesson", () => {
  const files = ["index", ...entries.map(({ id }) => id)].map((id) => `${id}.md`);
  expect(files.sort()).toEqual(readdirSync("static/lessons").sort());
});

describe.each(entries)("$id", ({ id, title }) => {
  const lesson = readLesson(id, read(id));
  const [task] = lesson.tasks.values();

  test("the solver says what the lesson claims", async () => {
    expect(lesson.title).toBe(title);
    expect(lesson.pointers.size).toBeGreaterThan(0);
    expect(await untrueClaims(read(id))).toEqual([]);
  });

  test("the task takes right answers, and gives wrong ones their hint", async () => {
    const untouched = { edit: (text: string) => text, numbers: [], steer: ["finish"] };
    expect(await tried(task, untouched[task.kind])).not.toBeNull();
    for (const attempt of ATTEMPTS[id].right) expect(await tried(task, attempt)).toBeNull();
    for (const [attempt, hint] of ATTEMPTS[id].wrong)
      expect(await tried(task, attempt).catch(String)).toContain(hint);
  });
});

describe("the lesson in the manual", () => {
  const [, sample] = readFileSync("docs/teaching.md", "utf8").split(/````(?:markdown)?/);

  test("works", async () => {
    const [task] = readLesson("sample", sample).tasks.values();
    expect(await untrueClaims(sample)).toEqual([]);
    expect(await tried(task, ["3"])).toBeNull();
    expect(await tried(task, ["4"])).toBe("No solution has `y = 4`.");
  });

  test("is found out if its problem changes", async () => {
    for (const limit of ["60", "6/5"])
      expect(await untrueClaims(sample.replace("<= 6", `<= ${limit}`))).toHaveLength(1);
  });

  test.each([
    ["step:pivot", "step:pivot:2", "no event “pivot:2”"],
    ["step:pivot", "step:pirouette", "no kind of step"],
    [/ "x replaces.*?"/, "", "must quote"],
    ["```problem", "```", "needs a problem"],
    ["unsat:", "reach:", "must start with one of"],
    [/ {2}No solution.*\n/, "", "needs a hint"],
  ])("tells its author about a slip in %s", async (old, slip, message) => {
    await expect(untrueClaims(sample.replace(old, slip))).rejects.toThrow(message);
  });
});
