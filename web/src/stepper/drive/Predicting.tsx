import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Frame, TrailEntry } from "#wasm";
import { TOPICS } from "../../links/exercise";
import { SolverWorker } from "../../solver/SolverWorker";
import { messageOf, notify } from "../../ui/notice";
import { useClicks } from "./clicking";
import { clauseHint, levelHint } from "./marking";
import { type DriveProps, Ticks, toggled } from "./parts";
import { type Question, nextQuestion, predict, record, settle, topics } from "./questions";

const worker = new SolverWorker();

interface AskProps {
  readonly frame: Frame;
  /** Marks a prediction, given the frame that shows the answer. */
  readonly check: (hint: (answer: Frame) => string | null) => void;
}

function WhichClause({ frame, check }: AskProps): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const [atoms, setAtoms] = useState<number[]>([]);
  const trail = frame.trail?.entries.filter(({ level }) => level > 0) ?? [];
  const isPicked = ({ literal }: TrailEntry): boolean => atoms.includes(literal.atom);
  const picked = trail.filter(isPicked);
  const toggle = (atom: number): void => setAtoms(toggled(atoms, atom));
  useClicks(
    list,
    trail.map(({ literal: { atom } }) => ({ atom })),
    ({ atom }) => (atoms.includes(atom) ? "picked" : "open"),
    ({ atom }) => toggle(atom),
    // Marks in the false clause or the sum would be a hint, and its literals have the other sign.
    ":is([data-testid=trail], [data-testid=graph]) [data-atom]",
  );
  return (
    <>
      <p>
        Which clause will be learned? Pick the literals of the trail that it negates. Those of level
        0 are left out.
      </p>
      <ul class="drive-list" ref={list} aria-label="Literals of the trail">
        {trail.map((entry) => (
          <li key={entry.literal.atom}>
            <button
              class="button math"
              aria-pressed={isPicked(entry)}
              onClick={() => toggle(entry.literal.atom)}
            >
              {entry.literal.text}
            </button>
          </li>
        ))}
      </ul>
      <div class="drive-row">
        <button
          class="button primary"
          onClick={() => check(({ focus }) => clauseHint(picked, trail, focus))}
        >
          Check
        </button>
        <span class="math">¬({picked.map(({ literal }) => literal.text).join(" ∧ ") || "…"})</span>
      </div>
    </>
  );
}

function WhichLevel({ frame, check }: AskProps): JSX.Element {
  return (
    <>
      <p>To which level will the solver jump back?</p>
      <ul class="drive-list" aria-label="Levels">
        {Array.from({ length: frame.trail?.level ?? 0 }, (_, level) => (
          <li key={level}>
            <button
              class="button"
              onClick={() => check(({ trail }) => levelHint(level, trail?.level ?? 0))}
            >
              Level {level}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

export function Predicting({ replay, frame }: DriveProps): JSX.Element {
  const question = nextQuestion.value;
  const asked = question?.step === frame.step ? question : null;
  const card = useRef<HTMLElement>(null);
  const [mark, setMark] = useState<{ step: number; hint: string | null } | null>(null);
  useEffect(() => setMark(null), [replay.steering.value]);

  function reveal(answered: Question): void {
    record(answered, "shown");
    settle(answered);
    replay.goTo(answered.answerStep);
    card.current?.focus({ preventScroll: true });
  }

  async function check(open: Question, hintFor: (answer: Frame) => string | null): Promise<void> {
    const end = open.answerStep + 1;
    const steps = await worker.call("replay", [replay.input(), end - 1, end, end]);
    const answer = steps?.frames[0];
    if (!answer || nextQuestion.value !== open) return;
    const hint = hintFor(answer);
    record(open, hint ? "wrong" : "right");
    setMark({ step: hint ? open.step : open.answerStep, hint });
    if (!hint) reveal(open);
  }

  const Ask = asked?.topic === "clause" ? WhichClause : WhichLevel;
  return (
    <section class="card drive" aria-label="Your predictions" ref={card} tabIndex={-1}>
      <div class="drive-row">
        <Ticks
          heading="Predict"
          labels={TOPICS}
          ticked={topics.value}
          onChange={(wanted) => predict(wanted, frame.step)}
        />
        {!question && <span class="note">No question lies ahead.</span>}
        {question && !asked && (
          <button class="button primary" onClick={() => replay.goTo(question.step)}>
            Go to the next question
          </button>
        )}
        {asked && (
          <span class="drive-end">
            <span class="note">The run waits here for your answer.</span>
            <button class="button" onClick={() => reveal(asked)}>
              Show me
            </button>
          </span>
        )}
      </div>
      {asked && (
        <Ask
          key={asked.step}
          frame={frame}
          check={(hintFor) => void check(asked, hintFor).catch((error) => notify(messageOf(error)))}
        />
      )}
      <p role="status" data-testid="mark">
        {mark?.step === frame.step &&
          (mark.hint ? (
            <>
              <strong class="drive-no">Not yet.</strong> {mark.hint}
            </>
          ) : (
            <>
              <strong class="drive-yes">Right.</strong> This step is the one you predicted.
            </>
          ))}
      </p>
    </section>
  );
}
