import type { JSX } from "preact";
import { BoundChart, Legend } from "../chart/BoundChart";
import { stepTo } from "../stepper/fromChart";
import { startStepping } from "../stepper/stepping";
import { Card } from "../ui/Card";
import { Icon } from "../ui/Icon";
import { approximate, brief, count, decimal, duration } from "../ui/numbers";
import type { Check } from "./run";
import { run, shownCheck } from "./solving";
import { objectiveOf } from "./verdict";

const NONE = "–";

function figuresOf(check: Check): Record<string, string> {
  const counted = (name: string): string => count(check.statistics[name] ?? 0);
  const effort = { Conflicts: counted("conflicts"), Time: duration(check.seconds) };
  if (check.points.length === 0)
    return { Decisions: counted("decisions"), Propagations: counted("propagations"), ...effort };
  const { value, bound, status } = objectiveOf(check) ?? { bound: check.proved?.value };
  const gap = value && bound && Math.abs(approximate(value) - approximate(bound));
  return {
    [status === "limit" ? "Approached" : "Best found"]: value ? brief(value) : NONE,
    "Proved bound": bound ? brief(bound) : NONE,
    Gap: typeof gap === "number" ? (value === bound ? "closed" : decimal(gap)) : NONE,
    ...effort,
  };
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
  const over = run.value?.ending ? run.value : null;
  const objective = check?.best ?? check?.proved;
  return (
    <>
      {check && <Figures check={check} />}
      {check && objective && (
        <Card title={`Bounds on ${objective.name}`} class="panel-chart" note={<Legend />}>
          <BoundChart
            points={check.points}
            end={check.seconds}
            axis="seconds"
            onPick={over ? (point) => void stepTo(point, check, over) : undefined}
          />
        </Card>
      )}
      <section class={`card invitation ${objective ? "" : "alone"}`}>
        <div>
          <h2>See how the solver thinks</h2>
          <p>
            Follow each decision, deduction and pivot, forwards and backwards, with a sentence on
            why.
          </p>
        </div>
        <button class="button" onClick={() => startStepping()}>
          Start at the first step <Icon name="next" />
        </button>
      </section>
    </>
  );
}
