import { batch, computed, signal } from "@preact/signals";
import type { Frame, Span, Steering, Steps } from "#wasm";
import type { Range } from "../editor/highlight";
import type { SolverWorker } from "../solver/SolverWorker";
import { spanConverter } from "../solver/offsets";
import { messageOf } from "../ui/notice";
import type { Problem } from "../work/problem";

/** Frames are fetched in aligned windows of this many steps. */
const WINDOW = 64;
const CACHED_WINDOWS = 24;
/** A long run is surveyed this far at first, and twice as far whenever the user gets to the end. */
const FIRST_HORIZON = 50_000;
const LAST_HORIZON = 2 ** 31;

/** What is known of the whole run. */
export type Survey = Omit<Steps, "frames">;

export const UNSTEERED: Steering = { choices: [], ask: [], askFrom: 0 };

/** One problem being stepped through. Any step is reached by running the solver again up to it. */
export class Replay {
  readonly survey = signal<Survey | null>(null);
  /** The step asked for. `frame` stays on the one before until this one arrives. */
  readonly wanted = signal(0);
  readonly frame = signal<Frame | null>(null);
  readonly failure = signal<string | null>(null);
  /** Change it with `steer`. */
  readonly steering = signal(UNSTEERED);
  /** The frame and the survey on show are still those of an earlier steering. */
  readonly isOutdated = signal(false);
  readonly lastStep = computed(() => Math.max(0, (this.survey.value?.timeline.length ?? 0) - 1));
  readonly toRange: (span: Span) => Range;

  /** By first step, oldest first. */
  private readonly windows = new Map<number, Frame[]>();
  private isFetching = false;

  constructor(
    readonly problem: Problem,
    private readonly worker: SolverWorker,
  ) {
    this.toRange = spanConverter(problem.text);
  }

  /** Takes another course. What is on show stays until the new frame and survey arrive together. */
  steer(steering: Steering, step = this.wanted.value): void {
    this.windows.clear();
    this.isFetching = false;
    batch(() => {
      // A copy, whose identity tells the replies to this call from earlier ones.
      this.steering.value = { ...steering };
      this.isOutdated.value = true;
      this.goTo(step);
    });
  }

  goTo(step: number): void {
    const isEndKnown = this.survey.value?.complete && !this.isOutdated.value;
    const last = isEndKnown ? this.lastStep.value : LAST_HORIZON - WINDOW - 1;
    batch(() => {
      this.wanted.value = Math.max(0, Math.min(step, last));
      this.frame.value = this.cached(this.wanted.value) ?? this.frame.value;
    });
    if (!this.isFetching && !this.failure.value) void this.fetchMissing();
  }

  /** Every frame at hand. */
  frames(): Frame[] {
    return [...this.windows.values()].flat();
  }

  private cached(step: number): Frame | undefined {
    return this.windows.get(step - (step % WINDOW))?.[step % WINDOW];
  }

  /** The window of the wanted step, or else one that the user is about to walk into. */
  private missingWindow(): number | undefined {
    const step = this.wanted.value;
    const near = [step + WINDOW / 2, step - WINDOW / 2].filter(
      (other) => other >= 0 && other <= this.lastStep.value,
    );
    return [step, ...near]
      .map((other) => other - (other % WINDOW))
      .find((first) => !this.windows.has(first));
  }

  private async fetchMissing(): Promise<void> {
    const first = this.missingWindow();
    if (first === undefined) return;
    const isSurveyed =
      !this.isOutdated.value &&
      (this.survey.value?.complete || first + WINDOW <= this.lastStep.value);
    const horizon = isSurveyed
      ? first + WINDOW
      : Math.min(Math.max(FIRST_HORIZON, 2 * first), LAST_HORIZON);
    this.isFetching = true;
    const steering = this.steering.value;
    const steps = await this.worker
      .call("replay", [{ ...this.problem, steering }, first, first + WINDOW, horizon])
      .catch((error) => {
        this.failure.value = messageOf(error);
      });
    if (steering !== this.steering.value) return;
    this.isFetching = false;
    if (!steps) return;
    const { frames, ...survey } = steps;
    this.windows.set(first, frames);
    if (this.windows.size > CACHED_WINDOWS)
      this.windows.delete(this.windows.keys().next().value ?? first);
    if (this.isOutdated.value && frames.length === 0 && survey.timeline.length > 0) {
      // The run ends before the window. The old picture stays until the last one is here.
      this.windows.delete(first);
      return this.goTo(Math.min(this.wanted.value, survey.timeline.length - 1));
    }
    batch(() => {
      if (!isSurveyed) this.survey.value = survey;
      this.isOutdated.value = false;
      this.goTo(this.wanted.value);
    });
  }
}
