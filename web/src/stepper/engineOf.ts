import type { StepKind } from "#wasm";
import type { Survey } from "./Replay";

/** A kind of step that only one engine takes. A change of method always leads to CDCL(T). */
const SIGNS: readonly (readonly [StepKind, string])[] = [
  ["changeMethod", "cdcl"],
  ["master", "benders"],
  ["relax", "branch-and-cut"],
  ["propagate", "branch-and-cut"],
  ["refine", "intsat"],
  ["encode", "eager"],
  ["eliminate", "fourier-motzkin"],
  ["canonicalForm", "simplex"],
];

export function engineOf({ timeline, kinds }: Survey): string {
  return SIGNS.find(([kind]) => timeline.includes(kinds.indexOf(kind)))?.[1] ?? "cdcl";
}
