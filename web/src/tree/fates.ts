import type { NodeFate } from "#wasm";

interface Look {
  /** Colour is never the only signal. */
  readonly sign: string;
  readonly word: string;
  readonly meaning: string;
  /** The name of a colour in tokens.css. */
  readonly colour: "decision" | "ink" | "muted" | "conflict" | "solution";
}

export const FATES: Readonly<Record<NodeFate, Look>> = {
  open: { sign: "○", word: "open", meaning: "it waits for its turn", colour: "decision" },
  branched: { sign: "•", word: "branched", meaning: "its children share it", colour: "ink" },
  pruned: {
    sign: "⊘",
    word: "pruned",
    meaning: "its bound cannot beat the incumbent",
    colour: "muted",
  },
  dropped: { sign: "✗", word: "infeasible", meaning: "it has no solution", colour: "conflict" },
  solved: {
    sign: "✓",
    word: "solved",
    meaning: "the optimum of its relaxation is a solution",
    colour: "solution",
  },
  unbounded: {
    sign: "∞",
    word: "unbounded",
    meaning: "its solutions improve for ever",
    colour: "solution",
  },
};

export const BEST = "★";

export function nodeName(node: number): string {
  return `P${String(node).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;
}
