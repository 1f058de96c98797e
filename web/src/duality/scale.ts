// The stretch of numbers that a slider covers.

export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** An end further away than this many times the number's own size is left off the slider. */
const REACH = 10;
const LEAST_STEPS = 40;

/** Goes some way past both ends of the range, in round steps. Null if floats cannot hold it. */
export function scaleFor(given: number, ends: readonly number[]): Scale | null {
  const near = ends.filter((end) => Math.abs(end - given) <= REACH * (Math.abs(given) || Infinity));
  const [low, high] = [Math.min(given, ...near), Math.max(given, ...near)];
  const margin = Math.max(high - low, Math.abs(given)) / 2 || 5;
  const power = Math.floor(Math.log10((high - low + 2 * margin) / LEAST_STEPS));
  const times = (steps: number): number => Number(`${steps}e${power}`);
  const step = times(1);
  const [min, max] = [Math.floor((low - margin) / step), Math.ceil((high + margin) / step)];
  return Number.isFinite(times(max - min)) ? { min: times(min), max: times(max), step } : null;
}

/** From 0 to 1. */
export function shareOf(value: number, { min, max }: Scale): number {
  return Math.max(0, Math.min(1, (value - min) / (max - min)));
}
