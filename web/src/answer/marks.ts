// The news of an objective's bounds, for a chart or a table.
import type { Effort } from "../chart/controls";
import type { Cell } from "../chart/csv";
import type { ChartPoint, Estimate } from "../chart/series";
import type { Check, Track } from "./run";

export function pointsOf(track: Track | undefined, axis: Effort): ChartPoint[] {
  return (track?.marks ?? []).map((mark) => ({
    at: mark[axis],
    kind: mark.kind,
    value: mark.value,
  }));
}

/** So few say nothing of progress, and a small program has no more. */
const FEWEST_ESTIMATES = 4;

export function estimatesOf({ estimates }: Check, position: number): Estimate[] {
  const own = estimates.filter(({ objective }) => objective === position);
  return own.length < FEWEST_ESTIMATES
    ? []
    : own.map(({ seconds, value }) => ({ at: seconds, kind: "estimate", value }));
}

export const MARK_COLUMNS = ["objective", "seconds", "conflicts", "kind", "exact", "value"];

export function markRows(tracks: readonly (Track | undefined)[]): Cell[][] {
  return tracks.flatMap(
    (track) =>
      track?.marks.map(({ seconds, conflicts, kind, exact, value }) => [
        track.name,
        seconds,
        conflicts,
        kind,
        exact,
        value,
      ]) ?? [],
  );
}
