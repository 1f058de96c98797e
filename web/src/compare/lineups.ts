// Ready-made line-ups. Their values come from the table of options, so a new one joins by itself.
import type { OptionInfo } from "#wasm";
import { MOST_ROWS } from "../links/lineup";
import type { Settings } from "../work/problem";

export interface ReadyMade {
  readonly title: string;
  readonly rows: readonly Settings[];
}

const SEEDS = ["0", "1", "2", "3"];

/** The revised simplex, which is the preset for solving, ignores these. */
const OF_THE_TABLEAU = ["tableau-method", "pivot-rule"];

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

/** Options that `engine` ignores would give equal rows, so their line-ups set one that heeds them. */
export function readyMade(table: readonly OptionInfo[], engine?: string): ReadyMade[] {
  const strategy = table.filter(({ name }) => name === "schema" || name === "search");
  const varied = table.filter(({ name, values }) => values.length > 1 || name === "seed");
  const lineups = [strategy, ...varied.map((option) => [option])].map((options) => {
    const engines = options[0]?.engines ?? [];
    const other = engines.includes(engine ?? "cdcl") ? undefined : engines[0];
    return {
      title: options.map(({ name }) => name).join(" × "),
      rows: combinations(options)
        .slice(0, MOST_ROWS)
        .map((row) => ({
          ...(other && { engine: other }),
          ...(OF_THE_TABLEAU.some((name) => name in row) && { simplex: "tableau" }),
          ...row,
        })),
    };
  });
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
