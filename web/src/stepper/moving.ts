// The ways to move along a timeline, other than to a step by its number.
import { signal } from "@preact/signals";
import type { StepKind } from "#wasm";
import type { Replay, Survey } from "./Replay";
import { engineOf } from "./engineOf";

export type Direction = 1 | -1;
export type Landmark = "decision" | "conflict" | "model" | "breakpoint";

const KINDS: Record<Exclude<Landmark, "breakpoint">, readonly StepKind[]> = {
  decision: ["decide", "master", "branch", "arrangementBranch", "guardBranch", "lemmaBranch"],
  conflict: ["conflict", "theoryConflict", "feasibilityCut", "optimalityCut", "drop"],
  model: ["model", "improve"],
};
export const LANDMARKS: readonly Landmark[] = ["decision", "conflict", "model", "breakpoint"];
/** Engines that have words of their own. Those with none at all do not search. */
const WORDS: Partial<Record<string, Partial<Record<Landmark, string>>>> = {
  "branch-and-cut": { decision: "branch", conflict: "drop", model: "incumbent" },
  benders: { decision: "master", conflict: "cut", model: "model" },
  intsat: { decision: "decision", conflict: "conflict", model: "model" },
  simplex: {},
  "fourier-motzkin": {},
};
/** The steps inside the simplex. */
export const SIMPLEX: readonly StepKind[] = ["assertBound", "update", "pivot"];

export const stepsOverPivots = signal(false);
export const isPlaying = signal(false);
export const stepsPerSecond = signal(1);
/** Why the last move went nowhere. */
export const remark = signal<string | null>(null);

function nextWhere(
  { timeline, kinds }: Survey,
  from: number,
  direction: Direction,
  isWanted: (kind: StepKind) => boolean,
): number | undefined {
  const wanted = kinds.map(isWanted);
  for (let step = from + direction; step >= 0 && step < timeline.length; step += direction) {
    if (wanted[timeline[step] ?? 0]) return step;
  }
  return undefined;
}

/** The landmarks that this run's engine has, each with its word for it. */
export function landmarksOf(survey: Survey): Map<Landmark, string> {
  const words = WORDS[engineOf(survey)];
  const had = LANDMARKS.filter((landmark) => !words || landmark in words);
  return new Map(had.map((landmark) => [landmark, words?.[landmark] ?? landmark]));
}

export function nextLandmark(
  survey: Survey,
  landmark: Landmark,
  from: number,
  direction: Direction,
): number | undefined {
  if (landmark !== "breakpoint")
    return nextWhere(survey, from, direction, (kind) => KINDS[landmark].includes(kind));
  return direction > 0
    ? survey.breaks.find((step) => step > from)
    : survey.breaks.findLast((step) => step < from);
}

export function advance(replay: Replay, direction: Direction, over = stepsOverPivots.value): void {
  const [survey, from] = [replay.survey.value, replay.wanted.value];
  const outside =
    over && survey ? nextWhere(survey, from, direction, (kind) => !SIMPLEX.includes(kind)) : null;
  replay.goTo(outside ?? from + direction);
}

/** A move by hand, which ends playing. */
export function byHand(move: () => void): void {
  isPlaying.value = false;
  remark.value = null;
  move();
}

export async function jump(replay: Replay, to: Landmark, direction: Direction): Promise<void> {
  if (to === "breakpoint" && replay.breakpoints.value.length === 0) {
    remark.value = "Right-click a literal to set a breakpoint, or pick one under Playback.";
    return;
  }
  const from = replay.wanted.value;
  const word = (replay.survey.value && landmarksOf(replay.survey.value).get(to)) ?? to;
  // Nothing further on can help a search backwards, so that one stays put.
  const fallback = direction < 0 ? from : undefined;
  await replay.seek((survey) => nextLandmark(survey, to, from, direction) ?? fallback);
  if (replay.wanted.value === from && !replay.isSeeking.value)
    remark.value = `No ${direction > 0 ? "later" : "earlier"} ${word} was found.`;
}

export function isAtEnd({ survey, wanted, lastStep }: Replay): boolean {
  return Boolean(survey.value?.complete) && wanted.value >= lastStep.value;
}

export function togglePlaying(replay: Replay): void {
  remark.value = null;
  if (!isPlaying.value && isAtEnd(replay) && !replay.survey.value?.paused) replay.goTo(0);
  isPlaying.value = !isPlaying.value;
}

/** One beat of playing. It waits for a frame that is on its way, and stops at a breakpoint. */
export function playOn(replay: Replay): void {
  // The timer is cleared only at the next render, so a beat can come after playing has ended.
  if (!isPlaying.value) return;
  if (replay.frame.value?.step !== replay.wanted.value || replay.isOutdated.value) return;
  advance(replay, 1);
  if (isAtEnd(replay) || replay.survey.value?.breaks.includes(replay.wanted.value))
    isPlaying.value = false;
}
