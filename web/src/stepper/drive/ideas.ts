// The ideas that lead from naive lazy SMT to CDCL(T). Each is an option that stepping has on.
import type { StepKind } from "#wasm";
import type { SolverWorker } from "../../solver/SolverWorker";
import type { Problem, Settings } from "../../work/problem";

/** A run is counted no further than this. */
const MOST_STEPS = 200_000;

export const IDEAS = {
  "early-pruning": ["Early pruning", "Ask the theory before the trail is complete"],
  "theory-propagation": ["Theory propagation", "The theory assigns what follows"],
  "small-explanations": ["Small explanations", "Blame only the literals that clash"],
  backjumping: ["Backjumping", "Undo the decisions that played no part"],
  learning: ["Learning", "Keep the clause that explains a conflict"],
} as const;

export type Idea = keyof typeof IDEAS;
export const ALL_IDEAS = Object.keys(IDEAS) as Idea[];

export const PRESETS: readonly (readonly [string, readonly Idea[]])[] = [
  ["Naive lazy SMT", []],
  ["Lazy SMT with lemmas", ["small-explanations", "backjumping", "learning"]],
  ["DPLL(T)", ["early-pruning", "theory-propagation"]],
  ["CDCL(T), the default", ALL_IDEAS],
];

export function ideasOf(options: Settings): Idea[] {
  return ALL_IDEAS.filter((idea) => !["off", "false"].includes(options[idea] ?? "on"));
}

export function withIdeas(options: Settings, ideas: readonly Idea[]): Settings {
  const others = Object.entries(options).filter(([name]) => !(name in IDEAS));
  const off = ALL_IDEAS.filter((idea) => !ideas.includes(idea));
  return Object.fromEntries([...others, ...off.map((idea) => [idea, "off"] as const)]);
}

export interface Effort {
  readonly steps: number;
  readonly conflicts: number;
  readonly complete: boolean;
}

/** What the solver needs by itself with these ideas. Null if the worker was called away. */
export async function measure(
  worker: SolverWorker,
  problem: Problem,
  ideas: readonly Idea[],
): Promise<Effort | null> {
  const input = { ...problem, options: withIdeas(problem.options, ideas) };
  const run = await worker.call("replay", [input, 0, 0, MOST_STEPS + 1]);
  if (!run) return null;
  const { timeline, kinds, complete } = run;
  const total = (kind: StepKind, code = kinds.indexOf(kind)): number =>
    timeline.filter((other) => other === code).length;
  const conflicts = total("conflict") + total("theoryConflict");
  return { steps: Math.max(0, timeline.length - 1), conflicts, complete };
}
