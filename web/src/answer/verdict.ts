// An answer in plain words. A value is called a minimum only when the solver has proved it one.
import type { Alternative, ObjectiveAnswer, Status } from "#wasm";
import { asSentence, explainFault } from "../solver/faults";
import { brief } from "../ui/numbers";
import type { Check, Ending } from "./run";

export interface Verdict {
  readonly status: Status | "running" | "error";
  readonly headline: string;
  /** The objective's exact value, which follows the headline. */
  readonly value?: string | null;
  readonly explanation: string;
}

const WORDS = {
  minimize: {
    optimum: "Minimum",
    limit: "Infimum",
    better: "lower",
    extreme: "low",
    side: "below",
  },
  maximize: {
    optimum: "Maximum",
    limit: "Supremum",
    better: "higher",
    extreme: "high",
    side: "above",
  },
};

/** The objective as far as it is known, with or without an answer. */
export function objectiveOf({ answer, best, proved }: Check): ObjectiveAnswer | null {
  if (answer) return answer.objectives[0] ?? null;
  return best && { ...best, status: "open", bound: proved?.value ?? null };
}

function ofObjective({
  name,
  direction,
  status,
  value,
  bound,
}: ObjectiveAnswer): Omit<Verdict, "status"> {
  const words = WORDS[direction];
  switch (status) {
    case "optimal":
      return {
        headline: words.optimum,
        value,
        explanation: `No model makes \`${name}\` ${words.better}.`,
      };
    case "limit":
      return {
        headline: words.limit,
        value,
        explanation: `\`${name}\` comes as close to this as you like, but never reaches it. The model is one example.`,
      };
    case "unbounded":
      return {
        headline: "Unbounded",
        explanation: `\`${name}\` can be as ${words.extreme} as you like. The model is one example.`,
      };
    case "open": {
      const proved =
        bound === null ? "no bound is proved yet" : `no model goes ${words.side} ${brief(bound)}`;
      return {
        headline: "Best found",
        value,
        explanation: `It may not be the optimum: ${proved}.`,
      };
    }
  }
}

export function verdictOf(check: Check | null, ending: Ending | null): Verdict {
  if (ending?.kind === "fault")
    return {
      status: "error",
      headline: "Farkas cannot read this",
      explanation: explainFault(ending.fault),
    };
  if (ending?.kind === "failure") {
    return {
      status: "error",
      headline: "The run failed",
      explanation: `${asSentence(ending.message)} Your text is safe.`,
    };
  }
  if (!check)
    return {
      status: "unknown",
      headline: "Nothing was asked",
      explanation: "Add `(check-sat)` to ask whether the assertions can all hold.",
    };
  const verdict = ofCheck(check, ending === null);
  return ending ? verdict : { ...verdict, status: "running" };
}

/** Only a solution that is as good as the first keeps its headline. */
export function verdictOfAlternative(
  { kind, message, answer }: Alternative,
  first: Verdict,
): Verdict {
  const headline = kind === "worse" ? "Not optimal:" : first.headline;
  return { ...first, headline, value: answer?.objectives[0]?.value, explanation: message };
}

function ofCheck(check: Check, isRunning: boolean): Verdict {
  const objective = objectiveOf(check);
  if (objective) {
    const verdict = ofObjective(objective);
    const prefix = check.answer || isRunning ? "" : "Stopped. ";
    return { ...verdict, status: "sat", explanation: prefix + verdict.explanation };
  }
  switch (check.answer?.status) {
    case "sat":
      return {
        status: "sat",
        headline: "Satisfiable",
        explanation: "These values meet every constraint.",
      };
    case "unsat":
      return {
        status: "unsat",
        headline: "Unsatisfiable",
        explanation: "No values meet all the constraints at once.",
      };
    case "unknown":
      return {
        status: "unknown",
        headline: "Unknown",
        explanation: asSentence(check.answer.reason ?? ""),
      };
    case undefined:
      return isRunning
        ? { status: "running", headline: "Solving…", explanation: "No model yet." }
        : {
            status: "unknown",
            headline: "Stopped",
            explanation: "No model was found by then. There may still be one.",
          };
  }
}
