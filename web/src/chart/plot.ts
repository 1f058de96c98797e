import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { decimal } from "../ui/numbers";
import { type Axis, padded, tickLabel } from "./axes";

const FONT = "12px Inter, system-ui, sans-serif";
const DIGIT_WIDTH = 7.5;

/** What a chart draws between its axes. */
export type Look = Pick<uPlot.Options, "series" | "bands" | "hooks">;

/** Looked up at each drawing, so that it follows the theme. */
export function colour(token: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(token);
}

export function steppedLine(token: string, dash: readonly number[] = []): uPlot.Series {
  return {
    paths: uPlot.paths.stepped?.({ align: 1 }),
    width: 2,
    points: { show: false },
    stroke: colour(token),
    dash: dash.map((length) => length * devicePixelRatio),
  };
}

const quietAxis = { stroke: colour("--muted"), font: FONT, ticks: { show: false } };

function horizontalAxis(axis: Axis): uPlot.Axis {
  return {
    ...quietAxis,
    size: 26,
    space: 80,
    grid: { show: false },
    values: (_, ticks) => ticks.map((at) => tickLabel(axis, at)),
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
  return low === null || high === null ? [0, 1] : padded(low, high);
}

function createPlot(host: HTMLElement, axis: Axis, look: Look): uPlot {
  const options: uPlot.Options = {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (plot) => [0, plot.data[0].at(-1) || 1] },
      y: { range: withMargin },
    },
    axes: [horizontalAxis(axis), verticalAxis],
    ...look,
  };
  return new uPlot(options, [[], ...look.series.slice(1).map(() => [])], host);
}

/** An empty chart that follows its host's size and the theme. A new `look` makes a new one. */
export function usePlot(
  host: RefObject<HTMLElement | null>,
  axis: Axis,
  look: () => Look,
): uPlot | null {
  const [plot, setPlot] = useState<uPlot | null>(null);
  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const created = createPlot(element, axis, look());
    const sizes = new ResizeObserver(() =>
      created.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    sizes.observe(element);
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.onchange = () => created.redraw();
    setPlot(created);
    return () => {
      scheme.onchange = null;
      sizes.disconnect();
      created.destroy();
    };
  }, [host, axis, look]);
  return plot;
}
