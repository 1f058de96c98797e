import { computed, signal } from "@preact/signals";
import type { Progress } from "#wasm";
import { PromptWorker } from "../solver/PromptWorker";
import { messageOf } from "../ui/notice";
import { problem } from "../work/workspace";
import { type Ending, type Run, advance, checksOf, startRun } from "./run";

/** News is gathered and drawn at this pace, however fast it comes. */
const REDRAW_MS = 50;

const worker = new PromptWorker();
let unread: Progress[] = [];
/** What the compact build had found when the whole one started the run again. */
let forerunner: Run | null = null;

export const run = signal<Run | null>(null);
export const isRunning = computed(() => run.value !== null && run.value.ending === null);

/** Which of several checks the user asked to see. Null follows the latest. */
export const chosenCheck = signal<number | null>(null);
export const shownCheck = computed(
  () => (run.value && checksOf(run.value).at(chosenCheck.value ?? -1)) ?? null,
);

/** Which objective, and which Pareto point, of the check shown. Null leaves it to the check. */
export const chosenObjective = signal<number | null>(null);
export const chosenPoint = signal<number | null>(null);

export function chooseCheck(index: number | null): void {
  chosenObjective.value = chosenPoint.value = null;
  chosenCheck.value = index;
}

/** The check shown once its run is over, with what it takes to ask the solver more about it. */
export const settledCheck = computed(() => {
  const [over, check] = [run.value, shownCheck.value];
  if (!over?.ending || !check?.answer) return null;
  return { problem: over.problem, index: over.answered.indexOf(check), check };
});

export async function solve(): Promise<void> {
  clearRun();
  const posed = problem.value;
  const begin = (): void => {
    forerunner = run.value && advance(run.value, unread);
    unread = [];
    run.value = startRun(posed);
  };
  const gather = (progress: Progress): void => {
    if (unread.push(progress) === 1) setTimeout(() => catchUp(), REDRAW_MS);
  };
  begin();
  try {
    const result = await worker.solve(posed, gather, begin);
    if (result)
      catchUp(result.error ? { kind: "fault", fault: result.error } : { kind: "finished" });
  } catch (error) {
    catchUp({ kind: "failure", message: messageOf(error) });
  }
}

export function stop(): void {
  worker.stop();
  catchUp();
  if (run.value && isRunning.value && forerunner && isBehind(run.value, forerunner))
    run.value = forerunner;
  catchUp({ kind: "stopped" });
}

function isBehind(first: Run, second: Run): boolean {
  const lead = first.answered.length - second.answered.length;
  return (lead || first.pending.seconds - second.pending.seconds) < 0;
}

export function clearRun(): void {
  worker.stop();
  unread = [];
  run.value = null;
  chooseCheck(null);
}

function catchUp(ending: Ending | null = null): void {
  if (run.value && isRunning.value) run.value = { ...advance(run.value, unread), ending };
  unread = [];
}
