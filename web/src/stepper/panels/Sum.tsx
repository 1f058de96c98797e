import type { JSX } from "preact";
import type { WeightedSum } from "#wasm";
import "./sum.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { sumAsLatex, sumAsMarkdown } from "../export/arithmetic";
import { textsOf } from "../export/texts";
import type { Panel, PanelProps } from "./panel";

function Addition({ sum: { addends, result, omitted } }: { sum: WeightedSum }): JSX.Element {
  const columns = addends[0]?.terms.length ?? 1;
  return (
    <>
      <table class="math weighted-sum">
        <tbody>
          {addends.map(({ multiplier, literal, terms, bound }) => (
            <tr
              key={literal.text}
              data-atom={literal.atom}
              data-positive={String(literal.positive)}
            >
              <th scope="row">
                {multiplier} × <span class="chip">{literal.text}</span>
              </th>
              {terms.map((term) => (
                <td>{term}</td>
              ))}
              <td class="right-side">{bound}</td>
            </tr>
          ))}
          {omitted > 0 && (
            <tr>
              <td colSpan={columns + 2} class="note">
                and {count(omitted)} more
              </td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">sum, which is false</th>
            <td colSpan={columns}>0</td>
            <td class="right-side">{result.replace(/^0 /, "")}</td>
          </tr>
        </tfoot>
      </table>
      <p class="note">Turned to read ≤, weighted, and added.</p>
    </>
  );
}

function Sum({ frame: { sum } }: PanelProps): JSX.Element {
  const exports = textsOf(sum, sumAsLatex, sumAsMarkdown);
  return (
    <Card title="Weighted sum" testId="sum" exports={exports}>
      {sum ? (
        <Addition sum={sum} />
      ) : (
        <p class="empty">When bounds clash, they are added up here to something false.</p>
      )}
    </Card>
  );
}

export const sumPanel: Panel = {
  View: Sum,
  hasContent: ({ frame }) => Boolean(frame.sum),
  reads: ({ sum }) => sum,
  isUrgent: ({ sum }) => Boolean(sum),
};
