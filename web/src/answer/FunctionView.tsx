import type { JSX } from "preact";
import type { ValueTable } from "#wasm";
import { Exact } from "../ui/Exact";
import { Partly } from "../ui/Partly";

const ROWS_AT_ONCE = 30;

export interface Tabled {
  readonly name: string;
  /** As SMT-LIB writes it. */
  readonly term: string;
  readonly table: ValueTable;
}

/** A function or an array. */
export function FunctionView({ name, term, table: { entries, elsewhere } }: Tabled): JSX.Element {
  const row = ([place, value]: readonly [string, string]): JSX.Element => (
    <tr>
      <th scope="row">{place}</th>
      <td>
        <Exact value={value} />
      </td>
    </tr>
  );
  return (
    <div class="value-table">
      <Partly size={entries.length} portion={ROWS_AT_ONCE} of="rows">
        {(shown) => (
          <table class="matrix math" aria-label={name}>
            <tbody>
              {entries.slice(0, shown).map(row)}
              {row([`${name} ${entries.length ? "elsewhere" : "everywhere"}`, elsewhere])}
            </tbody>
          </table>
        )}
      </Partly>
      <figure>
        <figcaption class="note">In SMT-LIB</figcaption>
        <div class="math" tabIndex={0}>
          {term}
        </div>
      </figure>
    </div>
  );
}
