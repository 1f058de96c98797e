import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { openAsDraft, openExample, openPractice } from "../app/opening";
import { GeneratorForm } from "../generators/GeneratorForm";
import { Dialog } from "../ui/Dialog";
import { type Entry, SHELVES, type Shelf, search, sizeOf } from "./shelves";
import "./gallery.css";

function ShelfView({ shelf, close }: { shelf: Shelf; close: () => void }): JSX.Element {
  function open({ kind, id }: Entry): void {
    close();
    void (kind === "example" ? openExample(id) : openPractice(id));
  }
  return (
    <section>
      <h3>{shelf.topic}</h3>
      {shelf.entries.map((entry) => (
        <button key={entry.id} class="entry" onClick={() => open(entry)}>
          <span>{entry.title}</span>
          {entry.tag && <span class="note tag">{entry.tag}</span>}
          <span class="note watch">{entry.note}</span>
        </button>
      ))}
      {shelf.generators.length > 0 && (
        <GeneratorForm
          offered={shelf.generators}
          open={(problem) => {
            close();
            openAsDraft(problem);
          }}
        />
      )}
    </section>
  );
}

export function Gallery({ close }: { close: () => void }): JSX.Element {
  const [query, setQuery] = useState("");
  const [topic, setTopic] = useState<string | null>(null);
  const field = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const found = search(query);
  const shown = found.filter((shelf) => topic === null || shelf.topic === topic);
  const total = (shelves: Shelf[]): number =>
    shelves.reduce((sum, shelf) => sum + sizeOf(shelf), 0);

  /** The search field and the entries are one column for the arrows, and typing always searches. */
  function onKeyDown(event: KeyboardEvent): void {
    const stops = [
      field.current,
      ...(list.current?.querySelectorAll<HTMLElement>(".entry, select") ?? []),
    ];
    const at = stops.indexOf(event.target as HTMLElement);
    if (at < 0 || event.target instanceof HTMLSelectElement || event.ctrlKey || event.metaKey)
      return;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) stops[at + move]?.focus();
    else if (event.key === "Enter" && at === 0) {
      stops[1]?.focus();
      stops[1]?.click();
    } else return void (/^(\S|Backspace)$/u.test(event.key) && field.current?.focus());
    event.preventDefault();
  }

  const topicButton = (name: string | null, size: number): JSX.Element => (
    <button key={name} aria-pressed={name === topic} onClick={() => setTopic(name)}>
      {name ?? "All"} <span class="note">{size}</span>
    </button>
  );

  return (
    <Dialog title="Examples" class="gallery" close={close}>
      <input
        class="field"
        type="text"
        role="searchbox"
        ref={field}
        // On a phone the keyboard would cover the list.
        autofocus={matchMedia("(hover: hover)").matches}
        aria-label="Search the examples"
        placeholder="Search: simplex, cut, arrays, MPS…"
        value={query}
        onInput={({ currentTarget }) => {
          setQuery(currentTarget.value);
          setTopic(null);
        }}
        onKeyDown={onKeyDown}
      />
      <div class="gallery-body">
        <div class="topics" role="group" aria-label="Topics">
          {topicButton(null, total(found))}
          {SHELVES.map((shelf) =>
            topicButton(shelf.topic, total(found.filter((some) => some.topic === shelf.topic))),
          )}
        </div>
        <div class="dialog-body" key={`${topic} ${query}`} ref={list} onKeyDown={onKeyDown}>
          {shown.map((shelf) => (
            <ShelfView key={shelf.topic} shelf={shelf} close={close} />
          ))}
          {shown.length === 0 && <p class="empty">Nothing here matches. Try fewer words.</p>}
        </div>
      </div>
      <p class="unseen" role="status">
        {total(shown)} found
      </p>
    </Dialog>
  );
}
