// Ready-made line-ups. Their values come from the table of options, so a new one joins by itself.
import type { OptionInfo } from "#wasm";
import { MOST_ROWS } from "../links/lineup";
import type { Settings } from "../work/problem";

export interface ReadyMade {
  readonly title: string;
  readonly rows: readonly Settings[];
}

const SEEDS = ["0", "1", "2", "3"];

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
  return [strategy, ...varied.map((option) => [option])].map((options) => ({
    title: options.map(({ name }) => name).join(" × "),
    rows: combinations(options).slice(0, MOST_ROWS),
  }));
}

export function labelOf(row: Settings): string {
  return (
    Object.entries(row)
      .map(([name, value]) => `${name}=${value}`)
      .join(" ") || "as set"
  );
}
