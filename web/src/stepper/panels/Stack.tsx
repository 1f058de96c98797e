// IntSat's stack of bounds, and the arithmetic that puts one there.
import type { JSX } from "preact";
import type { StackEntry, WorkingLine } from "#wasm";
import "./intsat.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

function Entry({ entry }: { entry: StackEntry }): JSX.Element {
  const { quantity, text, cause, reason, predecessor, focused } = entry;
  return (
    <li class="entry">
      <span class={`math chip cause-${cause} ${focused ? "focused" : ""}`} data-quantity={quantity}>
        {text}
      </span>
      <span class="note">
        {reason}
        {predecessor && `; was ${predecessor}`}
      </span>
    </li>
  );
}

function Stack({ frame: { intsat } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLOListElement>(
    ".level:last-child .focused",
    ".focused",
    ".level:last-child li:last-child",
  );
  const entries = intsat?.stack ?? [];
  const note = intsat?.omittedEntries ? `${count(intsat.omittedEntries)} earlier not shown` : null;
  return (
    <Card title="Stack of bounds" testId="bound-stack" note={note}>
      {entries.length === 0 && (
        <p class="empty">
          Only the given bounds hold. Tighter ones gather here as they are decided or deduced.
        </p>
      )}
      <ol ref={list}>
        {[...new Set(entries.map(({ level }) => level))].map((level) => (
          <li class="level" key={level}>
            <span class="level-name">Level {level}</span>
            <ol>
              {entries
                .filter((entry) => entry.level === level)
                .map((entry) => (
                  <Entry key={entry.text} entry={entry} />
                ))}
            </ol>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function Line({ note, text, quantity }: WorkingLine): JSX.Element {
  return (
    <tr data-quantity={quantity ?? undefined}>
      <th scope="row" class="note">
        {note}
      </th>
      <td class="math">{text}</td>
    </tr>
  );
}

function Arithmetic({ frame: { intsat } }: PanelProps): JSX.Element {
  const table = useKeptInView<HTMLTableElement>("tfoot tr:last-child");
  const working = intsat?.working;
  return (
    <Card title="Arithmetic" testId="working" note={working?.title}>
      {working ? (
        <table class="working" ref={table}>
          <tbody>{working.lines.map(Line)}</tbody>
          <tfoot class="focused">{working.results.map(Line)}</tfoot>
        </table>
      ) : (
        <p class="empty">Each propagation, conflict and cut is worked out here.</p>
      )}
    </Card>
  );
}

const hasContent = ({ frame }: PanelProps): boolean => Boolean(frame.intsat);

export const stackPanel: Panel = { View: Stack, hasContent };
export const workingPanel: Panel = { View: Arithmetic, hasContent };
