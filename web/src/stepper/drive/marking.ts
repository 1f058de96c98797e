// Compares a prediction with what the solver did, and hints without telling.
import type { LiteralView, TrailEntry } from "#wasm";

/** Null if the learned clause negates exactly the picked entries, as far as the trail is shown. */
export function clauseHint(
  picked: readonly TrailEntry[],
  trail: readonly TrailEntry[],
  learned: readonly LiteralView[],
): string | null {
  const blamed = trail.filter(({ literal }) => learned.some(({ atom }) => atom === literal.atom));
  const extra = picked.filter((entry) => !blamed.includes(entry));
  const missing = blamed.filter((entry) => !picked.includes(entry));
  if (extra.length + missing.length === 0) return null;
  const level = Math.max(0, ...blamed.map((entry) => entry.level));
  const ofLevel = picked.filter((entry) => entry.level === level).length;
  if (level > 0 && ofLevel !== 1)
    return `Exactly one literal of level ${level} stays, the first UIP. You have ${ofLevel}.`;
  if (extra.some((entry) => entry.level === level))
    return `The first UIP is the latest literal of level ${level} that every path from its decision to the conflict passes through.`;
  if (extra[0]) return `The clause does without ${extra[0].literal.text}.`;
  return `All of these belong, and so ${missing.length === 1 ? "does one more" : `do ${missing.length} more`} from earlier levels.`;
}

export function levelHint(picked: number, level: number): string | null {
  if (picked === level) return null;
  return picked < level
    ? `At level ${picked} two or more literals of the clause are open, so it forces nothing.`
    : `The clause would force its literal at level ${picked}, but it does so earlier too.`;
}
