import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { explainFault } from "../solver/faults";
import "../styles/stepper.css";
import { Controls } from "./Controls";
import { Narration } from "./Narration";
import type { Replay } from "./Replay";
import { PANELS } from "./panels";
import type { Panel } from "./panels/panel";
import { currentReplay, startStepping } from "./stepping";
import { toneOf } from "./tones";

function Restart({ message }: { message: string }): JSX.Element {
  return (
    <div class="card restart" role="status">
      <p>{message}</p>
      <button class="button" onClick={() => startStepping()}>
        Start again
      </button>
    </div>
  );
}

export function Stepper({ replay }: { replay: Replay }): JSX.Element {
  const seen = useMemo(() => new Set<Panel>(), [replay]);
  const [frame, survey] = [replay.frame.value, replay.survey.value];
  const failure = replay.failure.value ?? (!frame && survey?.error && explainFault(survey.error));
  if (failure) return <Restart message={`There are no steps to show. ${failure}`} />;
  if (frame && survey) {
    const isNew = (panel: Panel): boolean =>
      !seen.has(panel) &&
      replay.frames().some((other) => panel.hasContent({ frame: other, survey }));
    PANELS.filter(isNew).forEach((panel) => seen.add(panel));
    return (
      <div class={`stepper tone-${toneOf(frame.kind)}`}>
        {currentReplay.value !== replay && (
          <Restart message="The problem has changed. These are the steps of the earlier one." />
        )}
        <Controls replay={replay} survey={survey} shown={frame.step} />
        <Narration frame={frame} />
        <div class="panels">
          {PANELS.map((panel) => seen.has(panel) && <panel.View frame={frame} survey={survey} />)}
        </div>
      </div>
    );
  }
  if (survey?.timeline.length === 0)
    return <Restart message="There are no steps to show. Add (check-sat) to ask for a search." />;
  return (
    <p class="waiting" role="status">
      Recording the steps…
    </p>
  );
}
