import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Problem, nameOf } from "../problems/files";
import { type Run, logRuns } from "../runs";
import type { Settings } from "../settings";
import { disagreement } from "../verdicts";
import { type Solver, runNatively, solversFor } from "./solvers";

export interface Comparison extends Problem {
  readonly runs: Partial<Record<Solver, Run>>;
  /** A disagreement with HiGHS that Z3 has settled. */
  readonly overruled?: string;
}

/** HiGHS works within tolerances. Its run is left out if Z3, which is exact, confirms our answer against it. */
async function settled(settings: Settings, comparison: Comparison): Promise<Comparison> {
  const { HiGHS, ...others } = comparison.runs;
  const ours = others.Farkas?.verdicts ?? [];
  const clash = HiGHS && disagreement({ Farkas: ours, HiGHS: HiGHS.verdicts });
  if (!clash) return comparison;
  const script = join(settings.out, "disputed.smt2");
  const convert = ["convert", "--to", "smt2", comparison.path];
  writeFileSync(script, execFileSync(settings.farkas, convert, { maxBuffer: Infinity }));
  const { outcome, verdicts } = await runNatively(settings, "Z3", script, settings.limit);
  const isConfirmed = outcome === "solved" && !disagreement({ ours, verdicts });
  return isConfirmed ? { ...comparison, runs: others, overruled: clash } : comparison;
}

export async function compare(
  settings: Settings,
  problem: Problem,
  limit = settings.limit,
  solvers = solversFor(problem.path),
): Promise<Comparison> {
  const runs: Comparison["runs"] = {};
  for (const solver of solvers)
    runs[solver] = await runNatively(settings, solver, problem.path, limit);
  logRuns(nameOf(problem), runs);
  return settled(settings, { ...problem, runs });
}

/** A disagreement, or a failure of ours. A peer that fails is only left out. */
export function faultsOf(problem: Problem, runs: Readonly<Record<string, Run>>): string[] {
  const all = Object.entries(runs);
  const clash = disagreement(
    Object.fromEntries(all.map(([solver, run]) => [solver, run.verdicts])),
  );
  const failures = all
    .filter(([solver, run]) => solver.startsWith("Farkas") && run.outcome === "failed")
    .map(([solver, run]) => `${solver} failed: ${run.complaint}`);
  return [...(clash ? [clash] : []), ...failures].map((fault) => `${problem.path}: ${fault}`);
}
