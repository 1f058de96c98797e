import { signal } from "@preact/signals";
import type { Problem } from "../work/problem";
import { opened } from "../work/workspace";

export interface Practice {
  readonly drill: string;
  readonly seed: number;
  readonly problem: Problem;
  /** How many questions it asks, or how many pivots the solver needs. */
  readonly size: number;
}

/** The exercise on the page, until another problem is opened. */
export const practice = signal<Practice | null>(null);
opened.subscribe(() => (practice.value = null));
