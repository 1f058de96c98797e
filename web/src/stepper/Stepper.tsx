import type { JSX } from "preact";
import { explainFault } from "../solver/faults";
import "./stepper.css";
import "./controls.css";
import "./grid.css";
import "./phone.css";
import { Controls } from "./Controls";
import { Grid } from "./Grid";
import { Narration } from "./Narration";
import { Drive, DriveButtons } from "./drive/Drive";
import { veiled } from "./drive/questions";
import { withInspected } from "./inspecting";
import type { Replay } from "./Replay";
import { usePointing } from "./pointing";
import { useProjector } from "./projector";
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

function Contents({ replay }: { replay: Replay }): JSX.Element {
  const [frame, survey] = [replay.frame.value && veiled(replay.frame.value), replay.survey.value];
  const failure = replay.failure.value ?? (!frame && survey?.error && explainFault(survey.error));
  const isEmpty = !frame && survey?.timeline.length === 0;
  useProjector(!failure && !isEmpty);
  if (failure) return <Restart message={`There are no steps to show. ${failure}`} />;
  if (frame && survey) {
    return (
      <div class="stepper" data-tone={toneOf(frame.kind)}>
        {currentReplay.value !== replay && (
          <Restart message="The problem has changed. These are the steps of the earlier one." />
        )}
        {replay.options !== replay.problem.options && (
          <p class="note">
            These are the steps of the solve, which does not use the teaching preset.
          </p>
        )}
        <Controls replay={replay} survey={survey} shown={frame.step}>
          <DriveButtons replay={replay} frame={frame} survey={survey} />
        </Controls>
        <Narration frame={frame} />
        <Drive replay={replay} frame={frame} survey={survey} />
        <Grid replay={replay} frame={withInspected(replay, frame)} survey={survey} />
      </div>
    );
  }
  if (isEmpty)
    return <Restart message="There are no steps to show. Add (check-sat) to ask for a search." />;
  return (
    <p class="waiting" role="status">
      Recording the steps…
    </p>
  );
}

export function Stepper({ replay }: { replay: Replay }): JSX.Element {
  return (
    <div class="stepper-room" ref={usePointing(replay)}>
      <Contents replay={replay} />
    </div>
  );
}
