import type { JSX } from "preact";
import type { WitnessRow } from "#wasm";
import { Exact } from "../ui/Exact";
import { Partly } from "../ui/Partly";

const AT_ONCE = { queries: 6, rows: 30 };

/** The rows of one loop: one for each member of its family. */
function Query({ rows }: { rows: readonly [WitnessRow, ...WitnessRow[]] }): JSX.Element {
  const [{ name, table, line, instance, cells }] = rows;
  return (
    <div class="witnesses" data-testid="witnesses">
      <Partly size={rows.length} portion={AT_ONCE.rows} of="rows">
        {(shown) => (
          <table class="matrix math">
            <caption class="note">
              Line {line} found {name} in {table}
            </caption>
            <thead>
              <tr>
                {instance && <th scope="col">for</th>}
                {cells.map(([column]) => (
                  <th scope="col">{column}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, shown).map((row) => (
                <tr>
                  {instance && <th scope="row">{row.instance}</th>}
                  {row.cells.map(([, value]) => (
                    <td>
                      <Exact value={String(value)} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Partly>
    </div>
  );
}

/** The rows that answer the existential queries. */
export function Witnesses({ rows }: { rows: readonly WitnessRow[] }): JSX.Element {
  const queries = new Map<string, [WitnessRow, ...WitnessRow[]]>();
  for (const row of rows) {
    const key = [row.line, row.name, row.table, !row.instance].join(" ");
    if (!queries.get(key)?.push(row)) queries.set(key, [row]);
  }
  return (
    <Partly size={queries.size} portion={AT_ONCE.queries} of="queries">
      {(shown) => (
        <>
          {[...queries].slice(0, shown).map(([key, found]) => (
            <Query key={key} rows={found} />
          ))}
        </>
      )}
    </Partly>
  );
}
