import type { ComponentChildren, JSX } from "preact";
import type { BendersLine, BendersPart, BendersSum, BendersView } from "#wasm";
import "./benders.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Line({ line, isNew = false }: { line: BendersLine; isNew?: boolean }): JSX.Element {
  return (
    <tr class={isNew ? "new" : ""}>
      <th scope="row" class="note">
        {line.name}
      </th>
      <td class="math">{line.text}</td>
      {line.weight && <td class="math weight">{line.weight}</td>}
    </tr>
  );
}

function Omitted({ number, what }: { number: number; what: string }): JSX.Element | null {
  return number === 0 ? null : (
    <tr>
      <td colSpan={2} class="note">
        {count(number)} {what}
      </td>
    </tr>
  );
}

function Part({ part, cuts }: { part: BendersPart; cuts?: ComponentChildren }): JSX.Element {
  return (
    <>
      {part.goal && <p class="math goal">{part.goal}</p>}
      <table>
        {part.weights && (
          <thead>
            <tr>
              <td colSpan={2} />
              <th scope="col" class="note weight">
                {part.weights}
              </th>
            </tr>
          </thead>
        )}
        <tbody>
          {part.lines.map((line) => (
            <Line line={line} />
          ))}
          <Omitted number={part.omitted} what="more" />
          {cuts}
        </tbody>
      </table>
      <p class="math note items">
        {part.ranges.map((range, position, { length }) => (
          <span>{position < length - 1 ? `${range},` : range}</span>
        ))}
      </p>
      {part.verdict && (
        <p class="items">
          <strong>{part.verdict}</strong>
          {part.values.map((value) => (
            <span class="math chip">{value}</span>
          ))}
        </p>
      )}
    </>
  );
}

function Enclosure({ view: { maximises, proved, best } }: { view: BendersView }): JSX.Element {
  const bound = (
    <span class="proved">
      <span class="note">proved</span> {proved ?? (maximises ? "∞" : "−∞")}
    </span>
  );
  const model = (
    <span class="best">
      <span class="note">best model</span> {best ?? (maximises ? "−∞" : "∞")}
    </span>
  );
  return (
    <p class="enclosure" data-testid="benders-bounds">
      {maximises ? model : bound} ≤ optimum ≤ {maximises ? bound : model}
    </p>
  );
}

function Master({ frame: { benders: view } }: PanelProps): JSX.Element {
  const content = useKeptInView<HTMLDivElement>(".new");
  const cuts = view && (
    <>
      <Omitted number={view.earlierCuts} what="earlier cuts" />
      {view.cuts.map((cut, position, { length }) => (
        <Line line={cut} isNew={Boolean(view.sum) && position === length - 1} />
      ))}
    </>
  );
  return (
    <Card title="Master" note={view?.round ? `round ${count(view.round)}` : ""} testId="master">
      {view ? (
        <div class="benders" ref={content}>
          {typeof view.maximises === "boolean" && <Enclosure view={view} />}
          <Part part={view.master} cuts={cuts} />
        </div>
      ) : (
        <p class="empty">Benders decomposition chooses the integers here.</p>
      )}
    </Card>
  );
}

function Subproblem({ frame: { benders: view } }: PanelProps): JSX.Element {
  return (
    <Card title="Subproblem" note={view?.subproblem?.remark} testId="subproblem">
      {view?.subproblem ? (
        <div class="benders">
          <Part part={view.subproblem} />
        </div>
      ) : (
        <p class="empty">The linear program that the master's choice leaves is solved here.</p>
      )}
    </Card>
  );
}

function Addition({ sum }: { sum: BendersSum }): JSX.Element {
  return (
    <div class="benders">
      <table>
        <tbody>
          {sum.addends.map(({ name, weight, text }) => (
            <tr>
              <th scope="row" class="note">
                {name}
              </th>
              <td class="math">
                <span class="weight">{weight}</span> × ({text})
              </td>
            </tr>
          ))}
          <Omitted number={sum.omitted} what="more" />
        </tbody>
        <tfoot>
          <Line line={{ name: "sum", text: sum.total, weight: null }} />
          <Line line={{ name: "cut", text: sum.cut, weight: null }} isNew />
        </tfoot>
      </table>
      <p class="note">{sum.remark}</p>
    </div>
  );
}

function Cut({ frame: { benders: view } }: PanelProps): JSX.Element {
  return (
    <Card title="From duals to a cut" testId="benders-cut">
      {view?.sum ? (
        <Addition sum={view.sum} />
      ) : (
        <p class="empty">The subproblem's rows are weighted and added up here to make a cut.</p>
      )}
    </Card>
  );
}

const hasSubproblem = ({ frame }: PanelProps): boolean => Boolean(frame.benders?.subproblem);

export const bendersPanels: Readonly<Record<string, Panel>> = {
  master: { View: Master, hasContent: ({ frame }) => Boolean(frame.benders) },
  subproblem: { View: Subproblem, hasContent: hasSubproblem },
  duals: { View: Cut, hasContent: hasSubproblem },
};
