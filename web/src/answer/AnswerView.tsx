import type { JSX } from "preact";
import type { Diagnostic } from "#wasm";
import { cursorRequest } from "../editor/highlight";
import { spanConverter } from "../solver/offsets";
import { Exact } from "../ui/Exact";
import { Icon } from "../ui/Icon";
import { Prose } from "../ui/Prose";
import { problem } from "../work/workspace";
import { Details } from "./Details";
import { type Run, checksOf } from "./run";
import { chosenCheck, run, shownCheck } from "./solving";
import { verdictOf } from "./verdict";

/** A longer value is set in smaller type. */
const LONG_VALUE = 12;

function Place({ fault, text }: { fault: Diagnostic; text: string }): JSX.Element {
  return (
    <button class="place" onClick={() => (cursorRequest.value = spanConverter(text)(fault.span))}>
      Line {fault.line}, column {fault.column}
    </button>
  );
}

function CheckPicker({ total }: { total: number }): JSX.Element {
  const index = chosenCheck.value ?? total - 1;
  const move = (icon: "back" | "next", label: string, to: number): JSX.Element => (
    <button
      class="button quiet"
      aria-label={label}
      onClick={() => (chosenCheck.value = (to + total) % total)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <span class="check-picker note">
      {move("back", "Previous check", index - 1)}
      Check {index + 1} of {total}
      {move("next", "Next check", index + 1)}
    </span>
  );
}

function Result({ of }: { of: Run }): JSX.Element {
  const check = shownCheck.value;
  const { status, headline, value, explanation } = verdictOf(check, of.ending);
  const total = checksOf(of).length;
  // Models that arrive during a run are checked before they are sent.
  const isChecked =
    status !== "error" && (check?.answer ? check.answer.checked.model : Boolean(check?.model));
  return (
    <section class="answer" aria-label="Answer" data-testid="answer" data-status={status}>
      <header>
        <h2>{status === "running" ? "Searching" : "Answer"}</h2>
        {of.problem !== problem.value && (
          <span class="note stale">The problem has changed since</span>
        )}
        {total > 1 && of.ending && <CheckPicker total={total} />}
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
        <p class="explanation">
          {of.ending?.kind === "fault" && (
            <>
              <Place fault={of.ending.fault} text={of.problem.text} />.{" "}
            </>
          )}
          <Prose text={explanation} />
        </p>
        {isChecked && (
          <p class="checked">
            <Icon name="check" /> Model checked in exact arithmetic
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
  if (run.value) return <Result of={run.value} />;
  return (
    <section class="answer" aria-label="Answer" data-testid="answer">
      <h2>Answer</h2>
      <p class="empty">Press Solve, or Ctrl+Enter.</p>
    </section>
  );
}
