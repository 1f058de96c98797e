// What the page knows of a solve, built from the worker's news. It outlives the worker, which is
// how Stop keeps the best model.
import type {
  Answer,
  Bound,
  BoundKind,
  Diagnostic,
  Direction,
  Model,
  ModelRows,
  Progress,
  Statistics,
} from "#wasm";
import { keepDrawing } from "../drawing/drawings";
import { type LiveTree, grown } from "../tree/LiveTree";
import { approximate } from "../ui/numbers";
import type { Problem } from "../work/problem";

export type Priority = NonNullable<Answer["priority"]>;

/** A better value, a proved bound or a pivot. */
export interface Mark {
  readonly kind: BoundKind;
  /** Since the run began. */
  readonly seconds: number;
  /** Since the check began. */
  readonly conflicts: number;
  readonly exact: string;
  readonly value: number;
}

/** How the search for one objective has gone. */
export interface Track {
  readonly name: string;
  readonly direction: Direction;
  readonly best: string | null;
  readonly model: ModelRows | null;
  readonly proved: string | null;
  readonly marks: readonly Mark[];
}

/** One `check-sat`. */
export interface Check {
  /** Null until it ends, and for ever if it is stopped. */
  readonly answer: Answer | null;
  readonly model: ModelRows | null;
  /** Null unless there are several objectives. */
  readonly priority: Priority | null;
  /** By the objective's position. */
  readonly tracks: readonly (Track | undefined)[];
  readonly front: readonly { readonly values: readonly Bound[]; readonly rows: ModelRows }[];
  /** Where a floating-point simplex has stood. */
  readonly estimates: readonly { objective: number; seconds: number; value: number }[];
  /** Of branch-and-cut. It grows in place. */
  readonly tree: LiveTree | null;
  readonly statistics: Statistics;
  readonly seconds: number;
  readonly conflicts: number;
}

export type Ending =
  | { readonly kind: "finished" | "stopped" }
  | { readonly kind: "fault"; readonly fault: Diagnostic }
  /** An answer is withdrawn when its proof fails the check. */
  | { readonly kind: "failure" | "withdrawn"; readonly message: string };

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
  priority: null,
  tracks: [],
  front: [],
  estimates: [],
  tree: null,
  statistics: {},
  seconds: 0,
  conflicts: 0,
};

export function startRun(problem: Problem): Run {
  return { problem, answered: [], pending: NO_NEWS, output: "", ending: null };
}

/** A model in the order of another. */
export function rowsOf(model: Model, like: ModelRows | null): ModelRows {
  const values = new Map(Object.entries(model));
  const declared = (like ?? []).filter(([name]) => values.has(name));
  return declared.map(([name]) => [name, values.get(name) ?? ""]);
}

/** A check that news is being written into. */
type Draft = Omit<{ -readonly [K in keyof Check]: Check[K] }, "tracks" | "front" | "estimates"> & {
  estimates: Check["estimates"][number][];
  tracks: (({ -readonly [K in keyof Track]: Track[K] } & { marks: Mark[] }) | undefined)[];
  front: Check["front"][number][];
};

function draftOf(check: Check): Draft {
  const tracks = Array.from(
    check.tracks,
    (track) => track && { ...track, marks: [...track.marks] },
  );
  return { ...check, tracks, front: [...check.front], estimates: [...check.estimates] };
}

function mark(draft: Draft, kind: BoundKind, bound: Bound, model: ModelRows | null = null): void {
  const { name, direction, value: exact } = bound;
  const track = (draft.tracks[bound.objective] ??= {
    name,
    direction,
    best: null,
    model: null,
    proved: null,
    marks: [],
  });
  track.marks.push({
    kind,
    seconds: draft.seconds,
    conflicts: draft.conflicts,
    exact,
    value: bound.approximate,
  });
  if (kind === "proved") track.proved = exact;
  if (kind === "model") [track.best, track.model, draft.model] = [exact, model, model];
}

function conclude(draft: Draft, answer: Answer, rows: ModelRows | null): Check {
  answer.objectives.forEach(({ name, direction, bound: value }, objective) => {
    if (value && value !== draft.tracks[objective]?.proved)
      mark(draft, "proved", { objective, name, direction, value, approximate: approximate(value) });
  });
  // The points that came as news have their tables too. A repeated check sends none.
  const front =
    draft.front.length > 0
      ? draft.front
      : (answer.front?.points ?? []).map(({ values, model }) => ({
          values,
          rows: rowsOf(model, rows),
        }));
  return {
    ...draft,
    answer,
    front,
    model: rows,
    priority: answer.priority ?? null,
    statistics: answer.statistics,
  };
}

/** The run after a batch of news. Lists are copied once a batch, however much news it holds. */
export function advance(run: Run, batch: readonly Progress[]): Run {
  const answered = [...run.answered];
  let { output } = run;
  let pending = draftOf(run.pending);
  for (const { seconds, conflicts, news } of batch) {
    if (news.kind !== "output") [pending.seconds, pending.conflicts] = [seconds, conflicts];
    if ("drawing" in news) keepDrawing(news);
    switch (news.kind) {
      case "output":
        output += news.text;
        break;
      case "statistics":
        pending.statistics = news.statistics;
        break;
      case "priority":
        pending.priority = news.priority;
        break;
      case "better":
        mark(pending, "model", news.bound, news.rows);
        break;
      case "proved":
      case "pivot":
        mark(pending, news.kind, news.bound);
        break;
      case "estimate":
        pending.estimates.push({ objective: news.objective, seconds, value: news.value });
        break;
      case "nodes":
        pending.tree = grown(pending.tree, news.nodes);
        if (pending.tree) pending.tree.isCutShort = news.last;
        break;
      case "point":
        pending.front.push({ values: news.point.values, rows: news.rows });
        break;
      case "answer":
        answered.push(conclude(pending, news.answer, news.rows));
        pending = draftOf(NO_NEWS);
    }
  }
  return { ...run, answered, output, pending };
}

/** Every check to show. One that was cut short counts. */
export function checksOf({ answered, pending, ending }: Run): readonly Check[] {
  return ending?.kind === "finished" || ending?.kind === "fault"
    ? answered
    : [...answered, pending];
}
