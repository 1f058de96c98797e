import { type Signal, signal } from "@preact/signals";
import type { JSX } from "preact";
import type { AtomView, ClauseLiteral, ClauseOrigin, ClauseView } from "#wasm";
import { Card } from "../../ui/Card";
import { useDrawing } from "../drawing";
import { Or, leftOut, marks } from "./literals";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

const showsLetters = signal(false);
const showsWatches = signal(false);

const ORIGINS: Record<ClauseOrigin, string> = {
  given: "",
  learned: "learned, ",
  lemma: "lemma, ",
  passing: "not kept, ",
};

function Toggle({ name, state }: { name: string; state: Signal<boolean> }): JSX.Element {
  return (
    <button
      class="button quiet clause-toggle"
      aria-pressed={state.value}
      onClick={() => (state.value = !state.value)}
    >
      {name}
    </button>
  );
}

function Literals({ clause, abstract }: { clause: ClauseView; abstract: boolean }): JSX.Element {
  const item = ({ literal, letter, value, watched }: ClauseLiteral): JSX.Element => (
    <span
      class={`literal is-${value ?? "open"} ${watched && showsWatches.value ? "watched" : ""}`}
      {...marks(literal)}
    >
      {(abstract && letter) || literal.text}
    </span>
  );
  return <Or items={clause.literals.map(item)} omitted={clause.omitted} />;
}

function Clause({ clause, isStart }: { clause: ClauseView; isStart: boolean }): JSX.Element {
  const { label, name, origin, state, focused, literals } = clause;
  const both = isStart && !showsLetters.value && literals.some(({ letter }) => letter);
  return (
    <li class={`clause origin-${origin} ${focused ? "focused" : ""}`} data-state={state}>
      <span class="math clause-label" title={name}>
        {label}
      </span>
      <Literals clause={clause} abstract={showsLetters.value} />
      <span class="note">
        {both ? <Literals clause={clause} abstract /> : ORIGINS[origin] + state}
      </span>
    </li>
  );
}

/** Most clauses are the same from one step to the next. */
function KeptClause(props: { clause: ClauseView; isStart: boolean }): JSX.Element {
  return useDrawing(props, () => <Clause {...props} />);
}

function Glossary({ atoms }: { atoms: AtomView[] }): JSX.Element {
  return (
    <>
      <dl class="glossary">
        {atoms.map(({ literal, name, meaning }) => (
          <div key={literal.atom} {...marks(literal)}>
            <dt class="math">{name}</dt>
            <dd>
              <span class="note">stands for</span> <span class="math">{meaning}</span>
            </dd>
          </div>
        ))}
      </dl>
      {atoms.some(({ helper }) => helper) && (
        <p class="note">
          A helper names a part of a formula, so that the formula can be written as short clauses.
        </p>
      )}
    </>
  );
}

function Clauses({ frame: { clauses: view, kind } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLOListElement>(".clause.focused");
  const isStart = kind === "start";
  const atoms = view?.atoms.filter(({ helper }) => helper || isStart || showsLetters.value) ?? [];
  const toggles = (
    <>
      {view?.atoms.some(({ helper }) => !helper) && (
        <Toggle name="Abstraction" state={showsLetters} />
      )}
      <Toggle name="Watches" state={showsWatches} />
    </>
  );
  return (
    <Card title="Clauses" class="panel-clauses" testId="clauses" note={toggles}>
      {!view?.clauses.length && <p class="empty">There are no clauses.</p>}
      <ol ref={list}>
        {view?.clauses.map((clause) => (
          <KeptClause key={clause.label} clause={clause} isStart={isStart} />
        ))}
      </ol>
      <p class="note">{leftOut(view?.omitted, "clauses further from this step")}</p>
      {showsWatches.value && (
        <p class="note">
          Boxed literals are watched, as they stand once this round of propagation ends. Only when
          one of them turns false is its clause read.
        </p>
      )}
      {atoms.length > 0 && <Glossary atoms={atoms} />}
    </Card>
  );
}

export const clausesPanel: Panel = {
  View: Clauses,
  hasContent: ({ frame }) =>
    Boolean(frame.clauses?.clauses.some(({ literals }) => literals.length > 1)),
  reads: ({ clauses, kind }) => [clauses, kind === "start"],
};
