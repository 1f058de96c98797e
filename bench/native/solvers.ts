// How each solver is run as a process, and which files it is given.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Answer } from "#wasm";
import { type Run, failed, finished, medianOf, timedOut } from "../runs";
import type { Settings } from "../settings";
import { runFromSmtOutput } from "../smtOutput";
import { type Verdict, verdictOf } from "../verdicts";

export const PEERS = ["Z3", "Yices", "HiGHS"] as const;
export const SOLVERS = ["Farkas", ...PEERS] as const;
export type Solver = (typeof SOLVERS)[number];

/** For Python to load HiGHS, which is not timed. */
const GRACE_SECONDS = 1;

interface Exit {
  readonly seconds: number;
  readonly code: number;
  readonly output: string;
  readonly errors: string;
  readonly megabytes?: number;
}

const uses = (path: string, commands: RegExp): boolean =>
  commands.test(readFileSync(path, "utf8").replace(/\|[^|]*\||"[^"]*"|;.*/g, ""));

export const isSmtOptimisation = (path: string): boolean =>
  path.endsWith(".smt2") && uses(path, /\(\s*(minimize|maximize|assert-soft)\b/);

export function solversFor(path: string): Solver[] {
  if (/\.(lp|mps)$/.test(path)) return ["Farkas", "HiGHS"];
  const suitsYices =
    path.endsWith(".smt2") && uses(path, /\(set-logic/) && !isSmtOptimisation(path);
  return suitsYices ? ["Farkas", "Z3", "Yices"] : ["Farkas", "Z3"];
}

function commandOf(solver: Solver, path: string, farkas: string): string[] {
  if (solver === "Farkas") return [farkas, "--json", path];
  if (solver === "Z3") return ["z3", path];
  if (solver === "HiGHS") return ["python", "bench/native/highs.py", path];
  // Yices is slower in that mode, so it is used only where a script needs it.
  const isIncremental = uses(path, /\(push\b|\(check-sat-assuming|\(check-sat[^]*\(check-sat/);
  return ["yices-smt2", ...(isIncremental ? ["--incremental"] : []), path];
}

function read(solver: Solver, { seconds, code, output, errors }: Exit, limit: number): Run {
  if (solver === "Z3" || solver === "Yices") return runFromSmtOutput(output, seconds, limit);
  if (code !== 0) return failed(output + errors, limit);
  const lines = output.split("\n").filter((line) => line.startsWith("{"));
  if (solver === "Farkas")
    return finished(
      lines.map((line) => verdictOf(JSON.parse(line) as Answer)),
      seconds,
      limit,
    );
  const told = JSON.parse(lines.join("")) as { seconds: number; verdict: Verdict };
  return finished([told.verdict], told.seconds, limit);
}

export function runNatively(
  settings: Settings,
  solver: Solver,
  path: string,
  limit: number,
): Promise<Run> {
  const patience = limit + (solver === "HiGHS" ? GRACE_SECONDS : 0);
  const args = [
    "-S",
    "bench/native/launch.py",
    String(patience),
    ...commandOf(solver, path, settings.farkas),
  ];
  function once(): Run {
    const printed = execFileSync("python", args, { encoding: "utf8", maxBuffer: Infinity });
    const exit = JSON.parse(printed) as Exit | null;
    return exit ? { ...read(solver, exit, limit), megabytes: exit.megabytes } : timedOut(limit);
  }
  return medianOf(settings.repeat, once, (run) => run.seconds, limit);
}

export function peerVersions(): string[] {
  const version = (command: string, ...args: string[]): string =>
    /\d+(\.\d+)+/.exec(execFileSync(command, args, { encoding: "utf8" }))?.[0] ?? "";
  return [
    `Z3 ${version("z3", "--version")}`,
    `Yices ${version("yices-smt2", "--version")}`,
    `HiGHS ${version("python", "-c", "import highspy; print(highspy.Highs().version())")}`,
  ];
}
