// The little that the page knows of comparisons before their code is fetched.
import { signal } from "@preact/signals";
import { type Lineup, SECONDS } from "../links/lineup";

export const isComparing = signal(false);
/** It has no rows until the view or a link gives it some. */
export const lineup = signal<Lineup>({ rows: [], seconds: SECONDS.usual });
/** A link has asked for a run, which the view starts once it is there. */
export const isRaceWanted = signal(false);

export function startComparing(given: Lineup): void {
  lineup.value = given;
  isComparing.value = isRaceWanted.value = true;
}
