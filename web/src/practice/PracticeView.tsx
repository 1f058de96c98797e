import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { openPractice } from "../app/opening";
import type { Replay } from "../stepper/Replay";
import { type Outcome, advised, outcomes } from "../stepper/drive/questions";
import { currentReplay } from "../stepper/stepping";
import { DRILLS } from "./drills";
import { type Pivot, pivotsOf } from "./pivots";
import type { Practice } from "./practice";
import "../styles/banner.css";

const HEADLINES = { right: "Right.", wrong: "Not that one.", unread: "" };
const several = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? "" : "s"}`;

interface ScoreProps {
  replay: Replay;
  size: number;
}

function Predictions({ replay, size }: ScoreProps): JSX.Element {
  const all = [...outcomes.value.values()];
  const count = (outcome: Outcome): number => all.filter((other) => other === outcome).length;
  // Each learned clause is asked for, and so is its level.
  const questions = 2 * size;
  if (all.length < questions && replay.frame.value?.kind !== "done")
    return (
      <>
        {all.length} of {questions} questions done.
      </>
    );
  const rest = Object.entries({
    "missed at first": count("wrong"),
    shown: count("shown"),
    "passed over": questions - all.length,
  })
    .filter(([, number]) => number > 0)
    .map(([words, number]) => `, ${number} ${words}`);
  return (
    <>
      <strong class={rest.length === 0 ? "right" : ""}>Finished.</strong> {count("right")} of{" "}
      {questions} right at the first try{rest}.
    </>
  );
}

function Pivots({ replay, size }: ScoreProps): JSX.Element | null {
  // By the choices that lead to each, so that a slip counts once, and also after Undo.
  const [slips] = useState(new Set<string>());
  const [frame, survey] = [replay.frame.value, replay.survey.value];
  if (!frame || !survey || replay.isOutdated.value) return null;
  const { choices } = replay.steering.value;
  const pivots = pivotsOf(replay.frames()).sort((a, b) => a.step - b.step);
  const own = pivots.filter(({ step }) => survey.chosen.some((choice) => choice.step === step - 1));
  for (const { verdict, choicesUsed } of own)
    if (verdict === "wrong") slips.add(choices.slice(0, choicesUsed).join());

  // A choice is marked as soon as it is made, which is one step before its pivot is shown.
  const isReached = ({ step }: Pivot): boolean => step <= frame.step + (frame.offer ? 0 : 1);
  if (!survey.paused && pivots.every(isReached)) {
    const left = pivots.length - own.length;
    const hints = advised.value.size;
    return (
      <>
        <strong class={slips.size + left + hints === 0 ? "right" : ""}>Finished.</strong> You made{" "}
        {several(own.length, "pivot")}
        {left > 0 && ` and left ${left} to the solver`}, with{" "}
        {slips.size === 0 ? "no slip" : several(slips.size, "slip")}
        {hints > 0 && ` and ${several(hints, "hint")}`} on the way. The solver's own rule takes{" "}
        {size}.
      </>
    );
  }
  const latest = own.findLast(isReached);
  if (!latest) return <>No pivot yet.</>;
  return (
    <>
      Pivot {own.indexOf(latest) + 1}:{" "}
      <strong class={latest.verdict}>{HEADLINES[latest.verdict]}</strong> {latest.remark}
    </>
  );
}

export function PracticeView({ drill, seed, problem, size }: Practice): JSX.Element {
  const { title, instruction, exercise } = DRILLS[drill] ?? {};
  const replay = currentReplay.value;
  const isPredicted = Boolean(exercise?.predict.length);
  // Other decisions would lead to other questions.
  const isAsSet =
    replay?.problem.text === problem.text &&
    replay.options === problem.options &&
    !(isPredicted && replay.steering.value.choices.length > 0);
  const Score = isPredicted ? Predictions : Pivots;
  return (
    <details class="banner" open data-testid="practice">
      <summary>
        Practice: {title}, no. {seed}
      </summary>
      <p class="banner-words">{instruction}</p>
      <div class="banner-row">
        <button class="button" onClick={() => void openPractice(drill)}>
          Another one
        </button>
        <button class="button" onClick={() => void openPractice(drill, seed)}>
          This one again
        </button>
        <p class="score" role="status" data-testid="score">
          {isAsSet ? (
            <Score replay={replay} size={size} />
          ) : (
            "You have left the exercise, so nothing is marked."
          )}
        </p>
      </div>
    </details>
  );
}
