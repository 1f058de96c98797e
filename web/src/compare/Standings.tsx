import type { JSX } from "preact";
import type { OptionInfo } from "#wasm";
import { Icon } from "../ui/Icon";
import { Prose } from "../ui/Prose";
import { count, duration } from "../ui/numbers";
import type { Settings } from "../work/problem";
import { Badge } from "./RaceChart";
import { RowEditor } from "./RowEditor";
import type { Result } from "./results";

interface Props {
  rows: readonly Settings[];
  /** One for each row. */
  results: readonly Result[];
  table: readonly OptionInfo[];
  isRunning: boolean;
  change: (rows: readonly Settings[]) => void;
  point: (index: number | null) => void;
}

function Outcome({
  result,
  isRunning,
  isFastest,
}: {
  result: Result | undefined;
  isRunning: boolean;
  isFastest: boolean;
}): JSX.Element {
  if (!result || result.state === "waiting")
    return (
      <td class="outcome empty" colSpan={4}>
        {isRunning ? "Waiting for a core" : "Not run"}
      </td>
    );
  const { state, answer, remark, seconds, conflicts, pivots, nodes } = result;
  const notes = [
    state === "finished" || state === "failed" ? "" : state,
    remark,
    nodes > 0 ? `${count(nodes)}\u00a0node${nodes > 1 ? "s" : ""}` : "",
    isFastest ? "fastest" : "",
  ];
  return (
    <>
      <td class="outcome">
        {answer}{" "}
        <span class="note">
          <Prose text={notes.filter(Boolean).join(", ")} />
        </span>
      </td>
      <td class="figure">{duration(seconds)}</td>
      <td class="figure" data-unit="conflicts">
        {nodes > 0 && conflicts === 0 ? "–" : count(conflicts)}
      </td>
      <td class="figure" data-unit="pivots">
        {count(pivots)}
      </td>
    </>
  );
}

/** The line-up, open to editing, with each row's result beside it. */
export function Standings({ rows, results, table, isRunning, change, point }: Props): JSX.Element {
  const times = results.map((result) =>
    result.state === "finished" && !result.remark ? result.seconds : Infinity,
  );
  const fastest =
    isRunning || rows.length < 2
      ? -1
      : times.findIndex((time) => time < Infinity && time === Math.min(...times));
  return (
    <table class="standings" data-testid="standings">
      <thead>
        <tr>
          <th scope="col" colSpan={2}>
            Settings
          </th>
          <th scope="col">Answer</th>
          <th scope="col" class="figure">
            Time
          </th>
          <th scope="col" class="figure">
            Conflicts
          </th>
          <th scope="col" class="figure" title="Pivots of the simplex">
            Pivots
          </th>
          <td />
        </tr>
      </thead>
      <tbody onPointerLeave={() => point(null)}>
        {rows.map((row, index) => (
          <tr key={index} data-state={results[index]?.state} onPointerEnter={() => point(index)}>
            <th scope="row">
              <Badge index={index} />
            </th>
            <td class="row-settings">
              <RowEditor
                row={row}
                table={table}
                change={(edited) => change(rows.map((old, at) => (at === index ? edited : old)))}
              />
            </td>
            <Outcome result={results[index]} isRunning={isRunning} isFastest={index === fastest} />
            <td class="remove">
              {rows.length > 1 && (
                <button
                  class="button quiet"
                  aria-label={`Remove row ${index + 1}`}
                  onClick={() => change(rows.filter((_, at) => at !== index))}
                >
                  <Icon name="close" />
                </button>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
