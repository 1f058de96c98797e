import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Diagnostic } from "#wasm";
import { titleOf } from "../app/Method";
import { findings } from "../solver/diagnose";
import { Exact } from "../ui/Exact";
import { Icon } from "../ui/Icon";
import { Prose } from "../ui/Prose";
import { problem } from "../work/workspace";
import { Details } from "./Details";
import { Mistakes } from "./Mistakes";
import { ObjectiveList } from "./ObjectiveList";
import { Checks } from "./ProofView";
import { alternatives, chosenSolution, deadEnd, shownAlternative } from "./alternatives";
import { chooserOf } from "./chooser";
import { pointOf } from "./objectives";
import { type Run, checksOf } from "./run";
import { chooseCheck, chosenCheck, chosenObjective, chosenPoint, run, shownCheck } from "./solving";
import { verdictOf, verdictOfAlternative } from "./verdict";

/** A longer value is set in smaller type. */
const LONG_VALUE = 12;

/** A run stops at its first fault. The reading of the same text knows the others. */
function faultsWith(first: Diagnostic, of: Run): Diagnostic[] {
  const all = findings.value?.problem === of.problem ? findings.value.errors : [];
  return all.some(({ span }) => span.start === first.span.start) ? all : [first, ...all];
}

interface PickerProps {
  of: "Check" | "Solution" | "Point";
  index: number;
  total: number;
  choose: (index: number) => void;
}

function Picker({ of, index, total, choose }: PickerProps): JSX.Element {
  const move = (icon: "back" | "next", label: string, to: number): JSX.Element => (
    <button
      class="button quiet"
      aria-label={`${label} ${of.toLowerCase()}`}
      onClick={() => choose((to + total) % total)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <span class="check-picker note">
      {move("back", "Previous", index - 1)}
      {of} {index + 1} of {total}
      {move("next", "Next", index + 1)}
    </span>
  );
}

function Result({ of }: { of: Run }): JSX.Element {
  const check = shownCheck.value;
  const other = shownAlternative.value;
  const first = verdictOf(check, of.ending, other ? 0 : chosenObjective.value);
  const { status, headline, value, explanation } = other
    ? verdictOfAlternative(other, first)
    : first;
  const answer = other?.answer ?? check?.answer;
  const total = checksOf(of).length;
  const index = check ? checksOf(of).indexOf(check) : 0;
  const chooser = useMemo(() => chooserOf(of.problem, index), [of.problem, index]);
  // Models that arrive during a run are checked before they are sent.
  const isChecked = answer ? answer.checked.model : Boolean(check?.model);
  return (
    <section class="answer" aria-label="Answer" data-testid="answer" data-status={status}>
      <header>
        <h2>{status === "running" ? "Searching" : "Answer"}</h2>
        {of.problem !== problem.value && <span class="note stale">The problem has changed</span>}
        {total > 1 && of.ending && (
          <Picker
            of="Check"
            index={chosenCheck.value ?? total - 1}
            total={total}
            choose={chooseCheck}
          />
        )}
        {check && check.front.length > 1 && (
          <Picker
            of="Point"
            index={pointOf(check, chosenPoint.value)}
            total={check.front.length}
            choose={(index) => (chosenPoint.value = index)}
          />
        )}
        {alternatives.value.length > 0 && (
          <Picker
            of="Solution"
            index={chosenSolution.value}
            total={alternatives.value.length + 1}
            choose={(index) => (chosenSolution.value = index)}
          />
        )}
      </header>
      <div class="verdict" aria-live="polite" aria-busy={status === "running"}>
        <p class={`headline ${value && value.length > LONG_VALUE ? "long" : ""}`}>
          {headline}{" "}
          {value && (
            <span data-testid="objective" data-value={value}>
              <Exact value={value} />
            </span>
          )}
        </p>
        {of.ending?.kind === "fault" ? (
          <Mistakes faults={faultsWith(of.ending.fault, of)} text={of.problem.text} />
        ) : (
          <p class="explanation">
            <Prose text={explanation} />
          </p>
        )}
        {check && !other && status !== "error" && <ObjectiveList check={check} />}
        {deadEnd.value && <p>{deadEnd.value.message}</p>}
        {status !== "error" && <Checks hasModel={isChecked} isOwn={!other} />}
        {answer && status !== "error" && (
          <p class="note">
            Method: {titleOf(answer.engine)}
            {chooser}
          </p>
        )}
      </div>
      {(status !== "error" || of.output || check?.model) && (
        <Details check={check} output={of.output} />
      )}
    </section>
  );
}

export function AnswerView(): JSX.Element {
  const shown = run.value;
  // Once the text has changed, the list under the editor knows better what is still wrong.
  const isOldFault = shown?.ending?.kind === "fault" && shown.problem !== problem.value;
  if (shown && !isOldFault) return <Result of={shown} />;
  return (
    <section class="answer" aria-label="Answer" data-testid="answer">
      <h2>Answer</h2>
      <p class="empty">Press Solve, or Ctrl+Enter.</p>
    </section>
  );
}
