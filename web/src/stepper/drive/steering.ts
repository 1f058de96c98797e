// What a learner can do to the course of a run. Each act keeps the steps before the one on show.
import type { ChoiceKind, Chosen, Frame, Offer } from "#wasm";
import type { Replay, Survey } from "../Replay";

/** Further than any run is surveyed at first, so it means the last step known. */
const FAR = 49_999;

const choicesUpTo = (replay: Replay, frame: Frame): string[] =>
  replay.steering.value.choices.slice(0, frame.choicesUsed);

/** Asks for these kinds from here on. With none, the solver takes over where the choices end. */
export function askFor(replay: Replay, frame: Frame, ask: readonly ChoiceKind[]): void {
  const choices = ask.length > 0 ? choicesUpTo(replay, frame) : replay.steering.value.choices;
  const askFrom = frame.offer ? frame.step : frame.step + 1;
  replay.steer({ choices, ask: [...ask], askFrom }, frame.step);
}

export function choose(replay: Replay, frame: Frame, offer: Offer, name: string): void {
  if (replay.isOutdated.value) return;
  const choices = [...choicesUpTo(replay, frame), ...offer.prefix, name];
  replay.steer({ ...replay.steering.value, choices }, frame.step);
}

export function latestChoice({ chosen }: Survey, frame: Frame): Chosen | undefined {
  return chosen.filter(({ step }) => step <= frame.step).at(-1);
}

/** Goes back to the question that this choice answered. */
export function undo(replay: Replay, { kind, position, step }: Chosen): void {
  const { choices, ask } = replay.steering.value;
  const kinds = [...new Set([...ask, kind])];
  replay.steer({ choices: choices.slice(0, position), ask: kinds, askFrom: step }, step);
}

export function startOver(replay: Replay): void {
  replay.steer({ choices: [], ask: replay.steering.value.ask, askFrom: 0 }, 0);
}

export function letFinish(replay: Replay, frame: Frame): void {
  replay.steer({ ...replay.steering.value, ask: [] }, Math.max(frame.step, FAR));
}

/** What there can be to choose in the engine of this frame. */
export function kindsAt({ branching, intsat, forms, simplex }: Frame): ChoiceKind[] {
  if (intsat) return ["decide"];
  if (branching) return ["visit", "separate"];
  return forms || simplex ? ["pivot"] : ["decide", "pivot"];
}
