// Further solutions of the check shown, each different from all before it.
import { computed, effect, signal } from "@preact/signals";
import type { Alternative } from "#wasm";
import { keepDrawing } from "../drawing/drawings";
import { SolverWorker } from "../solver/SolverWorker";
import { messageOf, notify } from "../ui/notice";
import { modelOf } from "./objectives";
import { chosenObjective, chosenPoint, settledCheck, shownCheck } from "./solving";

const worker = new SolverWorker();

export const alternatives = signal<readonly Alternative[]>([]);
/** Why the last search gave no solution. */
export const deadEnd = signal<Alternative | null>(null);
export const isSeeking = signal(false);
/** 0 is the run's own solution. */
export const chosenSolution = signal(0);

export const shownAlternative = computed(
  () => alternatives.value[chosenSolution.value - 1] ?? null,
);
export const shownModel = computed(
  () =>
    shownAlternative.value?.rows ??
    (shownCheck.value && modelOf(shownCheck.value, chosenObjective.value, chosenPoint.value)),
);

export async function seekAnother(): Promise<void> {
  const of = settledCheck.value;
  if (!of?.check.model) return;
  const earlier = [of.check.model, ...alternatives.value.map(({ rows }) => rows ?? [])];
  isSeeking.value = true;
  try {
    const found = await worker.call("another", [of.problem, of.index, earlier]);
    if (!found) return;
    deadEnd.value = found.rows ? null : found;
    if (found.rows) {
      keepDrawing(found);
      alternatives.value = [...alternatives.value, found];
      chosenSolution.value = alternatives.value.length;
    }
  } catch (error) {
    notify(messageOf(error));
  }
  isSeeking.value = false;
}

export function stopSeeking(): void {
  worker.stop();
  isSeeking.value = false;
}

effect(() => {
  if (!settledCheck.value) return;
  return () => {
    stopSeeking();
    alternatives.value = [];
    deadEnd.value = null;
    chosenSolution.value = 0;
  };
});
