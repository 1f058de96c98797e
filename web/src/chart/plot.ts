import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { decimal } from "../ui/numbers";
import { type Axis, padded, tickLabel } from "./axes";

/** In rem, as all sizes here, so that they follow large type. */
const DIGIT_WIDTH = 0.47;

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

const pixelsInRem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

function quietAxis(rem: number): uPlot.Axis {
  const font = `${Math.round(0.75 * rem)}px Inter, system-ui, sans-serif`;
  return { stroke: colour("--muted"), font, ticks: { show: false } };
}

function horizontalAxis(axis: Axis, rem: number): uPlot.Axis {
  return {
    ...quietAxis(rem),
    size: 1.625 * rem,
    space: 5 * rem,
    grid: { show: false },
    values: (_, ticks) => ticks.map((at) => tickLabel(axis, at)),
  };
}

const verticalAxis = (rem: number): uPlot.Axis => ({
  ...quietAxis(rem),
  space: 2.75 * rem,
  grid: { stroke: colour("--line"), width: 1 },
  values: (_, ticks) => ticks.map((tick) => decimal(tick)),
  size: (_, labels: string[] | null) =>
    16 + rem * DIGIT_WIDTH * Math.max(1, ...(labels ?? []).map(({ length }) => length)),
});

function withMargin(_: uPlot, low: number | null, high: number | null): uPlot.Range.MinMax {
  return low === null || high === null ? [0, 1] : padded(low, high);
}

function createPlot(host: HTMLElement, axis: Axis, look: Look, rem: number): uPlot {
  const options: uPlot.Options = {
    width: host.clientWidth,
    height: host.clientHeight,
    padding: [8, 20, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (plot) => [plot.data[0][0] ?? 0, plot.data[0].at(-1) || 1] },
      y: { range: withMargin },
    },
    axes: [horizontalAxis(axis, rem), verticalAxis(rem)],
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
  const [rem, setRem] = useState(pixelsInRem);
  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const created = createPlot(element, axis, look(), rem);
    const sizes = new ResizeObserver(() => {
      created.setSize({ width: element.clientWidth, height: element.clientHeight });
      setRem(pixelsInRem());
    });
    sizes.observe(element);
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.onchange = () => created.redraw();
    setPlot(created);
    return () => {
      scheme.onchange = null;
      sizes.disconnect();
      created.destroy();
    };
  }, [host, axis, look, rem]);
  return plot;
}
