import type { JSX } from "preact";
import type { FormView } from "#wasm";
import "./simplex.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { formsAsLatex, formsAsMarkdown } from "../export/simplex";
import { textsOf } from "../export/texts";
import type { Panel, PanelProps } from "./panel";

function Form({ form: { title, lines, omitted } }: { form: FormView }): JSX.Element {
  return (
    <table class="program-form">
      <caption>{title}</caption>
      <tbody>
        {lines.map(({ label, text }) => (
          <tr>
            <td class="note">{label}</td>
            <td class="math">{text}</td>
          </tr>
        ))}
        {omitted > 0 && (
          <tr>
            <td class="note" colSpan={2}>
              and {count(omitted)} more
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

function Forms({ frame }: PanelProps): JSX.Element {
  const forms = frame.forms?.forms ?? [];
  const exports = textsOf(forms, formsAsLatex, formsAsMarkdown);
  return (
    <Card title="Forms" testId="forms" exports={frame.forms ? exports : []}>
      {[...forms].reverse().map((form) => (
        <Form key={form.title} form={form} />
      ))}
      {!frame.forms && <p class="empty">This step is about no linear program.</p>}
    </Card>
  );
}

export const formsPanel: Panel = {
  View: Forms,
  hasContent: ({ frame }) => Boolean(frame.forms),
  reads: ({ forms }) => forms,
};
