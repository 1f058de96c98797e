import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Icon, type IconName } from "../ui/Icon";
import { count } from "../ui/numbers";
import { Playback } from "./Playback";
import type { Replay, Survey } from "./Replay";
import { Timeline } from "./Timeline";
import { Derivation } from "./export/Derivation";
import { useKeys } from "./keys";
import * as moving from "./moving";
import { type Landmark, advance, byHand, isPlaying, jump, landmarksOf } from "./moving";
import { isPresenting, togglePresenting } from "./projector";

interface MoveProps {
  name: string;
  icon: IconName;
  label: string;
  isBlocked?: boolean;
  move: () => void;
}

function Move({ name, icon, label, isBlocked, move }: MoveProps): JSX.Element {
  return (
    <button
      class="button square"
      data-testid={`step-${name}`}
      aria-label={label}
      title={label}
      aria-disabled={isBlocked}
      onClick={() => byHand(move)}
    >
      <Icon name={icon} />
    </button>
  );
}

function Play({ replay }: { replay: Replay }): JSX.Element {
  const [isOn, speed] = [isPlaying.value, moving.stepsPerSecond.value];
  useEffect(() => () => byHand(() => undefined), [replay]);
  useEffect(() => {
    if (!isOn) return;
    const timer = setInterval(() => moving.playOn(replay), 1000 / speed);
    return () => clearInterval(timer);
  }, [replay, isOn, speed]);
  const label = isOn ? "Pause (Space)" : "Play (Space)";
  return (
    <button
      class="button square"
      data-testid="step-play"
      aria-label={label}
      title={label}
      onClick={() => moving.togglePlaying(replay)}
    >
      <Icon name={isOn ? "pause" : "play"} />
    </button>
  );
}

function Present(): JSX.Element {
  const isOn = isPresenting.value;
  return (
    <button
      class="button square present"
      aria-label="Present"
      aria-pressed={isOn}
      title={
        isOn ? "Back to the whole page (P or Esc)" : "Present: only the steps, in large type (P)"
      }
      onClick={togglePresenting}
    >
      <Icon name="screen" />
    </button>
  );
}

function Jumps({ replay, survey }: { replay: Replay; survey: Survey }): JSX.Element | null {
  const [wanted, setLandmark] = useState<Landmark>("conflict");
  const words = useMemo(() => landmarksOf(survey), [survey]);
  const landmark = words.has(wanted) ? wanted : "conflict";
  const word = words.get(landmark);
  if (!word) return null;
  const key = landmark.charAt(0).toUpperCase();
  return (
    <div class="joined">
      <Move
        name="earlier"
        icon="earlier"
        label={`Previous ${word} (Shift+${key})`}
        move={() => void jump(replay, landmark, -1)}
      />
      <select
        class="button"
        aria-label="What to jump to"
        value={landmark}
        onChange={({ currentTarget }) => setLandmark(currentTarget.value as Landmark)}
      >
        {[...words].map(([name, said]) => (
          <option key={name} value={name}>
            {said}
          </option>
        ))}
      </select>
      <Move
        name="later"
        icon="later"
        label={`Next ${word} (${key})`}
        move={() => void jump(replay, landmark, 1)}
      />
    </div>
  );
}

interface Props {
  replay: Replay;
  survey: Survey;
  shown: number;
  /** Further controls, after the step number. */
  children?: ComponentChildren;
}

export function Controls({ replay, survey, shown, children }: Props): JSX.Element {
  useKeys(replay);
  const [step, last] = [replay.wanted.value, replay.lastStep.value];
  const button = (
    icon: IconName,
    label: string,
    isBlocked: boolean,
    move: () => void,
  ): JSX.Element => <Move name={icon} {...{ icon, label, isBlocked, move }} />;
  const jumps = useMemo(() => <Jumps replay={replay} survey={survey} />, [replay, survey]);
  const menus = useMemo(
    () => (
      <div class="menus">
        <Playback replay={replay} />
        <Derivation replay={replay} />
        <Present />
      </div>
    ),
    [replay],
  );
  const atEnd = moving.isAtEnd(replay);
  const lastLabel = survey.complete ? "Last step (End)" : "Furthest step so far (End)";
  return (
    <div class="card controls" role="group" aria-label="Move through the steps">
      <div class="joined">
        {button("first", "First step (Home)", step === 0, () => replay.goTo(0))}
        {button("back", "Step back (←)", step === 0, () => advance(replay, -1))}
        <Play replay={replay} />
        {button("next", "Next step (→)", atEnd, () => advance(replay, 1))}
        {button("last", lastLabel, atEnd, () => replay.goTo(last))}
      </div>
      {jumps}
      <div class="progress">
        <Timeline replay={replay} survey={survey} />
        <span
          class="step-number"
          data-testid="step-number"
          data-step={shown}
          aria-busy={shown !== step || replay.isSeeking.value}
          style={{ minWidth: `${2 * count(last).length + 7}ch` }}
        >
          Step {count(step)} of {count(last)}
          {!survey.complete && "+"}
        </span>
      </div>
      {children}
      {menus}
      <p class="remark" role="status">
        {replay.isSeeking.value ? "Looking further on. Any move stops that." : moving.remark.value}
      </p>
    </div>
  );
}
