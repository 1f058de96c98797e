import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type uPlot from "uplot";
import { decimal } from "../ui/numbers";
import { Picker } from "./Picker";
import { type Axis, createPlot } from "./plot";
import { type ChartPoint, toSeries } from "./series";

interface Props {
  points: readonly ChartPoint[];
  end: number;
  axis: Axis;
  /** Marks a place on the axis, and fades what comes after it. */
  now?: number;
  /** Lets the user pick a point, by a click near it or with the keyboard. */
  onPick?: (point: ChartPoint) => void;
}

export function Legend(): JSX.Element {
  return (
    <span class="legend">
      <span class="tone-solution">best found</span>
      <span class="tone-decision">proved bound</span>
    </span>
  );
}

function describe(points: readonly ChartPoint[]): string {
  const span = (proved: boolean): string => {
    const values = points
      .filter((point) => point.proved === proved)
      .map(({ value }) => decimal(value));
    return values.length > 0 ? `from ${values[0]} to ${values.at(-1)}` : "none";
  };
  return `Chart. Best value found: ${span(false)}. Proved bound: ${span(true)}.`;
}

/** The best value found and the best bound proved, closing in on each other. */
export function BoundChart({ points, end, axis, now, onPick }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const [plot, setPlot] = useState<uPlot | null>(null);

  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const created = createPlot(element, axis);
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
  }, [axis]);

  useEffect(() => plot?.setData(toSeries(points, end)), [plot, points, end]);

  const description = useMemo(() => describe(points), [points]);
  return (
    <div class="chart-room">
      <div
        class={`chart ${now === undefined ? "" : "chart-with-now"}`}
        style={{ "--now": `${(100 * (now ?? 0)) / (end || 1)}%` }}
        ref={host}
        role="img"
        aria-label={description}
        data-testid="bound-chart"
        data-points={points.length}
      />
      {plot && onPick && <Picker plot={plot} points={points} onPick={onPick} />}
    </div>
  );
}
