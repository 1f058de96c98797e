import { learn } from "../course/learning";
import type { Arrival, Drill } from "../links/link";
import { SolverWorker } from "../solver/SolverWorker";
import type { Problem } from "../work/problem";
import { opened, setAddress } from "../work/workspace";
import { makeExercise } from "./drills";
import { practice } from "./practice";

/** A fresh seed is short enough to write on a board. */
const FRESH_SEEDS = 100_000;

const worker = new SolverWorker();

/** Throws an error that is fit to show. */
export async function startPractice(
  { practice: drill, seed: wanted }: Drill,
  show: (problem: Problem, arrival: Arrival) => boolean,
): Promise<void> {
  const seed = wanted ?? Math.floor(Math.random() * FRESH_SEEDS);
  const before = opened.value;
  const made = await makeExercise(drill, seed, (...args) => worker.call("replay", args));
  if (!made || opened.value !== before) return;
  const { problem, exercise, step, size } = made;
  if (!show(problem, { run: false, step, exercise })) return;
  learn(null);
  practice.value = { drill, seed, problem, size };
  setAddress(`practice=${drill}&seed=${seed}`);
}
