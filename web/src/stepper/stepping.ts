import { computed, effect, signal } from "@preact/signals";
import { stepHighlight } from "../editor/highlight";
import type { Course } from "../links/exercise";
import { SolverWorker } from "../solver/SolverWorker";
import type { Problem, Settings } from "../work/problem";
import { problem } from "../work/workspace";
import { Replay, UNSTEERED } from "./Replay";
import { toneOf } from "./tones";

const worker = new SolverWorker();

/** Null while the stepper is closed. */
export const replay = signal<Replay | null>(null);

/** The replay, as long as it is of the text and options on the page. */
export const currentReplay = computed(() =>
  replay.value?.problem === problem.value ? replay.value : null,
);

export function startStepping(step = 0, steering: Course = UNSTEERED): void {
  replay.value = new Replay(problem.value, worker);
  replay.value.steer(steering, step);
}

/** Opens the stepper on a run that has options of its own. The caller picks the step. */
export function openReplay(of: Problem, options: Settings): Replay {
  return (replay.value = new Replay(of, worker, options));
}

export function stopStepping(): void {
  worker.stop();
  replay.value = null;
}

effect(() => {
  const current = currentReplay.value;
  const frame = current?.frame.value;
  stepHighlight.value = frame
    ? { tone: toneOf(frame.kind), ranges: frame.spans.map(current.toRange) }
    : null;
});
