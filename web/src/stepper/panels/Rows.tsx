import type { JSX } from "preact";
import type { MembershipView } from "#wasm";
import "./rows.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { leftOut } from "./literals";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Membership(membership: MembershipView): JSX.Element {
  const { text, required, columns, rows, candidates, rowCount, focused } = membership;
  const demand = required ? "" : required === false ? " · not needed here" : " · may not be needed";
  const hidden = leftOut(rowCount - rows.length, "rows");
  return (
    <li class={`membership ${focused ? "focused" : ""}`} data-candidates={candidates}>
      <h3 class="math">{text}</h3>
      <p class="note">
        <progress max={rowCount} value={candidates} aria-hidden="true" /> {count(candidates)} of{" "}
        {count(rowCount)} {rowCount === 1 ? "row" : "rows"} left{demand}
      </p>
      <table class="math">
        <thead>
          <tr>
            <th scope="col">row</th>
            {columns.map(({ name }) => (
              <th scope="col">{name}</th>
            ))}
          </tr>
          <tr class="row-bounds">
            <th scope="row">bounds</th>
            {columns.map(({ bounds }) => (
              <td>{bounds}</td>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ number, cells, blamed }) => (
            <tr>
              <th scope="row">{number}</th>
              {cells.map((cell, column) => (
                <td class={blamed.includes(column) ? "blamed" : ""}>
                  {blamed.length > 0 ? <s>{cell}</s> : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {hidden && <p class="note">{hidden}</p>}
    </li>
  );
}

function Rows({ frame: { tables } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLUListElement>(".membership.focused");
  const hasWords = tables?.memberships.some((it) => it.columns.some((one) => one.holdsWords));
  return (
    <Card title="Candidate rows" class="panel-rows" testId="rows" note={leftOut(tables?.omitted)}>
      {tables ? (
        <>
          <ul class="memberships" ref={list}>
            {tables.memberships.map((membership) => (
              <Membership {...membership} />
            ))}
          </ul>
          <p class="note">
            A row is struck out when a cell, in red, lies outside the bounds.
            {hasWords && " Words are ordered as they first appear."}
          </p>
        </>
      ) : (
        <p class="empty">The rows that fit a node’s bounds are shown while it is worked on.</p>
      )}
    </Card>
  );
}

export const rowsPanel: Panel = {
  View: Rows,
  hasContent: ({ frame }) => Boolean(frame.tables),
  reads: ({ tables }) => tables,
};
