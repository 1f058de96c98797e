// An answer in plain words. A value is called a minimum only when the solver has proved it one.
import type { Alternative, Status } from "#wasm";
import { asSentence, explainFault } from "../solver/faults";
import { brief, count } from "../ui/numbers";
import { type Standing, focusOf, gapOf, objectivesOf } from "./objectives";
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

function ofObjective({ name, direction, status, value, bound }: Standing): Omit<Verdict, "status"> {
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
      if (value === null)
        return { headline: "Open", explanation: `No value of \`${name}\` is known yet.` };
      const gap = gapOf({ value, bound });
      const proved =
        bound && gap
          ? `no model goes ${words.side} ${brief(bound)}, which leaves a gap of ${brief(gap)}`
          : "no bound is proved yet";
      return {
        headline: "Best found",
        value,
        explanation: `It may not be the optimum: ${proved}.`,
      };
    }
  }
}

export function verdictOf(
  check: Check | null,
  ending: Ending | null,
  chosen: number | null = null,
): Verdict {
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
  if (ending?.kind === "withdrawn") {
    return {
      status: "error",
      headline: "Answer withdrawn",
      explanation: `Its proof failed the check, so do not rely on it. The fault is in Farkas, not in your problem; another Method may avoid it. ${asSentence(ending.message)}`,
    };
  }
  if (!check)
    return {
      status: "unknown",
      headline: "Nothing was asked",
      explanation: "Add `(check-sat)` to ask whether the assertions can all hold.",
    };
  const verdict = ofCheck(check, ending === null, chosen);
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

function ofFront({ answer, front }: Check): Omit<Verdict, "status"> {
  const size = `${count(front.length)} Pareto point${front.length === 1 ? "" : "s"}`;
  if (answer?.front?.complete) return { headline: size, explanation: "This is the whole front." };
  const rest = front.length > 0 ? "There may be more." : "The model shown may not be on the front.";
  return {
    headline: front.length > 0 ? size : "No Pareto point yet",
    explanation: `${rest}${reasonOf(answer)}`,
  };
}

function reasonOf(answer: Check["answer"]): string {
  return answer?.reason ? ` ${asSentence(answer.reason)}` : "";
}

function ofOneAmong(check: Check, objective: Standing): Omit<Verdict, "status"> {
  const verdict = ofObjective(objective);
  if (objective.status === "open" && check.answer?.reason && check.priority)
    return {
      ...verdict,
      explanation: `\`${objective.name}\` was not optimised to the end.${reasonOf(check.answer)}`,
    };
  if (check.priority !== "lex" || objective.position === 0) return verdict;
  const claim = verdict.explanation.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
  return { ...verdict, explanation: `With the earlier objectives at their best, ${claim}` };
}

function ofCheck(check: Check, isRunning: boolean, chosen: number | null): Verdict {
  const objectives = objectivesOf(check);
  const objective =
    objectives.find(({ position }) => position === focusOf(check, chosen)) ?? objectives[0];
  if (objective) {
    const verdict = check.priority === "pareto" ? ofFront(check) : ofOneAmong(check, objective);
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
