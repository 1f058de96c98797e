import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { BoundChart, Legend } from "../chart/BoundChart";
import { Downloads, type Effort, EffortSwitch } from "../chart/controls";
import { toCsv } from "../chart/csv";
import { phasesOf, startOf } from "../chart/series";
import { boundCurves, chartAsSvg } from "../chart/svg";
import { stepTo } from "../stepper/fromChart";
import { Card } from "../ui/Card";
import { count, duration } from "../ui/numbers";
import { MARK_COLUMNS, estimatesOf, markRows, pointsOf } from "./marks";
import type { Check, Track } from "./run";
import { run } from "./solving";

/** An objective without a label is named by its whole sum. */
const LONGEST_NAME = 60;

const chosenAxis = signal<Effort>("seconds");

/** The chart of one objective, over the part of the check that was spent on it. */
export function Bounds({
  check,
  position,
  track,
}: {
  check: Check;
  position: number;
  track: Track | undefined;
}): JSX.Element {
  const hasConflicts = check.conflicts > 0 && !check.tree;
  const axis = hasConflicts ? chosenAxis.value : "seconds";
  const points = useMemo(() => pointsOf(track, axis), [track, axis]);
  const estimates = useMemo(
    () => (axis === "seconds" ? estimatesOf(check, position) : []),
    [check, position, axis],
  );
  const end = Math.max(check.tracks[position + 1] ? 0 : check[axis], points.at(-1)?.at ?? 0);
  const start = Math.min(check.tracks[position - 1]?.marks.at(-1)?.[axis] ?? 0, points[0]?.at ?? 0);
  const status = check.answer?.objectives[position]?.status ?? "open";
  const phases = phasesOf(points, start, end, status === "optimal" || status === "limit");
  const over = run.value?.ending ? run.value : null;
  const title = `Bounds on ${track && track.name.length <= LONGEST_NAME ? track.name : "the objective"}`;
  const exports = [
    {
      label: "SVG",
      extension: "svg",
      text: () => chartAsSvg(title, boundCurves(points, end), axis, phases),
    },
    {
      label: "CSV",
      extension: "csv",
      text: () => toCsv([MARK_COLUMNS, ...markRows(check.tracks)]),
    },
  ];
  return (
    <Card
      title={title}
      class="panel-chart with-tools"
      note={
        <Legend points={points} direction={track?.direction} hasEstimates={estimates.length > 0} />
      }
    >
      <BoundChart
        points={points}
        estimates={estimates}
        start={over && axis === "seconds" ? startOf([...points, ...estimates], end) : 0}
        end={end}
        axis={axis}
        phases={phases}
        onPick={over ? (point) => void stepTo(point, position, check, over) : undefined}
      />
      <div class="chart-tools">
        {hasConflicts && (
          <EffortSwitch axis={axis} choose={(chosen) => (chosenAxis.value = chosen)} />
        )}
        <ul class="phase-lengths note" aria-label="Phases">
          {phases.map(({ name, from, to }) => (
            <li key={name}>
              {name} <b>{(axis === "seconds" ? duration : count)(to - from)}</b>
            </li>
          ))}
        </ul>
        <Downloads stem="bounds" exports={exports} />
      </div>
    </Card>
  );
}
