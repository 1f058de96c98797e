import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { SolverWorker } from "../../solver/SolverWorker";
import { messageOf, notify } from "../../ui/notice";
import { count } from "../../ui/numbers";
import { edit, problem } from "../../work/workspace";
import type { Replay } from "../Replay";
import { replay as shown, startStepping } from "../stepping";
import { ALL_IDEAS, type Effort, IDEAS, type Idea } from "./ideas";
import { PRESETS, ideasOf, measure, withIdeas } from "./ideas";
import { toggled } from "./parts";

const worker = new SolverWorker();

const keyOf = (ideas: readonly Idea[]): string => [...ideas].sort().join();

function switchTo(before: Replay, ideas: readonly Idea[]): void {
  batch(() => {
    edit({ options: withIdeas(problem.value.options, ideas) });
    startStepping(0, { choices: [], ask: before.steering.value.ask, askFrom: 0 });
    if (!shown.value) return;
    // The old picture stays until the new one arrives, and this sheet with it.
    shown.value.frame.value = before.frame.value;
    shown.value.survey.value = before.survey.value;
  });
}

/** Measures the mixes one after another, for as long as the sheet is open. */
function useEfforts(mixes: (readonly Idea[])[]): ReadonlyMap<string, Effort> {
  const { text, format, options, attachments } = problem.value;
  const others = JSON.stringify(withIdeas(options, ALL_IDEAS));
  const efforts = useMemo(() => new Map<string, Effort>(), [text, format, attachments, others]);
  const [, redraw] = useState({});
  useEffect(() => {
    async function measureAll(): Promise<void> {
      for (const ideas of mixes) {
        const effort = efforts.get(keyOf(ideas)) ?? (await measure(worker, problem.value, ideas));
        if (!effort) return;
        efforts.set(keyOf(ideas), effort);
        redraw({});
      }
    }
    measureAll().catch((error) => notify(messageOf(error)));
    return () => worker.stop();
  }, [efforts, options]);
  return efforts;
}

function figure(effort: Effort | undefined, of: "steps" | "conflicts"): string {
  return effort ? count(effort[of]) + (effort.complete ? "" : "+") : "…";
}

export function Compare({ replay }: { replay: Replay }): JSX.Element {
  const on = ideasOf(problem.value.options);
  const presets = PRESETS.map(([, ideas]) => ideas);
  const efforts = useEfforts([on, ...presets, ...ALL_IDEAS.map((idea) => toggled(on, idea))]);
  const effortOf = (ideas: readonly Idea[]): Effort | undefined => efforts.get(keyOf(ideas));
  const rows = presets.map(keyOf).includes(keyOf(on))
    ? PRESETS
    : [...PRESETS, ["Your mix", on] as const];
  const most = Math.max(1, ...rows.map(([, ideas]) => effortOf(ideas)?.steps ?? 0));
  return (
    <div class="sheet-form compare">
      <table>
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Steps</th>
            <th scope="col">Conflicts</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ideas]) => (
            <tr key={name}>
              <th scope="row">
                <label>
                  <input
                    type="radio"
                    name="ideas"
                    checked={keyOf(ideas) === keyOf(on)}
                    onChange={() => switchTo(replay, ideas)}
                  />
                  {name}
                </label>
              </th>
              <td class="compare-steps" style={{ "--share": (effortOf(ideas)?.steps ?? 0) / most }}>
                {figure(effortOf(ideas), "steps")}
              </td>
              <td>{figure(effortOf(ideas), "conflicts")}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {ALL_IDEAS.map((idea) => (
        <label key={idea}>
          <input
            type="checkbox"
            checked={on.includes(idea)}
            onChange={() => switchTo(replay, toggled(on, idea))}
          />
          <span class="compare-idea">
            {IDEAS[idea][0]} <span class="note">{IDEAS[idea][1]}</span>
          </span>
          <span class="note compare-other">
            {figure(effortOf(toggled(on, idea)), "steps")} steps{" "}
            {on.includes(idea) ? "without" : "with"}
          </span>
        </label>
      ))}
      <p class="note">The counts are of the solver's own choices. A switch starts the run again.</p>
    </div>
  );
}
