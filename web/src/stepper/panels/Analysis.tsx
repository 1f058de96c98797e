import type { JSX } from "preact";
import type { AnalysisView, Disjunction, LearnedView, LiteralView } from "#wasm";
import { Card } from "../../ui/Card";
import { Or, leftOut, marks } from "./literals";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Literal({ literal }: { literal: LiteralView }): JSX.Element {
  return (
    <span class="math literal" {...marks(literal)}>
      {literal.text}
    </span>
  );
}

/** Literals of `level` stand out, and the one on the atom `pivot` is struck. */
function Line(props: { clause: Disjunction; level?: number; pivot?: number }): JSX.Element {
  const items = props.clause.literals.map(({ literal, level }) => (
    <>
      <span
        class={`literal ${level === props.level ? "of-level" : ""} ${literal.atom === props.pivot ? "resolved" : ""}`}
        {...marks(literal)}
      >
        {literal.text}
      </span>
      <span class="at-level" title={`level ${level}`}>
        @{level}
      </span>
    </>
  ));
  return <Or items={items} omitted={props.clause.omitted} />;
}

function Learned({ learned, level }: { learned: LearnedView; level: number }): JSX.Element {
  return (
    <li class="learned" data-testid="learned">
      {learned.dropped.literals.length > 0 && (
        <p class="note">
          The other literals make <Line clause={learned.dropped} /> redundant.
        </p>
      )}
      <p class="note">{learned.name}</p>
      <Line clause={learned.clause} level={level} />
      <p class="note">
        First UIP <Literal literal={learned.firstUip} />; the clause is unit at level{" "}
        {learned.backjumpLevel}.
      </p>
    </li>
  );
}

function Derivation({ analysis }: { analysis: AnalysisView }): JSX.Element {
  const { level, conflict, conflictName, resolutions, omitted, learned } = analysis;
  const list = useKeptInView<HTMLOListElement>(".derivation > :last-child > :last-child");
  return (
    <ol class="derivation" ref={list}>
      <li>
        <p class="note">False: {conflictName}</p>
        <Line clause={conflict} level={level} pivot={omitted ? -1 : resolutions[0]?.pivot.atom} />
        {level === 0 && <p class="note">All is false at level 0, so no decision is to blame.</p>}
      </li>
      {omitted > 0 && <li class="note">{leftOut(omitted, "resolutions")}</li>}
      {resolutions.map(({ pivot, reason, reasonName, resolvent }, position) => (
        <li class="resolution">
          <p class="note">
            Resolve on <Literal literal={pivot} /> with {reasonName}
          </p>
          <Line clause={reason} pivot={pivot.atom} />
          <p class="resolvent">
            <Line clause={resolvent} level={level} pivot={resolutions[position + 1]?.pivot.atom} />
          </p>
        </li>
      ))}
      {learned && <Learned learned={learned} level={level} />}
    </ol>
  );
}

function Analysis({ frame: { analysis } }: PanelProps): JSX.Element {
  return (
    <Card
      title="Conflict analysis"
      class="panel-analysis"
      testId="analysis"
      note={analysis?.level ? `bold: level ${analysis.level}` : null}
    >
      {analysis ? (
        <Derivation analysis={analysis} />
      ) : (
        <p class="empty">
          At a conflict, the false clause is resolved here until one literal of its level is left.
        </p>
      )}
    </Card>
  );
}

export const analysisPanel: Panel = {
  View: Analysis,
  hasContent: ({ frame }) => Boolean(frame.analysis?.level),
  reads: ({ analysis }) => analysis,
  isUrgent: ({ analysis }) => Boolean(analysis),
};
