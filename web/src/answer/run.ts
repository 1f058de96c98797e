// What the page knows of a solve, built from the worker's news. It outlives the worker, which is
// how Stop keeps the best model.
import type { Answer, Bound, Diagnostic, ModelRows, Progress, Statistics } from "#wasm";
import type { ChartPoint } from "../chart/series";
import { approximate } from "../ui/numbers";
import type { Problem } from "../work/problem";

/** One `check-sat`. */
export interface Check {
  /** Null until it ends, and for ever if it is stopped. */
  readonly answer: Answer | null;
  readonly model: ModelRows | null;
  readonly best: Bound | null;
  readonly proved: Bound | null;
  /** Against the seconds since the run began. */
  readonly points: readonly ChartPoint[];
  readonly statistics: Statistics;
  readonly seconds: number;
}

export type Ending =
  | { readonly kind: "finished" | "stopped" }
  | { readonly kind: "fault"; readonly fault: Diagnostic }
  | { readonly kind: "failure"; readonly message: string };

export interface Run {
  readonly problem: Problem;
  /** The checks that have their answer. */
  readonly answered: readonly Check[];
  /** The check under way, of which there may be no news yet. */
  readonly pending: Check;
  readonly output: string;
  /** Null while it runs. */
  readonly ending: Ending | null;
}

const NO_NEWS: Check = {
  answer: null,
  model: null,
  best: null,
  proved: null,
  points: [],
  statistics: {},
  seconds: 0,
};

export function startRun(problem: Problem): Run {
  return { problem, answered: [], pending: NO_NEWS, output: "", ending: null };
}

/** The run after a batch of news. Lists are copied once a batch, however much news it holds. */
export function advance(run: Run, batch: readonly Progress[]): Run {
  const answered = [...run.answered];
  let { pending, output } = run;
  let points = [...pending.points];
  for (const { seconds, news } of batch) {
    switch (news.kind) {
      case "output":
        output += news.text;
        break;
      case "statistics":
        pending = { ...pending, seconds, statistics: news.statistics };
        break;
      case "better":
        points.push({ at: seconds, proved: false, value: news.bound.approximate });
        pending = { ...pending, seconds, best: news.bound, model: news.rows };
        break;
      case "proved":
        points.push({ at: seconds, proved: true, value: news.bound.approximate });
        pending = { ...pending, seconds, proved: news.bound };
        break;
      case "answer": {
        const { answer, rows } = news;
        const bound = answer.objectives[0]?.bound;
        if (bound) points.push({ at: seconds, proved: true, value: approximate(bound) });
        answered.push({
          ...pending,
          seconds,
          points,
          answer,
          model: rows,
          statistics: answer.statistics,
        });
        [pending, points] = [NO_NEWS, []];
      }
    }
  }
  return { ...run, answered, output, pending: { ...pending, points } };
}

/** Every check to show. One that was cut short counts. */
export function checksOf({ answered, pending, ending }: Run): readonly Check[] {
  return ending?.kind === "finished" || ending?.kind === "fault"
    ? answered
    : [...answered, pending];
}
