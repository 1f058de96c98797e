/** A new best value or a new proved bound, at some time or step. */
export interface ChartPoint {
  readonly at: number;
  readonly proved: boolean;
  readonly value: number;
}

type Line = (number | null)[];

/** Lines over one shared axis, each holding its last value until `end`; and where models arrived. */
export function toSeries(
  points: readonly ChartPoint[],
  end: number,
): [at: number[], best: Line, proved: Line, models: Line] {
  const [at, best, proved, models]: [number[], Line, Line, Line] = [[], [], [], []];
  function extendTo(position: number): number {
    if (position > (at.at(-1) ?? -Infinity)) {
      at.push(position);
      best.push(best.at(-1) ?? null);
      proved.push(proved.at(-1) ?? null);
      models.push(null);
    }
    return at.length - 1;
  }
  extendTo(0);
  for (const point of points.filter(({ value }) => Number.isFinite(value))) {
    const index = extendTo(point.at);
    if (point.proved) proved[index] = point.value;
    else best[index] = models[index] = point.value;
  }
  extendTo(end);
  return [at, best, proved, models];
}
