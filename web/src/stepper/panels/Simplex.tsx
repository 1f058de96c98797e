import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { SimplexRow, SimplexView } from "#wasm";
import "./tableau.css";
import "./simplex.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { type Layout, simplexAsLatex, simplexAsMarkdown } from "../export/simplex";
import { textsOf } from "../export/texts";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

const LAYOUTS: readonly Layout[] = ["Tableau", "Dictionary"];
const layout = signal<Layout>("Tableau");

interface TableProps {
  view: SimplexView;
  isDictionary: boolean;
}

/** The objective's row has no position. */
function Row({
  view: { columns, pivot, remarks },
  isDictionary,
  row,
  position,
}: TableProps & { row: SimplexRow; position?: number }): JSX.Element {
  const isObjective = position === undefined;
  const amount = (
    <td class={`${isDictionary ? "" : "value"} ${row.infeasible ? "violated" : ""}`}>
      {row.infeasible && (
        <span role="img" aria-label="below zero">
          ✗{" "}
        </span>
      )}
      {isDictionary ? row.constant : row.value}
    </td>
  );
  return (
    <tr class={`${row.focused ? "focused" : ""} ${isObjective ? "reduced-costs" : ""}`}>
      <th scope="row" data-quantity={row.quantity} data-basic={row.quantity}>
        {isDictionary ? `${row.name} =` : `${isObjective ? "−" : ""}${row.name}`}
      </th>
      {isDictionary && amount}
      {columns.map(({ quantity, basic, focused }, column) => {
        const text = (isDictionary ? row.terms : row.cells)[column];
        const isPivot = pivot?.column === column && pivot.row === position;
        return isDictionary && basic ? null : (
          <td
            key={quantity}
            class={`${text === "0" ? "zero" : ""} ${focused ? "entering" : ""}`}
            data-row={row.quantity}
            data-column={isObjective ? undefined : quantity}
          >
            {isPivot ? (
              <mark class="pivot" title="The pivot">
                {text}
              </mark>
            ) : (
              text
            )}
          </td>
        );
      })}
      {!isDictionary && amount}
      {remarks && <td class="remark">{row.remark}</td>}
    </tr>
  );
}

function Table(props: TableProps): JSX.Element {
  const { view, isDictionary } = props;
  const table = useKeptInView<HTMLTableElement>(".pivot", "tr.focused th", "td.entering");
  const columns = view.columns.filter(({ basic }) => !(isDictionary && basic));
  return (
    <table class={`math tableau simplex ${isDictionary ? "dictionary" : ""}`} ref={table}>
      {!isDictionary && (
        <thead>
          <tr>
            <th scope="col" class="label">
              basic
            </th>
            {columns.map(({ quantity, name, focused }) => (
              <th
                scope="col"
                key={quantity}
                class={focused ? "focused" : ""}
                data-quantity={quantity}
              >
                {name}
              </th>
            ))}
            <th scope="col" class="label value">
              value
            </th>
            {view.remarks && (
              <th scope="col" class="label remark">
                {view.remarks}
              </th>
            )}
          </tr>
        </thead>
      )}
      <tbody>
        <Row {...props} row={view.objective} />
        {view.rows.map((row, position) => (
          <Row key={position} {...props} row={row} position={position} />
        ))}
      </tbody>
      {columns.some(({ ratio }) => ratio) && (
        <tfoot>
          <tr>
            <th scope="row" class="label" colSpan={isDictionary ? 2 : 1}>
              ratio
            </th>
            {columns.map(({ quantity, ratio }) => (
              <td key={quantity}>{ratio}</td>
            ))}
          </tr>
        </tfoot>
      )}
    </table>
  );
}

function Layouts(): JSX.Element {
  return (
    <span class="simplex-layouts" role="group" aria-label="Layout">
      {LAYOUTS.map((name) => (
        <button
          key={name}
          class="button"
          aria-pressed={layout.value === name}
          onClick={() => (layout.value = name)}
        >
          {name}
        </button>
      ))}
    </span>
  );
}

function Contents({ view }: { view: SimplexView }): JSX.Element {
  const { omittedRows, omittedColumns } = view;
  return (
    <>
      <Table view={view} isDictionary={layout.value === "Dictionary"} />
      <ul class="definitions">
        <li>The top row holds the reduced costs.</li>
        {omittedRows > 0 && <li>Rows not shown: {count(omittedRows)}.</li>}
        {omittedColumns > 0 && <li>Columns not shown: {count(omittedColumns)}.</li>}
      </ul>
    </>
  );
}

function Simplex({ frame: { simplex, branching } }: PanelProps): JSX.Element {
  const exports = textsOf(
    simplex,
    (it) => simplexAsLatex(it, layout.value),
    (it) => simplexAsMarkdown(it, layout.value),
  );
  return (
    <Card
      title="Simplex"
      class="panel-simplex"
      testId="simplex"
      exports={exports}
      note={
        <>
          <Layouts /> {simplex?.phase}
        </>
      }
    >
      {simplex ? (
        <Contents view={simplex} />
      ) : (
        <p class="empty">
          {branching
            ? "Click a node whose relaxation has an optimum to see its tableau."
            : "The first tableau follows the standard form."}
        </p>
      )}
    </Card>
  );
}

export const simplexPanel: Panel = {
  View: Simplex,
  // It takes the first place from the start.
  hasContent: ({ frame }) => Boolean(frame.forms ?? (frame.branching && frame.simplex)),
  reads: ({ simplex, offer }) => [simplex, offer],
};
