// One solver on one problem, and the arithmetic of many such runs.
import type { Verdict } from "./verdicts";

/** Added to both sides of a ratio, so that starting a process does not decide it. */
const SHIFT_SECONDS = 0.01;

export interface Run {
  /** A solver fails if it crashes or cannot read the file. */
  readonly outcome: "solved" | "unsolved" | "failed";
  /** The limit, unless it is solved. */
  readonly seconds: number;
  readonly verdicts: readonly Verdict[];
  readonly megabytes?: number;
  readonly complaint?: string;
}

export const timedOut = (limit: number): Run => ({
  outcome: "unsolved",
  seconds: limit,
  verdicts: [],
});

export function failed(complaint: string, limit: number): Run {
  return { ...timedOut(limit), outcome: "failed", complaint: complaint.trim().slice(0, 200) };
}

export function finished(verdicts: readonly Verdict[], seconds: number, limit: number): Run {
  if (verdicts.length === 0) return failed("no answer", limit);
  const isSolved = seconds <= limit && verdicts.every(({ status }) => status !== "unknown");
  return { ...(isSolved ? { outcome: "solved", seconds } : timedOut(limit)), verdicts };
}

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The geometric mean of the shifted ratios of pairs of times. NaN if there are none. */
export function meanRatio(pairs: readonly (readonly [number, number])[]): number {
  const logs = pairs.map(([over, under]) =>
    Math.log((over + SHIFT_SECONDS) / (under + SHIFT_SECONDS)),
  );
  return Math.exp(sum(logs) / logs.length);
}

/** The try of median time; of an even number, the slower of the middle two. */
export async function medianOf<T>(
  repeat: number,
  attempt: () => Promise<T> | T,
  seconds: (result: T) => number,
  limit = Infinity,
): Promise<T> {
  const first = await attempt();
  // Waiting for the limit again would tell little.
  if (seconds(first) >= limit) return first;
  const tries = [first];
  while (tries.length < repeat) tries.push(await attempt());
  return tries.sort((a, b) => seconds(a) - seconds(b))[repeat >> 1] ?? first;
}

/** Progress goes beside the report, not into it. */
export function logRuns(name: string, runs: Readonly<Record<string, Run | undefined>>): void {
  const told = Object.entries(runs).flatMap(([solver, run]) =>
    run
      ? `${solver} ${run.outcome === "solved" ? `${run.seconds.toFixed(3)} s` : run.outcome}`
      : [],
  );
  console.error(`${name}: ${told.join(", ")}`);
}
