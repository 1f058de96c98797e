import type { JSX } from "preact";
import type { Sensitive, Sensitivity } from "#wasm";
import { Card } from "../ui/Card";
import { Partly } from "../ui/Partly";
import { Figure } from "./Ranges";

const AT_ONCE = 20;
const NOTES = {
  optimal:
    "Complementary slackness: in each line, the constraint is tight or the variable is 0. So the two optima are equal.",
  unbounded: "The primal is unbounded, so the dual is infeasible.",
  infeasible: "The primal is infeasible, so the dual is unbounded or infeasible.",
};

interface SideProps {
  text: string;
  measure: "slack" | "value" | "optimum";
  amount: string | undefined;
}

function Side({ text, measure, amount }: SideProps): JSX.Element {
  const isZero = amount === "0" && measure !== "optimum";
  return (
    <td>
      <div>
        <span class="math">{text}</span>
        {amount && (
          <span class={`note ${isZero ? "zero" : ""}`}>
            {isZero && measure === "slack" ? (
              "tight"
            ) : (
              <>
                {measure} <Figure of={measure === "slack" ? amount.replace("-", "") : amount} />
              </>
            )}
          </span>
        )}
      </div>
    </td>
  );
}

export function Dual({ report }: { report: Sensitivity }): JSX.Element {
  const { objectives, optima, rows, columns, status } = report;
  const line = ({ text, optimal }: Sensitive, isRow: boolean): JSX.Element => (
    <tr>
      <Side text={text.primal} measure={isRow ? "slack" : "value"} amount={optimal?.value} />
      <Side text={text.dual} measure={isRow ? "value" : "slack"} amount={optimal?.price} />
    </tr>
  );
  return (
    <Card title="The dual" class="dual" testId="dual">
      <Partly size={Math.max(rows.length, columns.length)} portion={AT_ONCE}>
        {(shown) => (
          <table>
            <thead>
              <tr>
                <th scope="col">Primal</th>
                <th scope="col">Dual</th>
              </tr>
            </thead>
            <tbody>
              <tr>
                <Side text={objectives.primal} measure="optimum" amount={optima?.primal} />
                <Side text={objectives.dual} measure="optimum" amount={optima?.dual} />
              </tr>
            </tbody>
            <tbody>{rows.slice(0, shown).map((it) => line(it, true))}</tbody>
            <tbody>{columns.slice(0, shown).map((it) => line(it, false))}</tbody>
          </table>
        )}
      </Partly>
      <p class="note">{NOTES[status]}</p>
    </Card>
  );
}
