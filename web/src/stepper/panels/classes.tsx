// How the panels of the term graph speak of its classes.
import type { JSX } from "preact";
import type { TermGraphView, TermView } from "#wasm";

export function classesOf({ terms }: TermGraphView): TermView[][] {
  const firsts = [...new Set(terms.map((term) => term.class))];
  return firsts.map((first) => terms.filter((term) => term.class === first));
}

export const classNumber = (term: { class: number }): number => term.class + 1;

export function ClassMark({ of }: { of: { class: number } }): JSX.Element {
  return (
    <span class="class-number" title={`class ${classNumber(of)}`}>
      {classNumber(of)}
    </span>
  );
}
