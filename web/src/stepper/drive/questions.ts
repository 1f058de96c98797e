// Predict holds the run at the last step that does not give the answer away, until it is answered.
import { computed, effect, signal } from "@preact/signals";
import type { Frame, StepKind } from "#wasm";
import type { Topic } from "../../links/exercise";
import { opened } from "../../work/workspace";
import { byHand } from "../moving";
import type { Survey } from "../Replay";
import { replay } from "../stepping";

export interface Question {
  readonly topic: Topic;
  readonly step: number;
  /** The step that shows the answer. */
  readonly answerStep: number;
}

export const topics = signal<readonly Topic[]>([]);
/** The questions before this step are answered or passed over. */
const firstOpenStep = signal(0);

export type Outcome = "right" | "wrong" | "shown";
/** How each question went at the first try, by its step. */
export const outcomes = signal<ReadonlyMap<number, Outcome>>(new Map());
/** Where the solver's advice was asked for, each place as the choices that lead to it. */
export const advised = signal<ReadonlySet<string>>(new Set());
opened.subscribe(() => {
  outcomes.value = new Map();
  advised.value = new Set();
});

export function record({ step }: Question, outcome: Outcome): void {
  if (!outcomes.value.has(step)) outcomes.value = new Map(outcomes.value).set(step, outcome);
}

export function predict(wanted: readonly Topic[], from: number): void {
  firstOpenStep.value = from;
  topics.value = wanted;
}

export function settle({ step }: Question): void {
  firstOpenStep.value = step + 1;
}

function firstQuestion({ timeline, kinds }: Survey, from: number): Question | null {
  const is = (step: number, kind: StepKind): boolean => timeline[step] === kinds.indexOf(kind);
  for (let learn = from - 1; (learn = timeline.indexOf(kinds.indexOf("learn"), learn + 1)) >= 0;) {
    let conflict = learn - 1;
    while (is(conflict, "explain")) conflict--;
    if (topics.value.includes("clause") && conflict >= from)
      return { topic: "clause", step: conflict, answerStep: learn };
    if (topics.value.includes("level") && is(learn + 1, "backjump"))
      return { topic: "level", step: learn, answerStep: learn + 1 };
  }
  return null;
}

export const nextQuestion = computed(() => {
  const survey = topics.value.length > 0 && replay.value?.survey.value;
  return survey ? firstQuestion(survey, firstOpenStep.value) : null;
});

/** The frame without what would answer its question: a learned clause comes with its level. */
export function veiled(frame: Frame): Frame {
  const { analysis, step } = frame;
  const isAsked = analysis && nextQuestion.value?.step === step;
  return isAsked ? { ...frame, analysis: { ...analysis, learned: null } } : frame;
}

effect(() => {
  const [current, question] = [replay.value, nextQuestion.value];
  if (!current || topics.value.length === 0) return;
  if (current.isOutdated.value) {
    // Another course has other conflicts from where it parts.
    const parting = Math.min(current.wanted.value, current.frame.peek()?.step ?? Infinity);
    firstOpenStep.value = Math.min(firstOpenStep.peek(), parting);
  } else if (question && current.wanted.value > question.step) {
    byHand(() => current.goTo(question.step));
  }
});
