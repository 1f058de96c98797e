import type { JSX } from "preact";
import type { TrailEntry } from "#wasm";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { useDrawing } from "../drawing";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function byLevel(entries: readonly TrailEntry[]): [number, TrailEntry[]][] {
  const levels = [...new Set(entries.map(({ level }) => level))].sort((a, b) => a - b);
  return levels.map((level) => [level, entries.filter((entry) => entry.level === level)]);
}

function Level(props: { level: number; entries: TrailEntry[]; focused: boolean[] }): JSX.Element {
  const { level, entries, focused } = props;
  return useDrawing(props, () => (
    <li class="level">
      <span class="level-name">Level {level}</span>
      <ol>
        {entries.map(({ literal, cause, reason }, position) => (
          <li class="entry" key={literal.atom}>
            <span
              class={`math chip cause-${cause} ${focused[position] ? "focused" : ""}`}
              data-atom={literal.atom}
              data-positive={String(literal.positive)}
            >
              {literal.text}
            </span>
            <span class="note">{reason}</span>
          </li>
        ))}
      </ol>
    </li>
  ));
}

function Trail({ frame: { trail, focus } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLOListElement>(
    ".level:last-child .focused",
    ".focused",
    ".level:last-child li:last-child",
  );
  const focused = new Set(focus.map(({ atom }) => atom));
  return (
    <Card
      title="Trail"
      testId="trail"
      note={trail?.omitted ? `${count(trail.omitted)} more not shown` : null}
    >
      {!trail?.entries.length && (
        <p class="empty">
          Nothing is assigned. Literals gather here as they are decided or deduced.
        </p>
      )}
      <ol ref={list}>
        {byLevel(trail?.entries ?? []).map(([level, entries]) => (
          <Level
            key={level}
            level={level}
            entries={entries}
            focused={entries.map(({ literal }) => focused.has(literal.atom))}
          />
        ))}
      </ol>
    </Card>
  );
}

export const trailPanel: Panel = {
  View: Trail,
  hasContent: ({ frame }) => Boolean(frame.trail),
  reads: ({ trail, focus }) => [trail, focus],
};
