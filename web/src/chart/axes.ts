import { count, decimal } from "../ui/numbers";

export type Axis = "seconds" | "conflicts" | "steps";

export function tickLabel(axis: Axis, at: number): string {
  if (axis === "seconds")
    return at === 0 ? "0" : at < 1 ? `${decimal(at * 1000)} ms` : `${decimal(at)} s`;
  if (!Number.isInteger(at)) return "";
  return at === 0 && axis === "steps" ? "step 0" : count(at);
}

/** The range with a margin on both sides. */
export function padded(low: number, high: number): [number, number] {
  const margin = (high - low) / 10 || Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

export function rangeOf(values: readonly number[]): [number, number] {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return padded(sorted[0] ?? 0, sorted.at(-1) ?? 0);
}

/** At most seven round numbers in the range. */
export function ticksIn([low, high]: readonly [number, number]): number[] {
  const rough = (high - low) / 6;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: 7 }, (_, index) => (first + index) * step).filter((at) => at <= high);
}
