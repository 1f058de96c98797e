import { FAMILY_NAMES, type FamilyName, familyOf } from "../problems/families";
import { generated } from "../problems/files";
import { type Settings, isChosen } from "../settings";
import { type Comparison, compare } from "./compare";
import type { Solver } from "./solvers";

/** Of the usual size. They are close at first, as the hard families stop early. */
const MULTIPLES = [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 5, 7, 10];

export interface Growth {
  readonly family: FamilyName;
  readonly points: readonly (Comparison & { readonly size: number })[];
}

/** Each solver goes on until the first size that it does not solve. */
async function grow(settings: Settings, family: FamilyName): Promise<Growth> {
  const points = [];
  let solvers: Solver[] | undefined;
  for (const multiple of MULTIPLES) {
    const size = Math.round(multiple * familyOf(family).usual);
    const point = await compare(
      settings,
      generated(settings, family, size),
      settings.growthLimit,
      solvers,
    );
    points.push({ ...point, size });
    solvers = (Object.keys(point.runs) as Solver[]).filter(
      (solver) => point.runs[solver]?.outcome === "solved",
    );
    if (solvers.length === 0) break;
  }
  return { family, points };
}

export async function measureGrowth(settings: Settings): Promise<Growth[]> {
  const curves = [];
  for (const family of FAMILY_NAMES)
    if (isChosen(settings, family)) curves.push(await grow(settings, family));
  return curves;
}
