// Any pivot is allowed in the stepper. The tableaux before and after say whether it was a good one.
import type { Frame, SimplexView } from "#wasm";
import { approximate } from "../ui/numbers";

export interface Pivot {
  readonly step: number;
  /** How many choices lead to it. */
  readonly choicesUsed: number;
  readonly verdict: "right" | "wrong" | "unread";
  readonly remark: string;
}

/** Doubles order these small fractions as they are. */
const heightOf = ({ objective }: SimplexView): number =>
  approximate(objective.constant.replace("−", "-"));
const isFeasible = ({ rows }: SimplexView): boolean => rows.every(({ infeasible }) => !infeasible);

function judge(before: SimplexView, after: SimplexView): Pick<Pivot, "verdict" | "remark"> {
  const gain = heightOf(after) - heightOf(before);
  const negative = after.rows.find(({ infeasible }) => infeasible);
  if (!isFeasible(before))
    return {
      verdict: "unread",
      remark: negative ? "The tableau is still not feasible." : "The tableau is feasible again.",
    };
  if (gain < 0)
    return {
      verdict: "wrong",
      remark: "Z fell. Undo, and take a positive entry in a column that raises Z.",
    };
  if (negative)
    return {
      verdict: "wrong",
      remark: `${negative.name} fell below 0. Undo, and take the row with the least ratio, among the positive entries.`,
    };
  if (gain === 0)
    return { verdict: "unread", remark: "The tableau is feasible, but Z has not risen." };
  return { verdict: "right", remark: "Z rose, and every variable is still at least 0." };
}

/** The pivots among these frames, each marked. */
export function pivotsOf(frames: readonly Frame[]): Pivot[] {
  const tableaux = new Map(frames.map(({ step, simplex }) => [step, simplex]));
  return frames.flatMap(({ kind, step, choicesUsed, simplex: after }) => {
    const before = tableaux.get(step - 1);
    return kind === "pivot" && before && after
      ? { step, choicesUsed, ...judge(before, after) }
      : [];
  });
}
