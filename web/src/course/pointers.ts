// Where a pointer leads, and whether the solver says there what the lesson claims.
import type { Frame, Input } from "#wasm";
import { type Solver, answerTo, equationsOf, surveyOf } from "./asking";
import { stepOf, stepsOfKind } from "./events";
import type { Pointer } from "./lesson";

const SECONDS = 10;

export interface Destination {
  /** Null for an answer. */
  readonly step: number | null;
  readonly says: string;
}

/** The sentence, then the rows of the dictionary and the lines of a cut. */
function wordsOf({ narration, simplex, cut }: Frame): string {
  const rows = simplex ? [simplex.objective, ...simplex.rows] : [];
  return [
    narration.map(({ text }) => text).join(""),
    ...rows.map((row) => [row.name, "=", row.constant, ...row.terms].filter(Boolean).join(" ")),
    ...(cut?.lines.flatMap(({ formulas }) => formulas) ?? []),
  ].join("; ");
}

export async function wordsAt(solver: Solver, input: Input, step: number): Promise<string> {
  const { frames } = await solver("replay", [input, step, step + 1, step + 1]);
  return frames.map(wordsOf).join("");
}

async function toStep(solver: Solver, { problem, event }: Pointer): Promise<Destination> {
  const step = stepOf(await surveyOf(solver, problem), event);
  if (step === undefined) throw new Error(`The run has no event “${event}”.`);
  return { step, says: await wordsAt(solver, problem, step) };
}

async function toCount(solver: Solver, { problem, event }: Pointer): Promise<Destination> {
  const run = await surveyOf(solver, problem);
  return { step: run.timeline.length - 1, says: String(stepsOfKind(run, event).length) };
}

async function toAnswer(solver: Solver, { problem }: Pointer): Promise<Destination> {
  const answer = await answerTo(solver, problem);
  const clash = answer.status === "unsat" ? await solver("clash", [problem, 0, SECONDS]) : null;
  const parts = [
    answer.status,
    ...answer.objectives.map(({ status, value }) => `${status} ${value ?? ""}`),
    ...equationsOf(answer),
    ...(clash?.members.map(({ label, line }) => `${label ?? `line ${line}`} clashes`) ?? []),
  ];
  return { step: null, says: parts.join("; ") };
}

async function toPrices(solver: Solver, { problem }: Pointer): Promise<Destination> {
  const asGiven = { rows: [], columns: [], basis: "", limit: null };
  const { report, obstacle } = await solver("sensitivity", [problem, 0, asGiven, SECONDS]);
  if (!report) throw new Error(obstacle ?? "The problem is not a linear program.");
  const lines = [...report.rows, ...report.columns].flatMap(({ name, optimal: at }) =>
    at ? `${name}: value ${at.value}, price ${at.price}, from ${at.from} to ${at.to}` : [],
  );
  return { step: null, says: lines.join("; ") };
}

export function follow(solver: Solver, pointer: Pointer): Promise<Destination> {
  const ways = { step: toStep, count: toCount, solve: toAnswer, prices: toPrices };
  return ways[pointer.kind](solver, pointer);
}

/** Claims match whole words and numbers: `x = 1` is not in `x = 1/2`, nor `a` in `¬a`. */
export function isSaid(claim: string, says: string): boolean {
  const literal = claim.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`(?<![\\p{L}\\d/¬−-])${literal}(?![\\p{L}\\d/])`, "u").test(says);
}
