import type { JSX } from "preact";
import type { QuantityView, TableauView } from "#wasm";
import "./tableau.css";
import { Card } from "../../ui/Card";
import { Exact } from "../../ui/Exact";
import { count } from "../../ui/numbers";
import { definitionsIn, tableauAsLatex, tableauAsMarkdown } from "../export/arithmetic";
import { textsOf } from "../export/texts";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Value({ of }: { of: QuantityView }): JSX.Element {
  return (
    <td
      class={`value ${of.violated ? "violated" : ""} ${of.before ? "changed" : ""}`}
      data-quantity={of.quantity}
    >
      {of.before && (
        <>
          <s class="before" title="The value before this step">
            {of.before}
          </s>{" "}
        </>
      )}
      {of.violated && (
        <span role="img" aria-label="out of bounds">
          ✗{" "}
        </span>
      )}
      <Exact value={of.value} />
    </td>
  );
}

function Bounds({ of: { lower, upper } }: { of: QuantityView }): JSX.Element {
  const bounds = [lower, upper].flatMap((bound) => bound ?? []);
  return (
    <td class="bounds">
      {bounds.map(({ atom, positive, text }, place) => (
        <>
          {place > 0 && ", "}
          <span data-atom={atom} data-positive={String(positive)}>
            {text}
          </span>
        </>
      ))}
    </td>
  );
}

function Table({ tableau: { columns, rows, pivot } }: { tableau: TableauView }): JSX.Element {
  const table = useKeptInView<HTMLTableElement>(".pivot", "td[data-pick=open]", "tr.focused th");
  const lit = ({ focused }: QuantityView): string => (focused ? "focused" : "");
  return (
    <table class="math tableau" ref={table}>
      <thead>
        <tr>
          <th scope="col" class="label">
            basic
          </th>
          {columns.map((column) => (
            <th
              scope="col"
              key={column.quantity}
              class={lit(column)}
              data-quantity={column.quantity}
            >
              {column.name}
            </th>
          ))}
          <th scope="col" class="label value">
            value
          </th>
          <th scope="col" class="label">
            bounds
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ basic, cells }, row) => (
          <tr key={basic.quantity} class={lit(basic)}>
            <th scope="row" data-quantity={basic.quantity}>
              {basic.name}
            </th>
            {cells.map((cell, column) => (
              <td
                class={`${cell === "0" ? "zero" : ""} ${pivot?.column === column ? "entering" : ""}`}
                data-row={basic.quantity}
                data-column={columns[column]?.quantity}
              >
                {pivot?.row === row && pivot.column === column ? (
                  <mark class="pivot" title="The pivot">
                    {cell}
                  </mark>
                ) : (
                  cell
                )}
              </td>
            ))}
            <Value of={basic} />
            <Bounds of={basic} />
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" class="label">
            value
          </th>
          {columns.map((column) => (
            <Value key={column.quantity} of={column} />
          ))}
          <td colSpan={2} />
        </tr>
        <tr>
          <th scope="row" class="label">
            bounds
          </th>
          {columns.map((column) => (
            <Bounds key={column.quantity} of={column} />
          ))}
          <td colSpan={2} />
        </tr>
      </tfoot>
    </table>
  );
}

function Definitions({ tableau }: { tableau: TableauView }): JSX.Element {
  const { rows, columns, pivot } = tableau;
  const [leaving, entering] = pivot ? [rows[pivot.row]?.basic, columns[pivot.column]] : [];
  return (
    <ul class="definitions">
      {leaving && entering && (
        <li>
          <span class="math">{entering.name}</span> enters the basis,{" "}
          <span class="math">{leaving.name}</span> leaves it
        </li>
      )}
      {definitionsIn(tableau).map(({ quantity, text }) => (
        <li key={quantity} class="math" data-quantity={quantity}>
          {text}
        </li>
      ))}
      {columns.some(({ value }) => value.endsWith("ε")) && <li>ε is a tiny positive amount</li>}
    </ul>
  );
}

function noteOn({ omittedRows, omittedColumns }: TableauView): string {
  const omitted = [
    [omittedRows, "row"],
    [omittedColumns, "column"],
  ] as const;
  const parts = omitted
    .filter(([size]) => size > 0)
    .map(([size, noun]) => `${count(size)} ${noun}${size > 1 ? "s" : ""}`);
  return parts.length > 0 ? `${parts.join(" and ")} not shown` : "basic = Σ cell × column";
}

function Tableau({ frame: { tableau } }: PanelProps): JSX.Element {
  const exports = textsOf(tableau, tableauAsLatex, tableauAsMarkdown);
  return (
    <Card
      title="Tableau"
      class="panel-wide"
      testId="tableau"
      exports={exports}
      note={tableau && noteOn(tableau)}
    >
      {tableau ? (
        <>
          <Table tableau={tableau} />
          <Definitions tableau={tableau} />
        </>
      ) : (
        <p class="empty">The simplex has no part in this step.</p>
      )}
    </Card>
  );
}

export const tableauPanel: Panel = {
  View: Tableau,
  hasContent: ({ frame }) => Boolean(frame.tableau?.columns.length),
  // An offer marks cells, which are then scrolled to.
  reads: ({ tableau, offer }) => [tableau, offer],
};
