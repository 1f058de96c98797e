import type { JSX } from "preact";
import type { ChosenValue, ConstraintView, EliminationView, Fate, PairingView } from "#wasm";
import "./stages.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import type { Panel, PanelProps } from "./panel";

const FATES: Record<Fate, string> = {
  kept: "",
  alwaysTrue: "always true",
  redundant: "redundant",
  contradiction: "false",
};

function Numbered({ number, text }: Pick<ConstraintView, "number" | "text">): JSX.Element {
  return (
    <span class="math">
      <span class="note">({number})</span> {text}
    </span>
  );
}

function Pairing({ pairing }: { pairing: PairingView }): JSX.Element {
  const { variable, byEquation, rows, columns, cells, omitted } = pairing;
  return (
    <section>
      <h3>
        {byEquation ? "The equation for " : "The bounds on "}
        <span class="math">{variable}</span>
      </h3>
      <table class="pairing">
        <thead>
          <tr>
            <td class="note">{byEquation ? "put into ↓" : "lower ↓ upper →"}</td>
            {columns.map((column) => (
              <th scope="col">
                <Numbered {...column} />
              </th>
            ))}
            {columns.length === 0 && <td class="note">no upper bound</td>}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => (
            <tr>
              <th scope="row">
                <Numbered {...row} />
              </th>
              {cells[position]?.map((cell) => (
                <td data-fate={cell.fate}>
                  <Numbered {...cell} /> <span class="note">{FATES[cell.fate]}</span>
                </td>
              ))}
            </tr>
          ))}
          {rows.length === 0 && (
            <tr>
              <td class="note">{byEquation ? "nothing else" : "no lower bound"}</td>
            </tr>
          )}
        </tbody>
      </table>
      {omitted > 0 && <p class="note">{count(omitted)} more rows or columns are not drawn.</p>}
    </section>
  );
}

function System({ title, view }: { title: string; view: EliminationView }): JSX.Element {
  return (
    <section>
      <h3>{title}</h3>
      <ul class="formula-list">
        {view.system.map((constraint) => (
          <li class={constraint.focused ? "focused" : ""}>
            <Numbered {...constraint} />
            <span class="note">{constraint.source}</span>
          </li>
        ))}
      </ul>
      {view.system.length === 0 && <p class="note">None.</p>}
      {view.omitted > 0 && <p class="note">and {count(view.omitted)} more</p>}
    </section>
  );
}

function Values({ values }: { values: ChosenValue[] }): JSX.Element {
  return (
    <section>
      <h3>Values</h3>
      <ul class="formula-list">
        {values.map(({ variable, range, value }) => (
          <li class="math">
            <strong>
              {variable} = {value}
            </strong>
            <span class="note">{range}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Elimination({ frame: { elimination: view, kind } }: PanelProps): JSX.Element {
  const isWhole = kind === "start" || kind === "done";
  const part = kind === "substituteBack" ? "Its bounds, when it was eliminated" : "What is left";
  return (
    <Card title="Elimination" testId="elimination">
      {view ? (
        <div class={`elimination ${kind === "fail" ? "tone-conflict" : "tone-plain"}`}>
          {view.pairing && <Pairing pairing={view.pairing} />}
          <System title={isWhole ? "The system" : part} view={view} />
          {view.values.length > 0 && <Values values={view.values} />}
        </div>
      ) : (
        <p class="empty">Fourier–Motzkin elimination pairs off bounds here.</p>
      )}
    </Card>
  );
}

export const eliminationPanel: Panel = {
  View: Elimination,
  hasContent: ({ frame }) => Boolean(frame.elimination),
};
