// The answers of all solvers in one notation, so that they can be compared.
import type { Answer, Status } from "#wasm";

const FLOAT_TOLERANCE = 1e-6;

/** The answer to one check. */
export interface Verdict {
  readonly status: Status;
  /** Each is `16/5`, `16/5 approached`, `unbounded`, or `~3.2` from floating point. Empty if not told. */
  readonly optima: readonly string[];
}

export function verdictOf({ status, objectives, priority }: Answer): Verdict {
  if (objectives.some((objective) => objective.status === "open"))
    return { status: "unknown", optima: [] };
  // Solvers may begin a front at different points.
  if (priority === "pareto") return { status, optima: [] };
  const optima = objectives.map(({ status, value }) =>
    status === "unbounded" ? status : `${value}${status === "limit" ? " approached" : ""}`,
  );
  return { status, optima };
}

function approximately(optimum: string): number {
  const exact = /^(-?\d+)(?:\/(\d+))?$/.exec(optimum);
  if (!exact) return Number(optimum.replace("~", ""));
  // Numerator and denominator may each be too large for a float.
  return Number((BigInt(exact[1] ?? 0) * 10n ** 18n) / BigInt(exact[2] ?? 1)) / 1e18;
}

function isSameOptimum(one: string, other: string): boolean {
  if (!one.startsWith("~") && !other.startsWith("~")) return one === other;
  const [a, b] = [approximately(one), approximately(other)];
  return Math.abs(a - b) <= FLOAT_TOLERANCE * Math.max(1, Math.abs(a));
}

function isCompatible(one: Verdict, other: Verdict | undefined): boolean {
  if (!other || one.status === "unknown" || other.status === "unknown") return true;
  if (one.status !== other.status) return false;
  if (one.optima.length === 0 || other.optima.length === 0) return true;
  return (
    one.optima.length === other.optima.length &&
    one.optima.every((optimum, at) => isSameOptimum(optimum, other.optima[at] ?? ""))
  );
}

/** What each solver said, if any two contradict each other. */
export function disagreement(said: Readonly<Record<string, readonly Verdict[]>>): string | null {
  const all = Object.entries(said).filter(([, verdicts]) => verdicts.length > 0);
  const isAgreed = all.every(([, ones]) =>
    all.every(([, others]) => ones.every((one, at) => isCompatible(one, others[at]))),
  );
  if (isAgreed) return null;
  const words = ({ status, optima }: Verdict): string => [status, ...optima].join(" ");
  return all
    .map(([solver, verdicts]) => `${solver} says ${verdicts.map(words).join(", ")}`)
    .join("; ");
}
