import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { GeneratorForm } from "../generators/GeneratorForm";
import { Icon } from "../ui/Icon";
import { Popover } from "../ui/Popover";
import type { Draft } from "../work/drafts";
import { EXAMPLES } from "../work/examples";
import { discard, drafts } from "../work/workspace";
import { openAsDraft, openBlank, openDraft, openExample } from "./opening";

const PREVIEW_LENGTH = 80;

function Item({
  title,
  note,
  onClick,
}: {
  title: string;
  note: string;
  onClick: () => void;
}): JSX.Element {
  return (
    <button class="menu-item" onClick={onClick}>
      <span>{title}</span>
      <span class="note">{note}</span>
    </button>
  );
}

function describe({ savedAt, problem }: Draft): string {
  const when = new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${when} · ${problem.text.slice(0, PREVIEW_LENGTH)}`;
}

function Menu({ close }: { close: () => void }): JSX.Element {
  const [own, setOwn] = useState(drafts);
  const choose = (action: () => unknown) => () => {
    close();
    action();
  };
  function remove(draft: Draft): void {
    if (!confirm(`Delete the draft “${draft.problem.name}”?`)) return;
    discard(draft);
    setOwn(drafts());
  }
  return (
    <nav class="menu" aria-label="Examples and drafts">
      <ul>
        {EXAMPLES.map(({ id, title, watchFor }) => (
          <li key={id}>
            <Item title={title} note={watchFor} onClick={choose(() => openExample(id))} />
          </li>
        ))}
      </ul>
      <h2>Generate a problem</h2>
      <GeneratorForm open={(problem) => choose(() => openAsDraft(problem))()} />
      <h2>Your drafts</h2>
      <ul>
        {own.map((draft) => (
          <li key={draft.id}>
            <Item
              title={draft.problem.name}
              note={describe(draft)}
              onClick={choose(() => openDraft(draft))}
            />
            <button
              class="button quiet"
              aria-label={`Delete ${draft.problem.name}`}
              onClick={() => remove(draft)}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
        <li>
          <Item title="New problem" note="Start from an empty page" onClick={choose(openBlank)} />
        </li>
      </ul>
    </nav>
  );
}

export function ExamplesMenu(): JSX.Element {
  return (
    <Popover
      align="start"
      label={
        <>
          Examples <Icon name="down" />
        </>
      }
    >
      {(close) => <Menu close={close} />}
    </Popover>
  );
}
