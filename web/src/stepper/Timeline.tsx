import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Replay, Survey } from "./Replay";
import { LANDMARKS, type Landmark, byHand, nextLandmark } from "./moving";

/** More marks of one kind than this would merge into a line. */
const MOST_MARKS = 30;

function marksOf(survey: Survey, landmark: Landmark): number[] {
  const steps: number[] = [];
  while (steps.length <= MOST_MARKS) {
    const step = nextLandmark(survey, landmark, steps.at(-1) ?? -1, 1);
    if (step === undefined) return steps;
    steps.push(step);
  }
  return [];
}

function Landmarks({ survey }: { survey: Survey }): JSX.Element {
  const share = (step: number): string => `${(100 * step) / (survey.timeline.length - 1)}%`;
  return (
    <div class="landmarks" aria-hidden="true">
      {LANDMARKS.flatMap((landmark) =>
        marksOf(survey, landmark).map((step) => (
          <i key={landmark + step} class={`mark-${landmark}`} style={{ left: share(step) }} />
        )),
      )}
    </div>
  );
}

export function Timeline({ replay, survey }: { replay: Replay; survey: Survey }): JSX.Element {
  const landmarks = useMemo(() => <Landmarks survey={survey} />, [survey]);
  const [step, last] = [replay.wanted.value, replay.lastStep.value];
  return (
    <div class="timeline">
      <div class="track" style={{ "--done": last > 0 ? Math.min(1, step / last) : 0 }} />
      {landmarks}
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onInput={({ currentTarget }) => byHand(() => replay.goTo(currentTarget.valueAsNumber))}
      />
    </div>
  );
}
