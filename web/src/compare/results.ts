// An entrant's run, as the table and the chart show it.
import { type Track, checksOf } from "../answer/run";
import { gapOf, objectivesOf } from "../answer/objectives";
import { verdictOf } from "../answer/verdict";
import { toCsv } from "../chart/csv";
import { brief } from "../ui/numbers";
import type { Entrant } from "./Race";
import { labelOf } from "./lineups";

export interface Result {
  readonly label: string;
  readonly state: "waiting" | "running" | "finished" | "out of time" | "stopped" | "failed";
  readonly answer: string;
  /** Why it failed, or how far it is from a proof. */
  readonly remark: string;
  readonly seconds: number;
  readonly conflicts: number;
  /** Of branch-and-cut. */
  readonly nodes: number;
  /** Of the simplex. */
  readonly pivots: number;
  /** Of the last check. */
  readonly tracks: readonly (Track | undefined)[];
  readonly lastConflicts: number;
}

const STATES = {
  finished: "finished",
  stopped: "stopped",
  fault: "failed",
  failure: "failed",
  withdrawn: "failed",
} as const;

export function resultOf({ settings, run, isOutOfTime }: Entrant): Result {
  const checks = run ? checksOf(run) : [];
  const last = checks.at(-1) ?? null;
  const total = (name: string): number =>
    checks.reduce((sum, { statistics }) => sum + (statistics[name] ?? 0), 0);
  const effort = {
    label: labelOf(settings),
    seconds: last?.seconds ?? 0,
    conflicts: total("conflicts"),
    nodes: total("nodes"),
    pivots: total("pivots"),
    tracks: last?.tracks ?? [],
    lastConflicts: last?.conflicts ?? 0,
  };
  if (!run) return { ...effort, state: "waiting", answer: "", remark: "" };
  const state = isOutOfTime ? "out of time" : run.ending ? STATES[run.ending.kind] : "running";
  const { headline, value, explanation } = verdictOf(last, run.ending);
  if (state === "failed" || last?.answer?.status === "unknown")
    return { ...effort, state, answer: headline, remark: explanation };
  const objectives = last && last.priority !== "pareto" ? objectivesOf(last) : [];
  const open = objectives.findLast(({ status }) => status === "open");
  const gap = open && gapOf(open);
  const values = objectives.map(({ value, status }) => (value ? brief(value) : status)).join(", ");
  const answer =
    objectives.length > 1
      ? `${open ? "Best found" : "Optima"} ${values}`
      : `${headline === "Stopped" ? "No answer" : headline} ${value ? brief(value) : ""}`.trim();
  return { ...effort, state, answer, remark: open ? (gap ? `gap ${brief(gap)}` : "no bound") : "" };
}

export function resultsAsCsv(results: readonly Result[]): string {
  return toCsv([
    ["settings", "state", "answer", "remark", "seconds", "conflicts", "pivots", "nodes"],
    ...results.map(({ label, state, answer, remark, seconds, conflicts, pivots, nodes }) => [
      label,
      state,
      answer,
      remark,
      seconds,
      conflicts,
      pivots,
      nodes,
    ]),
  ]);
}
