import type { ComponentChildren, JSX } from "preact";
import { DRILLS } from "../practice/drills";
import { Icon } from "../ui/Icon";
import "./contents.css";
import { contents, finished } from "./course";
import { openLesson } from "./showing";
import { report } from "./sight";

interface LinkProps {
  id: string;
  class: string;
  children: ComponentChildren;
}

export function LessonLink({ id, ...rest }: LinkProps): JSX.Element {
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    report(openLesson(id));
  }
  return <a href={`#lesson=${id}`} onClick={onClick} {...rest} />;
}

export function Contents(): JSX.Element {
  const entries = contents.value;
  const isFinished = ({ id }: { id: string }): boolean => finished.value.includes(id);
  const count = entries.filter(isFinished).length;
  return (
    <nav class="contents" aria-label="Lessons">
      <h2>Learn how it works</h2>
      <p>
        Each lesson walks through a real run of the solver, and ends with a task that it checks.
      </p>
      {entries.length > 0 && (
        <label class="contents-progress note" data-testid="progress">
          <progress value={count} max={entries.length} />
          {count} of {entries.length} finished
        </label>
      )}
      <ol>
        {entries.map((entry, index) => (
          <li key={entry.id}>
            <LessonLink id={entry.id} class={`contents-entry ${isFinished(entry) ? "done" : ""}`}>
              <span class="contents-mark">
                {isFinished(entry) ? <Icon name="check" /> : index + 1}
              </span>
              <b>{entry.title}</b>
              <span class="note">{entry.summary}</span>
              {isFinished(entry) && <span class="unseen">Finished</span>}
            </LessonLink>
          </li>
        ))}
      </ol>
      <h3>Practice</h3>
      <ul>
        {Object.entries(DRILLS).map(([id, { title, summary }]) => (
          <li key={id}>
            <a class="contents-entry" href={`#practice=${id}`}>
              <span class="contents-mark">
                <Icon name="play" />
              </span>
              <b>{title}</b>
              <span class="note">{summary}</span>
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
