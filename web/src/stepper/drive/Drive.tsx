// The learner's hand in the stepper: the buttons among the controls, and the cards that they open.
import type { JSX } from "preact";
import { TOPICS, keysOf } from "../../links/exercise";
import { Popover } from "../../ui/Popover";
import { Choosing } from "./Choosing";
import { Compare } from "./Compare";
import { Predicting } from "./Predicting";
import { askFor, kindsAt } from "./steering";
import "./drive.css";
import type { DriveProps } from "./parts";
import { predict, topics } from "./questions";

function ClauseButtons({ replay, frame }: DriveProps): JSX.Element {
  const isPredicting = topics.value.length > 0;
  return (
    <>
      <button
        class="button"
        aria-pressed={isPredicting}
        title="Say what each conflict will teach before you see it"
        onClick={() => predict(isPredicting ? [] : keysOf(TOPICS), frame.step)}
      >
        Predict
      </button>
      <Popover
        label={
          <span>
            Compare<span class="drive-wide"> ideas</span>
          </span>
        }
        align="end"
      >
        {() => <Compare replay={replay} />}
      </Popover>
    </>
  );
}

export function DriveButtons(props: DriveProps): JSX.Element | null {
  const { replay, frame } = props;
  // Benders decomposition leaves nothing to choose or to predict.
  if (frame.benders) return null;
  const isChoosing = replay.steering.value.ask.length > 0;
  return (
    <div class="drive-buttons">
      <button
        class="button"
        aria-pressed={isChoosing}
        title={`Take the next ${frame.branching ? "nodes, branches and cuts" : "decisions and pivots"} yourself`}
        onClick={() => askFor(replay, frame, isChoosing ? [] : kindsAt(frame))}
      >
        I choose
      </button>
      {/* The tableau method, branch-and-cut and IntSat have no clauses to predict, and none of these ideas to switch. */}
      {!frame.forms && !frame.simplex && !frame.branching && !frame.intsat && (
        <ClauseButtons {...props} />
      )}
    </div>
  );
}

export function Drive(props: DriveProps): JSX.Element {
  const { ask, choices } = props.replay.steering.value;
  return (
    <>
      {ask.length + choices.length > 0 && <Choosing {...props} />}
      {topics.value.length > 0 && <Predicting {...props} />}
    </>
  );
}
