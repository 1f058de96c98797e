import type { JSX } from "preact";
import { brief } from "../ui/numbers";
import { type Standing, focusOf, objectivesOf, pointOf } from "./objectives";
import type { Check, Priority } from "./run";
import { chosenObjective, chosenPoint } from "./solving";

const READINGS: Record<Priority, [name: string, meaning: string]> = {
  lex: ["Lexicographic", "each objective only breaks the ties of those before it."],
  box: ["Boxed", "each objective by itself, with a model of its own."],
  pareto: ["Pareto", "no objective can gain unless another loses."],
};

function figureOf({ status, value }: Standing): string {
  if (status === "unbounded") return "unbounded";
  if (value === null) return "open";
  return brief(value) + { optimal: "", limit: " (limit)", open: " (best found)" }[status];
}

/** How several objectives were read, and the value of each. A click turns to one. */
export function ObjectiveList({ check }: { check: Check }): JSX.Element | null {
  const objectives = objectivesOf(check);
  if (!check.priority || objectives.length === 0) return null;
  const [reading, meaning] = READINGS[check.priority];
  const point = check.front[pointOf(check, chosenPoint.value)];
  return (
    <div class="objectives" data-testid="objectives">
      <p class="explanation">
        <b>{reading}:</b> {meaning}
      </p>
      <ul aria-label="Objectives">
        {check.priority === "pareto"
          ? point?.values.map(({ name, value }) => (
              <li class="reached">
                <code>{name}:</code> {brief(value)}
              </li>
            ))
          : objectives.map((objective) => (
              <li>
                <button
                  class="button"
                  aria-pressed={objective.position === focusOf(check, chosenObjective.value)}
                  onClick={() => (chosenObjective.value = objective.position)}
                >
                  <code>{objective.name}:</code> {figureOf(objective)}
                </button>
              </li>
            ))}
      </ul>
    </div>
  );
}
