import type { JSX } from "preact";
import type { StageView } from "#wasm";
import "./stages.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import type { Panel, PanelProps } from "./panel";

function Stage({ stage, isOpen }: { stage: StageView; isOpen: boolean }): JSX.Element {
  const { title, size, replacements, formulas, omitted } = stage;
  return (
    <details class="translation-stage" open={isOpen}>
      <summary>
        <strong>{title}</strong> <span class="note">{size}</span>
      </summary>
      {replacements.length > 0 && (
        <ul class="math replacements">
          {replacements.map((replacement) => (
            <li class="chip">
              {replacement.old} <span class="note">becomes</span> {replacement.new}
            </li>
          ))}
        </ul>
      )}
      <ul class="formula-list">
        {formulas.map(({ text, source, added }) => (
          <li class={added ? "added" : ""}>
            <span class="math">{text}</span>
            <span class="note">{source}</span>
          </li>
        ))}
      </ul>
      {omitted > 0 && <p class="note">and {count(omitted)} more</p>}
    </details>
  );
}

function Stages({ frame: { stages: view } }: PanelProps): JSX.Element {
  return (
    <Card title="Translation" testId="stages">
      {view?.stages.map((stage, position, { length }) => (
        <Stage key={stage.title} stage={stage} isOpen={position === length - 1} />
      )) ?? <p class="empty">The eager method shows its formula here, stage by stage.</p>}
    </Card>
  );
}

export const stagesPanel: Panel = {
  View: Stages,
  hasContent: ({ frame }) => Boolean(frame.stages),
};
