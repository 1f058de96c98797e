// Ready-made line-ups. Their values come from the table of options, so a new one joins by itself.
import type { OptionInfo } from "#wasm";
import { MOST_ROWS } from "../links/lineup";
import type { Settings } from "../work/problem";

export interface ReadyMade {
  readonly title: string;
  readonly rows: readonly Settings[];
}

const SEEDS = ["0", "1", "2", "3"];

/** These do nothing in any other engine, so their line-ups set the engine too. */
const OF_INTSAT = ["value-rule", "conflict-cuts", "early-backjumps", "filter", "fixed-removal"];

const LOGIC_OR_MILP: ReadyMade = {
  title: "big-M, hull, indicators, CDCL(T)",
  rows: [
    ...["big-m", "hull", "indicators"].map((disjunctions) => ({
      engine: "branch-and-cut",
      disjunctions,
    })),
    { engine: "cdcl" },
  ],
};

/** Every combination of the options' values. */
function combinations(options: readonly OptionInfo[]): Settings[] {
  return options.reduce<Settings[]>(
    (rows, { name, values }) =>
      rows.flatMap((row) =>
        (values.length > 0 ? values : SEEDS).map((value) => ({ ...row, [name]: value })),
      ),
    [{}],
  );
}

export function readyMade(table: readonly OptionInfo[]): ReadyMade[] {
  const strategy = table.filter(({ name }) => name === "schema" || name === "search");
  const varied = table.filter(({ name, values }) => values.length > 1 || name === "seed");
  const lineups = [strategy, ...varied.map((option) => [option])].map((options) => ({
    title: options.map(({ name }) => name).join(" × "),
    rows: combinations(options)
      .slice(0, MOST_ROWS)
      .map((row) => (OF_INTSAT.some((name) => name in row) ? { engine: "intsat", ...row } : row)),
  }));
  // That option does nothing unless the engine linearises, so its line-up sets the engine too.
  return lineups.map((lineup) => (lineup.title === "disjunctions" ? LOGIC_OR_MILP : lineup));
}

export function labelOf(row: Settings): string {
  return (
    Object.entries(row)
      .map(([name, value]) => `${name}=${value}`)
      .join(" ") || "as set"
  );
}
