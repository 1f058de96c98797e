import type { JSX } from "preact";
import { isComparing } from "../compare/comparing";
import { DrawingCard } from "../drawing/DrawingCard";
import { linearCheck, openSensitivity, sensitivityView } from "../duality/opening";
import { startStepping } from "../stepper/stepping";
import { TreeCard } from "../tree/TreeCard";
import { Icon } from "../ui/Icon";
import { approximate, brief, count, duration } from "../ui/numbers";
import { Bounds } from "./Bounds";
import { Front } from "./Front";
import { estimatesOf } from "./marks";
import { focusOf, gapOf, objectivesOf } from "./objectives";
import type { Check } from "./run";
import { chosenObjective, run, shownCheck } from "./solving";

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

function chartOf(check: Check): JSX.Element | undefined {
  if (check.priority === "pareto")
    return check.front.length > 0 ? <Front check={check} /> : undefined;
  const position = focusOf(check, chosenObjective.value);
  const track = check.tracks[position];
  // Fourier–Motzkin has no news before its answer, which leaves only the final bound.
  const isBare = check.answer && !track?.best && (track?.marks.length ?? 0) <= 1;
  if ((!track || isBare) && estimatesOf(check, position).length === 0) return undefined;
  return <Bounds check={check} position={position} track={track} />;
}

function Figures({ check }: { check: Check }): JSX.Element {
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

/** What stands beside the editor while the stepper is closed. */
export function Overview(): JSX.Element {
  const check = shownCheck.value;
  const chart = check && chartOf(check);
  const [linear, Report] = [linearCheck.value, sensitivityView.value];
  if (linear && Report) return <Report problem={linear.problem} index={linear.index} />;
  return (
    <>
      {check && <Figures check={check} />}
      <DrawingCard />
      {check?.tree && <TreeCard key={check.tree} tree={check.tree} seconds={check.seconds} />}
      {chart}
      {linear && (
        <section class="card invitation">
          <div>
            <h2>What if the numbers were different?</h2>
            <p>Drag a right-hand side or a cost, and see the optimum follow.</p>
          </div>
          <button class="button" onClick={openSensitivity}>
            Sensitivity and the dual
          </button>
        </section>
      )}
      <section class={`card invitation ${chart || check?.tree ? "" : "alone"}`}>
        <div>
          <h2>See how the solver thinks</h2>
          <p>
            Follow each decision, deduction and pivot, forwards and backwards, with a sentence on
            why.
          </p>
        </div>
        <div class="actions">
          <button class="button" data-testid="compare" onClick={() => (isComparing.value = true)}>
            Compare methods
          </button>
          <button class="button" onClick={() => startStepping()}>
            Start at the first step <Icon name="next" />
          </button>
        </div>
      </section>
    </>
  );
}
