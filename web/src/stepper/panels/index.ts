import { boundsPanel } from "./Bounds";
import { tableauPanel } from "./Tableau";
import { trailPanel } from "./Trail";
import type { Panel } from "./panel";

/** In the order of the grid. */
export const PANELS: readonly Panel[] = [trailPanel, tableauPanel, boundsPanel];
