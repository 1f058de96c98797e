import { type JSX, render } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type uPlot from "uplot";
import type { BoundKind, Direction } from "#wasm";
import { decimal } from "../ui/numbers";
import { Picker } from "./Picker";
import type { Axis } from "./axes";
import { type Look, colour, steppedLine, usePlot } from "./plot";
import { type ChartPoint, type Estimate, type Phase, toSeries } from "./series";

/** Beyond this many, the dots of the models would hide their line. */
const MOST_DOTS = 150;

interface Props {
  points: readonly ChartPoint[];
  estimates?: readonly Estimate[];
  start?: number;
  end: number;
  axis: Axis;
  phases?: readonly Phase[];
  /** Marks a place on the axis, and fades what comes after it. */
  now?: number;
  /** Lets the user pick a point, by a click near it or with the keyboard. */
  onPick?: (point: ChartPoint) => void;
}

const SIDES = { minimize: [" (upper)", " (lower)"], maximize: [" (lower)", " (upper)"] };

export function Legend({
  points,
  direction,
  hasEstimates,
}: {
  points: readonly ChartPoint[];
  direction?: Direction | undefined;
  hasEstimates?: boolean;
}): JSX.Element {
  const [best, proved] = direction ? SIDES[direction] : [];
  return (
    <span class="legend">
      <span class="tone-solution">best found{best}</span>
      <span class="tone-decision">proved bound{proved}</span>
      {points.some(({ kind }) => kind === "pivot") && <span class="pivot-key">pivot</span>}
      {hasEstimates && <span class="estimate-key">estimate, not proved</span>}
    </span>
  );
}

function describe(points: readonly ChartPoint[]): string {
  const span = (wanted: BoundKind): string => {
    const values = points.filter(({ kind }) => kind === wanted).map(({ value }) => decimal(value));
    return values.length > 0 ? `from ${values[0]} to ${values.at(-1)}` : "none";
  };
  return `Chart. Best value found: ${span("model")}. Proved bound: ${span("proved")}. Values tried by bisection: ${span("pivot")}.`;
}

/** A level stretch for each pivot, with nothing to join them. */
function stretches(plot: uPlot, series: number): uPlot.Series.Paths {
  const [stroke, at] = [new Path2D(), plot.data[0]];
  plot.data[series]?.forEach((value, index) => {
    const [from = 0, to = from] = [at[index], at[index + 1]];
    if (typeof value !== "number") return;
    const top = plot.valToPos(value, "y", true);
    stroke.moveTo(plot.valToPos(from, "x", true), top);
    stroke.lineTo(plot.valToPos(to, "x", true), top);
  });
  return { stroke };
}

function look(): Look {
  const green = colour("--solution");
  const fewModels = ({ data }: uPlot): boolean => data[0].length <= MOST_DOTS;
  return {
    series: [
      {},
      steppedLine("--solution"),
      steppedLine("--decision", [6, 3]),
      { paths: () => null, points: { show: fewModels, size: 8, stroke: green, fill: green } },
      { ...steppedLine("--pointed-line", [2, 2]), paths: stretches },
      { ...steppedLine("--muted"), width: 1, alpha: 0.6 },
    ],
    // The gap, whichever of the two lines is on top.
    bands: [
      { series: [1, 2], fill: colour("--gap-fill") },
      { series: [2, 1], fill: colour("--gap-fill") },
    ],
  };
}

/** The best value found and the best bound proved, closing in on each other. */
export function BoundChart({
  points,
  estimates,
  start = 0,
  end,
  axis,
  phases = [],
  now,
  onPick,
}: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const plot = usePlot(host, axis, look);
  useEffect(() => {
    const all = [...(estimates ?? []), ...points].sort((p, q) => p.at - q.at);
    plot?.setData(toSeries(all, end, start));
  }, [plot, points, estimates, start, end]);

  const description = useMemo(() => describe(points), [points]);
  const share = (at: number): number => (100 * Math.max(0, at - start)) / (end - start || 1);
  const bands = phases.map(({ name, from, to }) => (
    <div class="phase" key={name} style={{ left: `${share(from)}%`, right: `${100 - share(to)}%` }}>
      <span class="note">{name}</span>
    </div>
  ));
  useEffect(() => {
    if (plot) render(<>{bands}</>, plot.over);
  });
  return (
    <div class="chart-room">
      <div
        class={`chart ${now === undefined ? "" : "chart-with-now"}`}
        style={{ "--now": `${share(now ?? 0)}%` }}
        ref={host}
        role="img"
        aria-label={description}
        data-testid="bound-chart"
        data-estimates={estimates?.length}
        data-points={points.length}
      />
      {plot && onPick && <Picker plot={plot} points={points} onPick={onPick} />}
    </div>
  );
}
