import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type uPlot from "uplot";
import { decimal } from "../ui/numbers";
import type { ChartPoint } from "./series";

interface Props {
  plot: uPlot;
  points: readonly ChartPoint[];
  onPick: (point: ChartPoint) => void;
}

const NOUNS = { model: "model", proved: "bound", pivot: "pivot" };

/** Lies over a chart, and rings the point that a click would pick. ↑ and ↓ move the ring. */
export function Picker({ plot, points, onPick }: Props): JSX.Element {
  const [ringed, setRinged] = useState<ChartPoint | undefined>();
  const drawn = (): ChartPoint[] => points.filter(({ value }) => Number.isFinite(value));
  const placeOf = ({ at, value }: ChartPoint): { left: number; top: number } => ({
    left: plot.over.offsetLeft + plot.valToPos(at, "x"),
    top: plot.over.offsetTop + plot.valToPos(value, "y"),
  });

  function nearest({ clientX, clientY }: MouseEvent): ChartPoint | undefined {
    const { left, top } = plot.over.getBoundingClientRect();
    const distance = ({ at, value }: ChartPoint): number =>
      Math.hypot(
        left + plot.valToPos(at, "x") - clientX,
        top + plot.valToPos(value, "y") - clientY,
      );
    const [first, ...others] = drawn();
    return first && others.reduce((a, b) => (distance(b) < distance(a) ? b : a), first);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    const all = drawn();
    setRinged(all[(ringed ? all.indexOf(ringed) : -1) + move] ?? ringed);
  }

  function onClick(event: MouseEvent): void {
    const isByKey = event.detail === 0;
    const point = isByKey ? (ringed ?? drawn()[0]) : nearest(event);
    if (point) onPick(point);
  }

  const label = ringed && `${NOUNS[ringed.kind]} of ${decimal(ringed.value)}`;
  const place = ringed && placeOf(ringed);
  return (
    <button
      class="picker"
      data-testid="chart-picker"
      aria-label={`Step to the ${label ?? "first point"}. The up and down keys pick another.`}
      onPointerMove={(event) => setRinged(nearest(event))}
      onPointerLeave={() => setRinged(undefined)}
      onBlur={() => setRinged(undefined)}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      {place && (
        <>
          <i style={{ left: `${place.left}px`, top: `${place.top}px` }} />
          <span class="note">Step to the {label}</span>
        </>
      )}
    </button>
  );
}
