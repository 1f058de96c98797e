import type { ModelRows, ObjectiveAnswer } from "#wasm";
import { distance } from "../ui/numbers";
import { type Check, rowsOf } from "./run";

export type Standing = Pick<
  ObjectiveAnswer,
  "name" | "direction" | "status" | "value" | "bound"
> & {
  readonly position: number;
};

/** The objectives as far as they are known, with or without an answer. None before the first model. */
export function objectivesOf({ answer, tracks, priority }: Check): Standing[] {
  if (answer) return answer.objectives.map((objective, position) => ({ ...objective, position }));
  if (!tracks.some((track) => track?.best)) return [];
  return tracks.flatMap((track, position): Standing[] => {
    if (!track) return [];
    // On the way to a Pareto point, a bound holds only for the models that the search has kept.
    const bound = priority === "pareto" ? null : track.proved;
    return [
      {
        name: track.name,
        direction: track.direction,
        status: "open",
        value: track.best,
        bound,
        position,
      },
    ];
  });
}

/** The one chosen; failing that, the first of an answer or the one that a search has come to. */
export function focusOf(check: Check, chosen: number | null): number {
  return chosen ?? (check.answer ? 0 : Math.max(0, check.tracks.length - 1));
}

export function gapOf({ value, bound }: Pick<Standing, "value" | "bound">): string | null {
  return value && bound && distance(value, bound);
}

/** The point chosen; failing that, the one that the answer gives. */
export function pointOf({ answer, front }: Check, chosen: number | null): number {
  const given = ({ values }: Check["front"][number]): boolean =>
    values.every(({ value }, position) => value === answer?.objectives[position]?.value);
  return chosen ?? Math.max(0, front.findIndex(given));
}

/** A boxed objective and a Pareto point each have a model of their own. */
export function modelOf(
  check: Check,
  objective: number | null,
  point: number | null,
): ModelRows | null {
  const { answer, front, priority, tracks, model } = check;
  if (front.length > 0) return front[pointOf(check, point)]?.rows ?? null;
  if (priority !== "box") return model;
  const position = focusOf(check, objective);
  if (!answer) return tracks[position]?.model ?? null;
  const own = answer.objectives[position]?.model;
  return own ? rowsOf(own, model) : null;
}
