// How the rest of the page points into the source, without knowing the editor.
import { signal } from "@preact/signals";

/** The colours of styles/tokens.css. */
export type Tone = "plain" | "decision" | "theory" | "conflict" | "solution";

/** Positions in the text as JavaScript counts them. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Highlight {
  readonly tone: Tone;
  readonly ranges: readonly Range[];
}

/** What the current step is about. */
export const stepHighlight = signal<Highlight | null>(null);
/** The constraints that clash, lit while no step is. */
export const clashHighlight = signal<Highlight | null>(null);
/** Set this to put the cursor somewhere. */
export const cursorRequest = signal<Range | null>(null);
/** Set this to put lines at the top of the text, as an edit that can be undone. */
export const prefaceRequest = signal<{ lines: string } | null>(null);
/** Counts the requests to open the search. */
export const searchRequests = signal(0);
/** The character that the pointer is over. */
export const pointerInSource = signal<number | null>(null);
/** Where the thing pointed at, here or in a panel, is written. */
export const pointedRanges = signal<readonly Range[]>([]);
