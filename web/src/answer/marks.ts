// The news of an objective's bounds, for a chart or a table.
import type { Effort } from "../chart/controls";
import type { Cell } from "../chart/csv";
import type { ChartPoint } from "../chart/series";
import type { Track } from "./run";

export function pointsOf(track: Track | undefined, axis: Effort): ChartPoint[] {
  return (track?.marks ?? []).map((mark) => ({
    at: mark[axis],
    kind: mark.kind,
    value: mark.value,
  }));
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
