import { type JSX, render } from "preact";
import { useCallback, useEffect, useMemo, useRef, useState } from "preact/hooks";
import uPlot from "uplot";
import { MARK_COLUMNS, markRows, pointsOf } from "../answer/marks";
import { Downloads, type Effort, EffortSwitch } from "../chart/controls";
import { toCsv } from "../chart/csv";
import { type Look, steppedLine, usePlot } from "../chart/plot";
import { type Series, toSeries } from "../chart/series";
import { chartAsSvg } from "../chart/svg";
import { Card } from "../ui/Card";
import type { Result } from "./results";

/** The light theme's `--lane-N`, for a file. */
const ON_PAPER = ["#0b6a80", "#b4530a", "#a3278f", "#5a6b00", "#4a48c4", "#5c6679"];
const laneColour = (index: number): string => `--lane-${index % ON_PAPER.length}`;

/** An entrant's number, in its colour. */
export function Badge({
  index,
  place,
}: {
  index: number;
  place?: { left: string; top: string };
}): JSX.Element {
  return (
    <span class="badge" style={{ background: `var(${laneColour(index)})`, ...place }}>
      {index + 1}
    </span>
  );
}

/** Numbers the end of each curve, so that colour is not the only sign. */
function numberEnds(plot: uPlot): void {
  const [at, ...lines] = plot.data;
  const badges = lines.map((line, position) => {
    const last = Array.from(line).findLastIndex((value) => typeof value === "number");
    if (position % 2 === 1 || last < 0) return null;
    const [left, top] = [plot.valToPos(at[last] ?? 0, "x"), plot.valToPos(line[last] ?? 0, "y")];
    return <Badge index={position / 2} place={{ left: `${left}px`, top: `${top}px` }} />;
  });
  render(<>{badges}</>, plot.over);
}

function Curves({
  series,
  axis,
  pointed,
}: {
  series: readonly Series[];
  axis: Effort;
  pointed: number | null;
}): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const size = series.length;
  const look = useCallback((): Look => {
    const pairs = Array.from({ length: size }, (_, index) => [
      steppedLine(laneColour(index)),
      steppedLine(laneColour(index), [6, 3]),
    ]);
    return { series: [{}, ...pairs.flat()], hooks: { draw: [numberEnds] } };
  }, [size]);
  const plot = usePlot(host, axis, look);
  useEffect(() => {
    if (plot?.series.length !== 2 * series.length + 1) return;
    plot.series.slice(1).forEach((line, position) => {
      line.alpha = pointed === null || pointed === position >> 1 ? 1 : 0.15;
    });
    plot.setData(uPlot.join(series.map(([at, best, proved]) => [at, best, proved])));
  }, [plot, series, pointed]);
  return (
    <div class="chart-room">
      <div
        class="chart"
        ref={host}
        role="img"
        aria-label="Chart of the bounds of each run. The table gives the results."
        data-testid="race-chart"
      />
    </div>
  );
}

export function RaceChart({
  results,
  pointed,
}: {
  results: readonly Result[];
  pointed: number | null;
}): JSX.Element | null {
  const [chosenAxis, setAxis] = useState<Effort>("seconds");
  // A run that counts nodes would be drawn as done before the first conflict.
  const hasConflicts =
    results.some(({ conflicts }) => conflicts > 0) && results.every(({ nodes }) => nodes === 0);
  const axis = hasConflicts ? chosenAxis : "seconds";
  const [wanted, setWanted] = useState(0);
  const names = new Map(
    results.flatMap(({ tracks }) =>
      tracks.flatMap((track, index) => (track ? [[index, track.name] as const] : [])),
    ),
  );
  const objective = names.has(wanted) ? wanted : ([...names.keys()][0] ?? 0);
  const series = useMemo(
    () =>
      results.map(({ tracks, seconds, lastConflicts }) =>
        toSeries(pointsOf(tracks[objective], axis), axis === "seconds" ? seconds : lastConflicts),
      ),
    [results, objective, axis],
  );
  if (names.size === 0) return null;

  const title = `Bounds on ${names.get(objective)}`;
  function picture(): string {
    const curves = series.flatMap(([at, best, proved], index) => {
      const [label, colour] = [results[index]?.label, ON_PAPER[index % ON_PAPER.length] ?? ""];
      return [
        { label: `${label}: best found`, colour, dash: "none", at, values: best },
        { label: `${label}: proved bound`, colour, dash: "6 3", at, values: proved },
      ];
    });
    return chartAsSvg(title, curves, axis);
  }
  const table = (): string =>
    toCsv([
      ["settings", ...MARK_COLUMNS],
      ...results.flatMap(({ label, tracks }) => markRows(tracks).map((row) => [label, ...row])),
    ]);
  const legend = (
    <span class="legend">
      <span>best found</span>
      <span class="dashed">proved bound</span>
    </span>
  );
  return (
    <Card title={title} class="panel-chart with-tools" note={legend}>
      <Curves series={series} axis={axis} pointed={pointed} />
      <div class="chart-tools">
        {hasConflicts && <EffortSwitch axis={axis} choose={setAxis} />}
        {names.size > 1 && (
          <select
            class="button quiet"
            aria-label="Objective"
            value={objective}
            onChange={({ currentTarget }) => setWanted(Number(currentTarget.value))}
          >
            {[...names].map(([index, name]) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        )}
        <Downloads
          stem="curves"
          exports={[
            { label: "SVG", extension: "svg", text: picture },
            { label: "CSV", extension: "csv", text: table },
          ]}
        />
      </div>
    </Card>
  );
}
