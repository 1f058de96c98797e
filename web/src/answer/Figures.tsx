import type { JSX } from "preact";
import { approximate, brief, count, duration } from "../ui/numbers";
import { focusOf, gapOf, objectivesOf } from "./objectives";
import type { Check } from "./run";
import { chosenObjective, run } from "./solving";

const NONE = "–";

/** With its share of the best value, where that says something. */
function gapFigure(gap: string, best: string): string {
  const percent = (100 * approximate(gap)) / Math.abs(approximate(best));
  return (
    brief(gap) + (percent >= 0.01 && percent < 1000 ? ` (${Number(percent.toPrecision(2))}%)` : "")
  );
}

/** What each engine counts, of which the last says most. */
const COUNTS: Partial<Record<string, readonly string[]>> = {
  "branch-and-cut": ["cuts", "pivots", "nodes"],
  benders: ["pivots", "cuts"],
  simplex: ["pivots"],
  "fourier-motzkin": [],
};
const OF_A_SEARCH = ["decisions", "propagations", "conflicts"];

/** Only the answer names the engine. Until then it shows in what is counted. */
function engineUnderWay({ statistics: { decisions, conflicts, pivots } }: Check): string {
  return (
    run.value?.problem.options.engine ?? (pivots && !decisions && !conflicts ? "simplex" : "cdcl")
  );
}

function figuresOf(check: Check): Record<string, string> {
  const engine = check.answer?.engine ?? (check.tree ? "branch-and-cut" : engineUnderWay(check));
  const counts = (COUNTS[engine] ?? OF_A_SEARCH).map((name): [string, string] => [
    name === "nodes" ? "Nodes visited" : name.charAt(0).toUpperCase() + name.slice(1),
    count(name === "conflicts" ? check.conflicts : (check.statistics[name] ?? 0)),
  ]);
  const effort = { ...Object.fromEntries(counts.slice(-1)), Time: duration(check.seconds) };
  if (check.priority === "pareto") return { "Pareto points": count(check.front.length), ...effort };
  const focus = focusOf(check, chosenObjective.value);
  const track = check.tracks[focus];
  if (!track) return { ...Object.fromEntries(counts), ...effort };
  const { value, bound, status } = objectivesOf(check).find(
    ({ position }) => position === focus,
  ) ?? { value: null, bound: track.proved, status: "open" };
  const gap = gapOf({ value, bound });
  return {
    [status === "limit" ? "Approached" : "Best found"]: value ? brief(value) : NONE,
    "Proved bound": bound ? brief(bound) : NONE,
    Gap: !gap || !value ? NONE : status === "open" ? gapFigure(gap, value) : "closed",
    ...effort,
  };
}

export function Figures({ check }: { check: Check }): JSX.Element {
  return (
    <dl class="figures">
      {Object.entries(figuresOf(check)).map(([name, figure]) => (
        <div class="card" key={name}>
          <dt>{name}</dt>
          <dd title={figure}>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
