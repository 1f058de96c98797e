import { batch, computed, signal } from "@preact/signals";
import type { Frame, Input, Places, Span, Steps } from "#wasm";
import type { Range } from "../editor/highlight";
import type { Course } from "../links/exercise";
import type { SolverWorker } from "../solver/SolverWorker";
import { spanConverter } from "../solver/offsets";
import { messageOf } from "../ui/notice";
import type { Problem, Settings } from "../work/problem";

/** Frames are fetched in aligned windows of this many steps. */
const WINDOW = 64;
/** The next window is fetched this many steps ahead. */
const NEAR = 16;
/** A window of a large problem takes several megabytes. */
const CACHED_WINDOWS = 6;
/** A long run is surveyed this far at first, and further whenever the user gets to the end. */
const FIRST_HORIZON = 50_000;
const LONGEST_LOOKAHEAD = 1_000_000;
const LAST_HORIZON = 2 ** 31;
/** A search for a step gives up here, before the timeline strains the memory. */
const LAST_SOUGHT = 2 ** 25;

type Pictures = Pick<Steps, "frames" | "places">;
/** What is known of the whole run. */
export type Survey = Omit<Steps, keyof Pictures>;

export const UNSTEERED: Course = { choices: [], ask: [], askFrom: 0 };

const windowOf = (step: number): number => step - (step % WINDOW);

/** One problem being stepped through. Any step is reached by running the solver again up to it. */
export class Replay {
  readonly survey = signal<Survey | null>(null);
  /** The step asked for. `frame` stays on the one before until this one arrives. */
  readonly wanted = signal(0);
  readonly frame = signal<Frame | null>(null);
  /** Where the atoms and quantities of `frame` stand in the source. */
  readonly places = signal<Places | null>(null);
  readonly failure = signal<string | null>(null);
  /** Change it with `steer`. */
  readonly steering = signal(UNSTEERED);
  /** Atoms, by name. Change them with `toggleBreakpoint`. */
  readonly breakpoints = signal<readonly string[]>([]);
  /** The frame and the survey on show are still those of an earlier steering. */
  readonly isOutdated = signal(false);
  readonly isSeeking = signal(false);
  /** The panels, by name, that a lesson puts first. */
  readonly featured = signal<readonly string[]>([]);
  readonly lastStep = computed(() => Math.max(0, (this.survey.value?.timeline.length ?? 0) - 1));
  readonly toRange: (span: Span) => Range;

  /** By first step. */
  private readonly windows = new Map<number, Pictures>();
  /** The call under way. One that nobody waits for gives way to one that somebody does. */
  private call: { readonly first: number; readonly isAwaited: boolean } | null = null;

  constructor(
    readonly problem: Problem,
    private readonly worker: SolverWorker,
    /** Laid over the teaching preset. */
    readonly options: Settings = problem.options,
  ) {
    this.toRange = spanConverter(problem.text);
  }

  /** All that decides the run. */
  input(): Input {
    const steering = { ...this.steering.peek(), breakpoints: [...this.breakpoints.peek()] };
    return { ...this.problem, options: this.options, steering };
  }

  /** Takes another course. What is on show stays until the new frame and survey arrive together. */
  steer(steering: Course, step = this.wanted.value): void {
    this.windows.clear();
    this.call = null;
    batch(() => {
      this.steering.value = steering;
      this.isOutdated.value = true;
      this.goTo(step);
    });
  }

  toggleBreakpoint(name: string): void {
    const others = this.breakpoints.value.filter((other) => other !== name);
    this.breakpoints.value = this.breakpoints.value.includes(name) ? others : [...others, name];
    this.steer(this.steering.value);
  }

