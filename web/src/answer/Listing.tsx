import type { JSX } from "preact";
import type { ModelRows } from "#wasm";
import { Exact } from "../ui/Exact";
import { Partly } from "../ui/Partly";

const AT_ONCE = 200;

export function Listing({ rows, isMath }: { rows: ModelRows; isMath?: boolean }): JSX.Element {
  return (
    <Partly size={rows.length} portion={AT_ONCE}>
      {(shown) => (
        <table class={`listing ${isMath ? "math" : ""}`}>
          <tbody>
            {rows.slice(0, shown).map(([name, value]) => (
              <tr>
                <th scope="row">{name}</th>
                <td>
                  <Exact value={String(value)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Partly>
  );
}
