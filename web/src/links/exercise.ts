// The optional part of a link that makes it an exercise.
import type { ChoiceKind, Steering } from "#wasm";

export const CHOICE_KINDS: Readonly<Record<ChoiceKind, string>> = {
  decide: "decisions",
  pivot: "pivots",
  visit: "nodes",
  separate: "branches and cuts",
};

export const TOPICS = { clause: "learned clauses", level: "backjump levels" } as const;
export type Topic = keyof typeof TOPICS;

/** The part of the steering that decides which way a run goes. */
export type Course = Required<Pick<Steering, "choices" | "ask" | "askFrom">>;

export interface Exercise {
  readonly steering: Course;
  readonly predict: readonly Topic[];
}

export const keysOf = <K extends string>(record: Readonly<Record<K, unknown>>): K[] =>
  Object.keys(record) as K[];

/** The fields to store: none unless there is something to follow or to ask. */
export function writeExercise({ steering, predict }: Exercise): Record<string, unknown> {
  const { choices, ask, askFrom } = steering;
  const isSteered = choices.length + ask.length > 0;
  return { ...(isSteered && { choices, ask, askFrom }), ...(predict.length > 0 && { predict }) };
}

/** Reads stored data, which anyone may have written. What is not understood is left out. */
export function readExercise(data: Record<string, unknown>): Exercise | undefined {
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const choices = list(data.choices).filter((name) => typeof name === "string");
  const ask = keysOf(CHOICE_KINDS).filter((kind) => list(data.ask).includes(kind));
  const predict = keysOf(TOPICS).filter((topic) => list(data.predict).includes(topic));
  const askFrom = typeof data.askFrom === "number" ? data.askFrom >>> 0 : 0;
  if (choices.length + ask.length + predict.length === 0) return undefined;
  return { steering: { choices, ask, askFrom }, predict };
}
