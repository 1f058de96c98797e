import type { Span } from "#wasm";
import type { Range } from "../editor/highlight";

/**
 * The solver counts bytes of UTF-8 and the editor counts units of UTF-16. Returns the conversion
 * from the first to the second, for spans of `text`.
 */
export function spanConverter(text: string): (span: Span) => Range {
  // After each character outside ASCII: the byte offset, and how far it has run ahead of the index.
  const ends = [0];
  const leads = [0];
  let lead = 0;
  for (const { 0: character, index } of text.matchAll(/\P{ASCII}/gu)) {
    lead += character < "\u0800" ? 1 : 2;
    ends.push(index + character.length + lead);
    leads.push(lead);
  }
  function toIndex(byte: number): number {
    let [low, high] = [0, ends.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((ends[middle] ?? 0) <= byte) low = middle;
      else high = middle;
    }
    return Math.min(byte - (leads[low] ?? 0), text.length);
  }
  return ({ start, end }) => ({ from: toIndex(start), to: toIndex(end) });
}
