// Checks a text or numbers. A lesson stores no answer: it states rules, and the solver tries them.
import type { Answer, Input, Outline } from "#wasm";
import { explainFault } from "../solver/faults";
import { readNumber } from "../task/reply";
import { type Solver, answerTo, equationsOf } from "./asking";
import type { Rule, Task } from "./lesson";

/** `allows` tries solutions one by one. */
const MOST_SOLUTIONS = 200;
const TERM_IN_HINT = /\{(.+?)\}/g;

/** What is wrong with an attempt, in words for the reader. Null if nothing is. */
export type Objection = string | null;

const solved = (solver: Solver, lines: readonly string[]): Promise<Answer> =>
  answerTo(solver, { text: lines.join("\n"), format: "fk" });

const isSat = async (solver: Solver, lines: readonly string[]): Promise<boolean> =>
  (await solved(solver, lines)).status === "sat";

function inWords(answer: Answer): string {
  const values = Object.entries(answer.model ?? {});
  if (values.some(([, value]) => typeof value !== "boolean")) return equationsOf(answer).join(", ");
  return values.flatMap(([name, value]) => (value ? name : [])).join(", ") || "nothing";
}

/** Puts in the value of each `{term}` in a model of `situation`, and for `{model}` all of it. */
async function filledIn(solver: Solver, hint: string, situation: string[]): Promise<string> {
  const terms = [...hint.matchAll(TERM_IN_HINT)].map(([, term]) => term);
  if (terms.length === 0) return hint;
  const definitions = terms.flatMap((term, index) =>
    term === "model" ? [] : [`real in_hint_${index}`, `in_hint_${index} = (${term})`],
  );
  const answer = await solved(solver, [...situation, ...definitions]);
  return hint.replace(TERM_IN_HINT, (_, term: string) =>
    term === "model"
      ? inWords(answer)
      : String(answer.model?.[`in_hint_${terms.indexOf(term)}`]).replace("-", "−"),
  );
}

/** A solution of `wanted` that `attempt` rules out, as a condition. */
async function lostSolution(
  solver: Solver,
  wanted: string[],
  attempt: string[],
): Promise<string | null> {
  for (const tried: string[] = []; tried.length < MOST_SOLUTIONS;) {
    const answer = await solved(solver, [...wanted, ...tried]);
    if (answer.status === "unsat") return null;
    const solution = equationsOf(answer).join(" and ");
    if (!(await isSat(solver, [...attempt, solution]))) return solution;
    tried.push(`not (${solution})`);
  }
  throw new Error(`The task allows more than ${MOST_SOLUTIONS} solutions, too many to try.`);
}

/** The hint of the first rule that is broken by the text, or by the numbers that `params` declare. */
async function checkRules(
  solver: Solver,
  task: Task,
  text: string,
  params: string[],
): Promise<Objection> {
  const given = task.rules.flatMap((rule) => (rule.keyword === "given" ? rule.argument : []));
  const attempt = [text, ...params, ...given];
  /** Null if the rule is kept. Otherwise what its hint is about. */
  async function breach({ keyword, argument }: Rule): Promise<string[] | null> {
    const probe = [...attempt, argument];
    if (keyword === "holds") return (await isSat(solver, [...params, argument])) ? null : params;
    if (keyword === "sat") return (await isSat(solver, probe)) ? null : params;
    if (keyword === "unsat") return (await isSat(solver, probe)) ? probe : null;
    if (keyword !== "allows") return null;
    const lost = await lostSolution(solver, [task.problem.text, argument], attempt);
    return lost === null ? null : [task.problem.text, lost];
  }
  for (const rule of task.rules) {
    const situation = await breach(rule);
    if (situation) return filledIn(solver, rule.hint, situation);
  }
  return null;
}

function unknownsOf({ names }: Outline): string[] {
  const unknowns = names.filter(({ kind }) => kind === "variable" || kind === "function");
  return unknowns.map(({ name, sort }) => `\`${name}: ${sort}\``);
}

/** The objectives and wishes in SMT-LIB, where spacing and labels make no difference. */
async function aimsOf(solver: Solver, input: Input): Promise<string> {
  const { text, error } = await solver("convert", [input, "smt2"]);
  if (error) throw new Error(explainFault(error));
  return text?.match(/^\((maximize|minimize|assert-soft) [^;\n]*\)/gm)?.join("\n") ?? "";
}

export async function checkText(solver: Solver, task: Task, text: string): Promise<Objection> {
  // The text is read alone first, or an unfinished last line would swallow the rule after it.
  const { errors, outline } = await solver("diagnose", [{ text, format: "fk" }]);
  const [fault] = errors;
  if (fault) return `Line ${fault.line} has a mistake. ${explainFault(fault)}`;
  const kept = unknownsOf(outline);
  const original = await solver("diagnose", [task.problem]);
  const missing = unknownsOf(original.outline).find((unknown) => !kept.includes(unknown));
  if (missing) return `The task declares ${missing}. Keep that declaration.`;
  const aims = await aimsOf(solver, task.problem);
  if (aims && aims !== (await aimsOf(solver, { text, format: "fk" })))
    return "Keep the objective as it was given, and add no other.";
  return checkRules(solver, task, text, []);
}

export async function checkNumbers(
  solver: Solver,
  task: Task,
  typed: readonly string[],
): Promise<Objection> {
  const numbers = task.asks.map((_, at) => readNumber(typed[at] ?? ""));
  const unreadable = task.asks.find((_, at) => numbers[at] === null);
  if (unreadable) return `Give \`${unreadable}\` as a number, such as 4, -1.5 or 2/3.`;
  const params = task.asks.map((name, at) => `param ${name} = ${numbers[at]}`);
  return checkRules(solver, task, task.problem.text, params);
}
