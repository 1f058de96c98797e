import { boundsPanel } from "./Bounds";
import { intervalsPanel } from "./Intervals";
import { planePanel } from "./Plane";
import { sumPanel } from "./Sum";
import { tableauPanel } from "./Tableau";
import { trailPanel } from "./Trail";
import type { Panel } from "./panel";

/** In the order of the grid. */
export const PANELS: readonly Panel[] = [
  trailPanel,
  tableauPanel,
  planePanel,
  sumPanel,
  intervalsPanel,
  boundsPanel,
];