  goTo(step: number): void {
    if (this.isSeeking.value) {
      this.isSeeking.value = false;
      this.call = null;
      this.worker.stop();
    }
    const isEndKnown = this.survey.value?.complete && !this.isOutdated.value;
    const last = isEndKnown ? this.lastStep.value : LAST_HORIZON - WINDOW - 1;
    const wanted = Math.max(0, Math.min(step, last));
    const pictures = this.windows.get(windowOf(wanted));
    const frame = pictures?.frames[wanted % WINDOW];
    batch(() => {
      this.wanted.value = wanted;
      if (!pictures || !frame) return;
      this.frame.value = frame;
      this.places.value = pictures.places.findLast(({ step }) => step <= wanted) ?? null;
    });
    const givesWay = !pictures && !this.call?.isAwaited && this.call?.first !== windowOf(wanted);
    if ((!this.call || givesWay) && !this.failure.value) void this.fetchMissing();
  }

  /**
   * Goes to the step that `find` picks, and surveys ever more of the run until it picks one.
   * Resolves to false if there is none. Any move ends the search.
   */
  async seek(find: (survey: Survey) => number | undefined): Promise<boolean> {
    let survey = this.isOutdated.value ? null : this.survey.value;
    let step = survey ? find(survey) : undefined;
    while (step === undefined && !survey?.complete) {
      const horizon = Math.max(FIRST_HORIZON, 2 * (survey?.timeline.length ?? 0));
      if (horizon > LAST_SOUGHT) break;
      this.isSeeking.value = true;
      survey = await this.fetch(0, 0, horizon, true);
      if (!survey) return true;
      if (!this.isOutdated.value) this.survey.value = survey;
      step = find(survey);
    }
    this.isSeeking.value = false;
    this.goTo(step ?? this.wanted.value);
    return step !== undefined;
  }

  /** Every frame at hand. */
  frames(): Frame[] {
    return [...this.windows.values()].flatMap(({ frames }) => frames);
  }

  /** Null if it failed or was overtaken. */
  private async fetch(
    first: number,
    end: number,
    horizon: number,
    isAwaited: boolean,
  ): Promise<Steps | null> {
    const call = (this.call = { first, isAwaited });
    const steps = await this.worker
      .call("replay", [this.input(), first, end, horizon])
      .catch((error) => {
        this.failure.value = messageOf(error);
        return null;
      });
    if (this.call !== call) return null;
    this.call = null;
    return steps;
  }

  /** The window of the wanted step, or else one that the user is about to walk into. */
  private missingWindow(): number | undefined {
    const step = this.wanted.value;
    const near = [step + NEAR, step - NEAR].filter(
      (other) => other >= 0 && other <= this.lastStep.value,
    );
    return [step, ...near].map(windowOf).find((first) => !this.windows.has(first));
  }

  private async fetchMissing(): Promise<void> {
    const first = this.missingWindow();
    if (first === undefined) return;
    const end = first + WINDOW;
    const isSurveyed =
      !this.isOutdated.value && (this.survey.value?.complete || end <= this.lastStep.value);
    const further = Math.max(FIRST_HORIZON, first + Math.min(first, LONGEST_LOOKAHEAD));
    const horizon = isSurveyed ? end : Math.min(further, LAST_HORIZON);
    const steps = await this.fetch(first, end, horizon, first === windowOf(this.wanted.value));
    if (!steps) return;
    const { frames, places, ...survey } = steps;
    if (this.isOutdated.value && frames.length === 0 && survey.timeline.length > 0) {
      // The run ends before the window. The old picture stays until the last one is here.
      return this.goTo(Math.min(this.wanted.value, survey.timeline.length - 1));
    }
    this.windows.set(first, { frames, places });
    const distance = (other: number): number => Math.abs(other - this.wanted.value);
    const nearestFirst = [...this.windows.keys()].sort((a, b) => distance(a) - distance(b));
    for (const far of nearestFirst.slice(CACHED_WINDOWS)) this.windows.delete(far);
    batch(() => {
      if (!isSurveyed) this.survey.value = survey;
      this.isOutdated.value = false;
      this.goTo(this.wanted.value);
    });
  }
}
