import type { StepKind } from "#wasm";
import type { Tone } from "../editor/highlight";

const TONES: Partial<Record<StepKind, Tone>> = {
  decide: "decision",
  theoryPropagate: "theory",
  merge: "theory",
  share: "theory",
  readOverWrite: "theory",
  extensionality: "theory",
  instantiate: "theory",
  tablePropagate: "theory",
  guardBranch: "decision",
  split: "theory",
  cut: "theory",
  assumeBox: "decision",
  master: "decision",
  feasibilityCut: "conflict",
  optimalityCut: "theory",
  divisibility: "theory",
  conflict: "conflict",
  theoryConflict: "conflict",
  explain: "conflict",
  fail: "conflict",
  model: "solution",
  minimise: "solution",
  bisect: "decision",
  stratum: "decision",
  raiseBound: "theory",
  cycle: "conflict",
  core: "conflict",
  branch: "decision",
  learnCut: "theory",
  propagate: "theory",
  drop: "conflict",
  improve: "solution",
  unbounded: "solution",
};

export function toneOf(kind: StepKind): Tone {
  return TONES[kind] ?? "plain";
}
