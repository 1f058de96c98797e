import { analysisPanel } from "./Analysis";
import { arraysPanel } from "./Arrays";
import { bendersPanels } from "./Benders";
import { boundsPanel } from "./Bounds";
import { branchingPanel } from "./Branching";
import { cutPanel } from "./Cut";
import { clausesPanel } from "./Clauses";
import { eliminationPanel } from "./Elimination";
import { exchangePanel } from "./Exchange";
import { differencesPanel } from "./Differences";
import { coursesPanel, domainsPanel } from "./Domains";
import { formsPanel } from "./Forms";
import { graphPanel } from "./Graph";
import { intervalsPanel } from "./Intervals";
import { mergesPanel } from "./Merges";
import { planePanel } from "./Plane";
import { rowsPanel } from "./Rows";
import { simplexPanel } from "./Simplex";
import { solidPanel } from "./Solid";
import { stackPanel, workingPanel } from "./Stack";
import { stagesPanel } from "./Stages";
import { sumPanel } from "./Sum";
import { tableauPanel } from "./Tableau";
import { termsPanel } from "./Terms";
import { trailPanel } from "./Trail";
import { treePanel } from "./Tree";
import type { Panel } from "./panel";

/** In the order of the grid, where the first six are seen without scrolling. Lessons use the names. */
export const NAMED_PANELS: Readonly<Record<string, Panel>> = {
  rows: rowsPanel,
  branching: branchingPanel,
  simplex: simplexPanel,
  stages: stagesPanel,
  elimination: eliminationPanel,
  ...bendersPanels,
  domains: domainsPanel,
  stack: stackPanel,
  working: workingPanel,
  courses: coursesPanel,
  trail: trailPanel,
  terms: termsPanel,
  merges: mergesPanel,
  arrays: arraysPanel,
  exchange: exchangePanel,
  differences: differencesPanel,
  tableau: tableauPanel,
  plane: planePanel,
  solid: solidPanel,
  cut: cutPanel,
  forms: formsPanel,
  clauses: clausesPanel,
  graph: graphPanel,
  bounds: boundsPanel,
  analysis: analysisPanel,
  sum: sumPanel,
  tree: treePanel,
  intervals: intervalsPanel,
};
export const PANELS: readonly Panel[] = Object.values(NAMED_PANELS);

/** The first to lend their places at a conflict. */
export const SPARE_PANELS: readonly Panel[] = [
  boundsPanel,
  intervalsPanel,
  treePanel,
  clausesPanel,
];
