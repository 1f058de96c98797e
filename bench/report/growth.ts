import type { Growth } from "../native/growth";
import { SOLVERS, type Solver } from "../native/solvers";
import { familyOf } from "../problems/families";
import { fixed, section, table } from "./markdown";
import { type Curve, plot } from "./plot";

export function growthSection(all: readonly Growth[], limit: number): string {
  const rows = all.map(({ family, points }) => {
    const reach = (solver: Solver): string => {
      const last = points.findLast(({ runs }) => runs[solver]?.outcome === "solved");
      if (!last) return points[0]?.runs[solver] ? "none" : "";
      return `${last.size} in ${fixed(last.runs[solver]?.seconds, 2, " s")}`;
    };
    const { usual, unit } = familyOf(family);
    return [family, `${usual} ${unit}`, ...SOLVERS.map(reach)];
  });
  return section(
    "Growth",
    `Each family grows from half its usual size to ten times that size, with one seed. A solver stops at the first size that it does not solve in ${limit} s, which is a cross in the plot. The table has the last size that it solved.`,
    table(["Family", "Usual size", ...SOLVERS], rows),
    "![Time against size](growth.svg)",
  );
}

function curveOf({ points }: Growth, solver: Solver): Curve {
  const tried = points.flatMap(({ size, runs: { [solver]: run } }) =>
    run ? { size, ...run } : [],
  );
  return {
    label: solver,
    style: SOLVERS.indexOf(solver),
    points: tried.map(({ size, seconds }) => [size, seconds]),
    isCut: tried.at(-1)?.outcome !== "solved",
  };
}

export function growthPlot(all: readonly Growth[]): string {
  return plot(
    all.map((growth) => ({
      title: growth.family,
      across: familyOf(growth.family).unit,
      up: "seconds",
      curves: SOLVERS.map((solver) => curveOf(growth, solver)).filter(
        ({ points }) => points.length > 0,
      ),
    })),
  );
}
