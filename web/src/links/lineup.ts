// The optional part of a link that makes it a comparison.
import { type Settings, isRecord, readSettings } from "../work/problem";

export interface Lineup {
  /** For each run, the options that it sets over the problem's own. */
  readonly rows: readonly Settings[];
  /** The time limit of each run. */
  readonly seconds: number;
}

export const MOST_ROWS = 12;
export const SECONDS = { least: 1, usual: 10, most: 600 };

export function timeLimit(wish: unknown): number {
  if (typeof wish !== "number" || Number.isNaN(wish)) return SECONDS.usual;
  return Math.min(Math.max(wish, SECONDS.least), SECONDS.most);
}

/** Reads stored data, which anyone may have written. What is not understood is left out. */
export function readLineup(data: unknown): Lineup | undefined {
  if (!isRecord(data) || !Array.isArray(data.rows)) return undefined;
  const rows = data.rows.filter(isRecord).slice(0, MOST_ROWS).map(readSettings);
  return rows.length > 0 ? { rows, seconds: timeLimit(data.seconds) } : undefined;
}
