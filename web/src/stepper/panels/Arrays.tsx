import type { JSX } from "preact";
import type { ArrayCase } from "#wasm";
import { Card } from "../../ui/Card";
import { Chip, leftOut, marks } from "./literals";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Case({ condition, meaning, consequence, literal, taken }: ArrayCase): JSX.Element {
  const state = taken === true ? "taken" : taken === false ? "ruled out" : "open";
  return (
    <li class="array-case" data-state={condition ? state : "always"}>
      <p>
        {condition && (
          <>
            if <Chip literal={condition} />,{" "}
          </>
        )}
        {meaning}
      </p>
      <span class="note">{condition ? state : "always"}</span>
      {consequence && (
        <p class="math" {...(literal && marks(literal))}>
          {consequence}
        </p>
      )}
    </li>
  );
}

function Arrays({ frame: { arrays } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLOListElement>(".array-lemma.focused");
  return (
    <Card title="Array lemmas" testId="arrays" note={leftOut(arrays?.omitted)}>
      {arrays ? (
        <ol ref={list}>
          {arrays.instances.map(({ rule, subject, cases, focused }) => (
            <li class={`array-lemma ${focused ? "focused" : ""}`}>
              <h3>
                <span class="math">{subject}</span> <span class="note">{rule}</span>
              </h3>
              <ul>
                {cases.map((it) => (
                  <Case {...it} />
                ))}
              </ul>
            </li>
          ))}
        </ol>
      ) : (
        <p class="empty">
          Reads and writes are plain functions for now. Once the trail is complete, the axioms of
          arrays that it overlooks are added here.
        </p>
      )}
    </Card>
  );
}

export const arraysPanel: Panel = {
  View: Arrays,
  hasContent: ({ frame }) => Boolean(frame.arrays),
};
