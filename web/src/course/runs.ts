// Checks the choices that a reader has made in the stepper against the rules of a task.
import type { Input, Steering, Steps } from "#wasm";
import { type Solver, surveyOf } from "./asking";
import { stepOf, stepsOfKind } from "./events";
import type { Task } from "./lesson";
import { isSaid, wordsAt } from "./pointers";
import type { Objection } from "./tasks";

/** `goal` lists events in the order in which they must come, or is a kind of step and what one must say. */
async function isReached(solver: Solver, input: Input, run: Steps, goal: string): Promise<boolean> {
  const [, kind, claim] = /^(\w+) +"(.+)"$/.exec(goal) ?? [];
  if (!kind || !claim) {
    const steps = goal.split(/, */).map((event) => stepOf(run, event));
    return steps.every((step, at) => step !== undefined && step > (steps[at - 1] ?? -1));
  }
  for (const step of stepsOfKind(run, kind)) {
    if (isSaid(claim, await wordsAt(solver, input, step))) return true;
  }
  return false;
}

/** Plays the reader's choices on the task's own problem and options. */
export async function checkRun(solver: Solver, task: Task, steering: Steering): Promise<Objection> {
  const input = { ...task.problem, steering };
  const run = await surveyOf(solver, input);
  for (const { keyword, argument, hint } of task.rules) {
    if (keyword === "most") {
      const [limit, kind = ""] = argument.split(/\s+/);
      const count = stepsOfKind(run, kind).length;
      if (!(count <= Number(limit))) return hint.replaceAll("{count}", String(count));
    } else if (!(await isReached(solver, input, run, argument))) return hint;
  }
  return null;
}
