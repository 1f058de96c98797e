import type { BoundKind } from "#wasm";

/** A new best value, proved bound or pivot, at some time, conflict or step. */
export interface ChartPoint {
  readonly at: number;
  readonly kind: BoundKind;
  readonly value: number;
}

/** Where a floating-point simplex stood at some time. It proves nothing. */
export interface Estimate extends Omit<ChartPoint, "kind"> {
  readonly kind: "estimate";
}

export type Line = (number | null)[];
export type Series = [
  at: number[],
  best: Line,
  proved: Line,
  models: Line,
  pivot: Line,
  estimate: Line,
];

/**
 * Lines over one shared axis, each holding its last value until `end`; and where models arrived.
 * A pivot holds only until a model or a bound settles it, and an estimate until the next model.
 */
export function toSeries(
  points: readonly (ChartPoint | Estimate)[],
  end: number,
  start = 0,
): Series {
  const [at, best, proved, models, pivot, estimate]: Series = [[], [], [], [], [], []];
  function extendTo(position: number): number {
    if (position > (at.at(-1) ?? -Infinity)) {
      at.push(position);
      for (const line of [best, proved, pivot, estimate]) line.push(line.at(-1) ?? null);
      models.push(null);
    }
    return at.length - 1;
  }
  extendTo(start);
  for (const { at: position, kind, value } of points) {
    if (!Number.isFinite(value)) continue;
    const index = extendTo(position);
    if (kind === "model")
      [best[index], models[index], pivot[index], estimate[index]] = [value, value, null, null];
    else if (kind === "estimate") estimate[index] = value;
    else if (kind === "pivot") pivot[index] = value;
    else {
      const [tried, before] = [pivot[index] ?? NaN, proved[index] ?? value];
      if ((value - tried) * (before - tried) <= 0) pivot[index] = null;
      proved[index] = value;
    }
  }
  extendTo(end);
  return [at, best, proved, models, pivot, estimate];
}

/** Where an axis that ends at `end` starts: at 0, unless most of it would pass before any news. */
export function startOf(points: readonly (ChartPoint | Estimate)[], end: number): number {
  const first = points.reduce((least, { at }) => Math.min(least, at), end);
  return first > end / 2 && first < end ? first - (end - first) / 4 : 0;
}

export interface Phase {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** Only a finished search knows that it has been proving since its last model. */
export function phasesOf(
  points: readonly ChartPoint[],
  from: number,
  to: number,
  isSettled: boolean,
): Phase[] {
  const models = points.filter(({ kind }) => kind === "model");
  const [first, last] = [models[0], models.at(-1)];
  if (!first || !last) return [{ name: "No model yet", from, to }];
  return [
    { name: "First model", from, to: first.at },
    { name: "Improving", from: first.at, to: last.at },
    { name: isSettled ? "Proving" : "Since the last model", from: last.at, to },
  ];
}
