import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { StepKind } from "#wasm";
import { Icon, type IconName } from "../ui/Icon";
import { count } from "../ui/numbers";
import type { Replay, Survey } from "./Replay";
import { toneOf } from "./tones";

const LANDMARKS: readonly StepKind[] = ["conflict", "theoryConflict", "model"];
/** More marks of one kind than this would merge into a line. */
const MOST_LANDMARKS = 40;

function Landmarks({ survey: { timeline, kinds } }: { survey: Survey }): JSX.Element {
  const marks = LANDMARKS.flatMap((kind) => {
    const code = kinds.indexOf(kind);
    const steps: number[] = [];
    for (
      let step = -1;
      steps.length <= MOST_LANDMARKS && (step = timeline.indexOf(code, step + 1)) >= 0;
    ) {
      steps.push(step);
    }
    return steps.length > MOST_LANDMARKS ? [] : steps.map((step) => ({ step, tone: toneOf(kind) }));
  });
  return (
    <div class="landmarks" aria-hidden="true">
      {marks.map(({ step, tone }) => (
        <i
          key={step}
          class={`tone-${tone}`}
          style={{ left: `${(100 * step) / (timeline.length - 1)}%` }}
        />
      ))}
    </div>
  );
}

function useArrowKeys(replay: Replay): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const hasOwnArrows =
        event.target instanceof Element && event.target.closest("input, select, .editor");
      if (!move || hasOwnArrows || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      replay.goTo(replay.wanted.value + move);
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [replay]);
}

export function Controls({
  replay,
  survey,
  shown,
  children,
}: {
  replay: Replay;
  survey: Survey;
  shown: number;
  /** Further controls, after the step number. */
  children?: ComponentChildren;
}): JSX.Element {
  useArrowKeys(replay);
  const landmarks = useMemo(() => <Landmarks survey={survey} />, [survey]);
  const [step, last] = [replay.wanted.value, replay.lastStep.value];
  const atEnd = survey.complete && step >= last;

  const move = (icon: IconName, label: string, to: number, isBlocked: boolean): JSX.Element => (
    <button
      class="button square"
      data-testid={`step-${icon}`}
      aria-label={label}
      title={label}
      aria-disabled={isBlocked}
      onClick={() => replay.goTo(to)}
    >
      <Icon name={icon} />
    </button>
  );

  return (
    <div class="card controls" role="group" aria-label="Move through the steps">
      {move("first", "First step", 0, step === 0)}
      {move("back", "Step back (←)", step - 1, step === 0)}
      {move("next", "Next step (→)", step + 1, atEnd)}
      {move("last", survey.complete ? "Last step" : "Furthest step so far", last, atEnd)}
      <div class="timeline" style={{ "--done": last > 0 ? Math.min(1, step / last) : 0 }}>
        {landmarks}
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={step}
          onInput={(event) => replay.goTo(event.currentTarget.valueAsNumber)}
        />
      </div>
      <span
        class="step-number"
        data-testid="step-number"
        data-step={shown}
        aria-busy={shown !== step}
        style={{ minWidth: `${2 * count(last).length + 8}ch` }}
      >
        Step {count(step)} of {count(last)}
        {!survey.complete && "+"}
      </span>
      {children}
    </div>
  );
}
