import type { JSX } from "preact";
import "./branching.css";
import { Card } from "../../ui/Card";
import { Said } from "../drive/parts";
import { cutAsLatex, cutAsMarkdown } from "../export/cut";
import { textsOf } from "../export/texts";
import type { Panel, PanelProps } from "./panel";

function Cut({ frame: { cut } }: PanelProps): JSX.Element {
  const exports = textsOf(cut, cutAsLatex, cutAsMarkdown);
  return (
    <Card title="The cut, line by line" class="panel-cut" testId="cut" exports={exports}>
      {cut ? (
        <ol class="cut-lines">
          {cut.lines.map(({ reason, formulas }) => (
            <li>
              <span class="note">
                <Said sentence={reason} />
              </span>
              {formulas.map((formula) => (
                <p class="math">{formula}</p>
              ))}
            </li>
          ))}
        </ol>
      ) : (
        <p class="empty">A Gomory cut is derived here from a row of the tableau.</p>
      )}
    </Card>
  );
}

export const cutPanel: Panel = {
  View: Cut,
  hasContent: ({ frame }) => Boolean(frame.cut),
  reads: ({ cut }) => cut,
};
