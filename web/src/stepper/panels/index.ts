import { analysisPanel } from "./Analysis";
import { boundsPanel } from "./Bounds";
import { clausesPanel } from "./Clauses";
import { graphPanel } from "./Graph";
import { intervalsPanel } from "./Intervals";
import { planePanel } from "./Plane";
import { sumPanel } from "./Sum";
import { tableauPanel } from "./Tableau";
import { trailPanel } from "./Trail";
import { treePanel } from "./Tree";
import type { Panel } from "./panel";

/** In the order of the grid, where the first six are seen without scrolling. */
export const PANELS: readonly Panel[] = [
  trailPanel,
  tableauPanel,
  planePanel,
  clausesPanel,
  graphPanel,
  boundsPanel,
  analysisPanel,
  sumPanel,
  treePanel,
  intervalsPanel,
];
