// Marks a reply to a teacher's question by solving. Nothing here needs a browser.
import type { Answer, Input, Value } from "#wasm";
import { distance } from "../ui/numbers";
import type { Task } from "../work/problem";
import { NUMBER, readReply } from "./reply";

export interface Solver {
  /** One for each check. Throws an error that is fit to show. */
  answers(input: Input): Promise<Answer[]>;
  asSmtLib(input: Input): Promise<string>;
}

export type Question = Pick<Task, "asks" | "variable">;

export interface Mark {
  readonly verdict: "right" | "wrong" | "unread";
  readonly remark: string;
}

function isSame(first: string, second: string): boolean {
  return NUMBER.test(first) && NUMBER.test(second)
    ? distance(first, second) === "0"
    : first === second;
}

/** The one answer of a problem. Throws why there is none, in words fit to show. */
export async function answerTo(solver: Solver, input: Input): Promise<Answer> {
  const [answer, another] = await solver.answers(input);
  if (!answer || another) throw new Error("The script must have exactly one (check-sat).");
  if (answer.status === "unknown" || answer.objectives.some(({ status }) => status === "open"))
    throw new Error("The solver does not settle this problem.");
  return answer;
}

/** A right reply. Throws why the question has none, in words fit to show. */
export function solutionOf({ asks, variable }: Question, answer: Answer): string {
  const { status, objectives, priority, model } = answer;
  if (asks === "status" || status === "unsat") return status;
  if (priority === "pareto" || (priority === "box" && asks === "value"))
    throw new Error("This reading of the objectives has no single best solution.");
  if (asks === "optimum") {
    if (!objectives[0]) throw new Error("The problem has no objective.");
    return objectives[0].value && objectives[0].status !== "unbounded"
      ? objectives[0].value
      : "unbounded";
  }
  if (objectives.some((objective) => objective.status !== "optimal"))
    throw new Error("No solution is the best, so there is no value to ask for.");
  const value: Value | undefined =
    model && Object.hasOwn(model, variable) ? model[variable] : undefined;
  if (value === undefined)
    throw new Error(variable ? `There is no variable “${variable}”.` : "No variable is named.");
  if (typeof value === "string" && !NUMBER.test(value))
    throw new Error(`${variable} is neither a number nor a truth value.`);
  return String(value);
}

/** The best that can be had with the variable at this value. */
async function pinned(
  solver: Solver,
  input: Input,
  variable: string,
  value: string,
): Promise<Answer> {
  const script = await solver.asSmtLib(input);
  const at = script.lastIndexOf("\n(check-sat");
  const term = value.replace(/^(-?)(\d+)(?:\/(\d+))?$/, (_, sign, top, bottom = "1") =>
    sign ? `(- (/ ${top} ${bottom}))` : `(/ ${top} ${bottom})`,
  );
  const name = variable.replaceAll("|", "");
  return answerTo(solver, {
    text: `${script.slice(0, at)}\n(assert (= |${name}| ${term}))${script.slice(at)}`,
    format: "smt2",
  });
}

const right = (remark = ""): Mark => ({ verdict: "right", remark });
const wrong = (remark = ""): Mark => ({ verdict: "wrong", remark });

/** Throws why the reply cannot be checked, in words fit to show. */
export async function mark(
  solver: Solver,
  input: Input,
  question: Question,
  typed: string,
): Promise<Mark> {
  const reply = readReply(typed);
  if (reply === null) {
    const words = question.asks === "value" ? "true, false" : "unbounded";
    return {
      verdict: "unread",
      remark: `Write a number such as 12, −3.5 or 16/5, or ${words} or infeasible.`,
    };
  }
  const answer = await answerTo(solver, input);
  const solution = solutionOf(question, answer);
  if (isSame(reply, solution)) {
    const isLimit = question.asks === "optimum" && answer.objectives[0]?.status === "limit";
    return right(isLimit ? "Solutions come as close to it as you like, and none reaches it." : "");
  }
  const isNumber = NUMBER.test(reply);
  const rounding = typed.includes(".")
    ? " Replies are exact: give a fraction, not a rounded decimal."
    : "";
  const isOfItsSort = isNumber
    ? NUMBER.test(solution)
    : [reply, solution].every((word) => /^(true|false)$/.test(word));
  if (question.asks !== "value" || !isOfItsSort) return wrong(rounding.trim());

  // The solver's own solution need not be the only one.
  const other = await pinned(solver, input, question.variable, reply);
  if (other.status === "unsat") return wrong(`No solution has this value.${rounding}`);
  const isAsGood = answer.objectives.every(({ value }, position) => {
    const reached = other.objectives[position];
    return reached?.status === "optimal" && reached.value === value;
  });
  return isAsGood
    ? right("Other values are right too.")
    : wrong(`A solution has this value, but no best one.${rounding}`);
}
