import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { count, decimal, duration } from "../ui/numbers";

export type Axis = "seconds" | "steps";

const FONT = "12px Inter, system-ui, sans-serif";
const DIGIT_WIDTH = 7.5;
/** Beyond this many, the dots of the models would hide their line. */
const MOST_DOTS = 150;

/** Looked up at each drawing, so that it follows the theme. */
function colour(token: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(token);
}

const quietAxis = { stroke: colour("--muted"), font: FONT, ticks: { show: false } };

function horizontalAxis(axis: Axis): uPlot.Axis {
  const label = (at: number): string => {
    if (axis === "seconds") return at === 0 ? "0" : at < 1 ? duration(at) : `${decimal(at)} s`;
    return Number.isInteger(at) ? (at === 0 ? "step 0" : count(at)) : "";
  };
  return {
    ...quietAxis,
    size: 26,
    space: 80,
    grid: { show: false },
    values: (_, ticks) => ticks.map(label),
  };
}

const verticalAxis: uPlot.Axis = {
  ...quietAxis,
  space: 44,
  grid: { stroke: colour("--line"), width: 1 },
  values: (_, ticks) => ticks.map(decimal),
  size: (_, labels: string[] | null) =>
    16 + DIGIT_WIDTH * Math.max(1, ...(labels ?? []).map(({ length }) => length)),
};

function withMargin(_: uPlot, low: number | null, high: number | null): uPlot.Range.MinMax {
  if (low === null || high === null) return [0, 1];
  const margin = (high - low) / 10 || Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

/** An empty chart for the lines of `toSeries`. */
export function createPlot(host: HTMLElement, axis: Axis): uPlot {
  const line = { paths: uPlot.paths.stepped?.({ align: 1 }), width: 2, points: { show: false } };
  const green = colour("--solution");
  const fewModels = ({ data }: uPlot): boolean => data[0].length <= MOST_DOTS;
  const options: uPlot.Options = {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: (_, __, end) => [0, end || 1] }, y: { range: withMargin } },
    axes: [horizontalAxis(axis), verticalAxis],
    series: [
      {},
      { ...line, stroke: green },
      { ...line, stroke: colour("--decision"), dash: [6 * devicePixelRatio, 3 * devicePixelRatio] },
      { paths: () => null, points: { show: fewModels, size: 8, stroke: green, fill: green } },
    ],
    // The gap, whichever of the two lines is on top.
    bands: [
      { series: [1, 2], fill: colour("--gap-fill") },
      { series: [2, 1], fill: colour("--gap-fill") },
    ],
  };
  return new uPlot(options, [[], [], [], []], host);
}
