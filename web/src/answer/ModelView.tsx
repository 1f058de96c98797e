import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ModelRows } from "#wasm";
import { Exact } from "../ui/Exact";
import { Partly } from "../ui/Partly";
import { FunctionView } from "./FunctionView";
import { Listing } from "./Listing";
import { Sifting } from "./Sifting";
import { Witnesses } from "./Witnesses";
import { type Table, tabulate } from "./tables";

const AT_ONCE = { tables: 6, rows: 30, columns: 20 };

function Cell({ title, value = "" }: { title: string; value?: string }): JSX.Element {
  const look = value === "true" ? "on" : value === "false" || value === "0" ? "off" : "";
  return (
    <td class={look} title={title}>
      <Exact value={value} />
    </td>
  );
}

function Grid({ name, columns, rows }: Table): JSX.Element {
  const draw = (height: number, width: number): JSX.Element => {
    const across = columns.slice(0, width);
    return (
      <table class="matrix math" aria-label={name ?? across.join(", ")}>
        <thead>
          <tr>
            <th scope="col">{name ?? "index"}</th>
            {across.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows].slice(0, height).map(([row, cells]) => (
            <tr>
              <th scope="row">{row}</th>
              {across.map((column) => (
                <Cell
                  title={name === null ? `${column}[${row}]` : `${name}[${row},${column}]`}
                  value={cells.get(column)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    );
  };
  return (
    <Partly size={rows.size} portion={AT_ONCE.rows} of="rows">
      {(height) => (
        <Partly size={columns.length} portion={AT_ONCE.columns} of="columns">
          {(width) => draw(height, width)}
        </Partly>
      )}
    </Partly>
  );
}

function Values({ rows }: { rows: ModelRows }): JSX.Element {
  const { plain, tables } = useMemo(() => tabulate(rows), [rows]);
  return (
    <>
      {plain.length > 0 && <Listing rows={plain} isMath />}
      <Partly size={tables.length} portion={AT_ONCE.tables} of="tables">
        {(shown) => (
          <>
            {tables.slice(0, shown).map((table) => (
              <Grid {...table} />
            ))}
          </>
        )}
      </Partly>
    </>
  );
}

export function ModelView({ model }: { model: ModelRows }): JSX.Element {
  const lists = useMemo(() => ({ variable: model.filter((row) => !row[2]) }), [model]);
  const functions = model.flatMap(([name, term, table]) =>
    table && "entries" in table ? { name, term: String(term), table } : [],
  );
  const witnesses = model.flatMap(([, , row]) => (row && "cells" in row ? row : []));
  return (
    <>
      <Sifting lists={lists} stem="solution">
        {({ variable }, isSifted) =>
          isSifted ? <Listing rows={variable} isMath /> : <Values rows={variable} />
        }
      </Sifting>
      <Witnesses rows={witnesses} />
      <Partly size={functions.length} portion={AT_ONCE.tables} of="functions and arrays">
        {(shown) => (
          <>
            {functions.slice(0, shown).map((it) => (
              <FunctionView key={it.name} {...it} />
            ))}
          </>
        )}
      </Partly>
    </>
  );
}
