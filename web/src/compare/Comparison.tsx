import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OptionInfo } from "#wasm";
import { stop as stopSolving } from "../answer/solving";
import { engineInUse } from "../app/options";
import { Downloads } from "../chart/controls";
import { MOST_ROWS, SECONDS, timeLimit } from "../links/lineup";
import { SolverWorker } from "../solver/SolverWorker";
import { Icon } from "../ui/Icon";
import { messageOf, notify } from "../ui/notice";
import type { Settings } from "../work/problem";
import { opened, problem } from "../work/workspace";
import { Race } from "./Race";
import { RaceChart } from "./RaceChart";
import { Standings } from "./Standings";
import { isComparing, isRaceWanted, lineup } from "./comparing";
import { labelOf, readyMade } from "./lineups";
import { resultOf, resultsAsCsv } from "./results";
import "./compare.css";

const CORES = Math.min(navigator.hardwareConcurrency || 1, MOST_ROWS);
const lanes = Array.from({ length: CORES }, () => new SolverWorker());
const tableWorker = new SolverWorker();

const table = signal<readonly OptionInfo[]>([]);
const race = signal<Race | null>(null);

/** A result stays with its row for as long as the row is not edited. */
const results = computed(() =>
  lineup.value.rows.map((settings) => {
    const entrant = race.value?.entrants.value.find((entered) => entered.settings === settings);
    return resultOf(entrant ?? { settings, run: null, isOutOfTime: false });
  }),
);

function start(): void {
  stopSolving();
  race.value?.stop();
  const started = new Race(problem.value, lineup.value, lanes);
  race.value = started;
  void started.start();
}

function setRows(rows: readonly Settings[]): void {
  race.value?.stop();
  lineup.value = { ...lineup.value, rows };
}

// Another problem has no use for these results.
opened.subscribe(() => {
  race.peek()?.stop();
  race.value = null;
});

async function fetchTable(): Promise<void> {
  if (table.value.length === 0) table.value = (await tableWorker.call("options", [])) ?? [];
  const [first] = readyMade(table.value, engineInUse.value);
  if (first && table.value.length > 0 && lineup.value.rows.length === 0) setRows(first.rows);
}

function Controls({ isRunning }: { isRunning: boolean }): JSX.Element {
  const { rows, seconds } = lineup.value;
  const offered = readyMade(table.value, engineInUse.value);
  const key = (of: readonly Settings[]): string => of.map(labelOf).join();
  function setLimit({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    lineup.value = { rows, seconds: timeLimit(input.valueAsNumber) };
    input.valueAsNumber = lineup.value.seconds;
  }
  return (
    <div class="race-controls">
      <label>
        Vary
        <select
          class="field"
          value={offered.findIndex((each) => key(each.rows) === key(rows))}
          onChange={({ currentTarget }) =>
            setRows(offered[Number(currentTarget.value)]?.rows ?? rows)
          }
        >
          <option value={-1} disabled>
            your own rows
          </option>
          {offered.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <label>
        Seconds each
        <input
          class="field"
          type="number"
          min={SECONDS.least}
          max={SECONDS.most}
          value={seconds}
          disabled={isRunning}
          onChange={setLimit}
        />
      </label>
      <button
        class={`button primary ${isRunning ? "stop" : ""}`}
        data-testid="race"
        disabled={rows.length === 0}
        onClick={() => (isRunning ? race.value?.stop() : start())}
      >
        <Icon name={isRunning ? "stop" : "play"} /> {isRunning ? "Stop all" : "Run all"}
      </button>
    </div>
  );
}

/** The same problem under several settings. */
export function Comparison(): JSX.Element {
  const [pointed, setPointed] = useState<number | null>(null);
  useEffect(() => {
    fetchTable().catch((error) => notify(messageOf(error)));
    const unsubscribe = isRaceWanted.subscribe((isWanted) => {
      if (!isWanted) return;
      isRaceWanted.value = false;
      start();
    });
    return () => {
      unsubscribe();
      race.peek()?.stop();
    };
  }, []);
  const { rows } = lineup.value;
  const isRunning = race.value?.isRunning.value ?? false;
  return (
    <>
      <section class="card race" aria-label="Compare methods" aria-busy={isRunning}>
        <header>
          <h2>Compare methods</h2>
          {race.value && race.value.problem !== problem.value && (
            <span class="note stale">The problem has changed</span>
          )}
          <button
            class="button quiet"
            aria-label="Close the comparison"
            onClick={() => (isComparing.value = false)}
          >
            <Icon name="close" />
          </button>
        </header>
        <Controls isRunning={isRunning} />
        {problem.value.text.includes("set-option") && (
          <p class="note">
            An option that the script sets with <code>set-option</code> overrides these rows.
          </p>
        )}
        <Standings
          rows={rows}
          results={results.value}
          table={table.value}
          isRunning={isRunning}
          change={setRows}
          point={setPointed}
        />
        <div class="chart-tools">
          {rows.length < MOST_ROWS && (
            <button class="button quiet" onClick={() => setRows([...rows, {}])}>
              + Add a row
            </button>
          )}
          <span class="note">
            {CORES} at a time. Times vary; the counts of a finished run do not.
          </span>
          {race.value && (
            <Downloads
              stem="comparison"
              exports={[
                { label: "CSV", extension: "csv", text: () => resultsAsCsv(results.value) },
              ]}
            />
          )}
        </div>
      </section>
      <RaceChart results={results.value} pointed={pointed} />
    </>
  );
}
