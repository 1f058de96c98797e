import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { OpenButton } from "../app/OpenButton";
import { openBlank, openDraft } from "../app/opening";
import { Dialog } from "../ui/Dialog";
import { type Draft, deleteDraft, storeDraft } from "../work/drafts";
import { drafts, isOnPage, save } from "../work/workspace";
import { downloadDraft, latest, rename } from "./managing";
import "./drafts.css";

const PREVIEW_LENGTH = 120;

function describe({ savedAt, problem }: Draft): string {
  const when = new Date(savedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${when} · ${problem.text.slice(0, PREVIEW_LENGTH)}`;
}

function Row({ listed, close }: { listed: Draft; close: () => void }): JSX.Element {
  const [draft, setDraft] = useState(listed);
  const [state, setState] = useState<"kept" | "renaming" | "deleted" | null>(null);
  const [hasFailed, setFailed] = useState(false);
  const row = useRef<HTMLLIElement>(null);
  const { name } = draft.problem;

  // What was pressed is gone, and the keyboard must not lose its place.
  useLayoutEffect(() => {
    const next = state && row.current?.querySelector<HTMLElement>("input, button");
    next?.focus();
    if (next instanceof HTMLInputElement) next.select();
  }, [state]);

  function change(next: typeof state, act?: () => void): void {
    try {
      setDraft(latest(draft));
      act?.();
      setState(next);
      setFailed(false);
    } catch {
      setFailed(true);
    }
  }
  function remove(): void {
    deleteDraft(localStorage, draft.id);
    // The room may be what the text on the page was waiting for.
    if (!isOnPage(draft)) save();
  }
  function submit(event: Event & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const wanted = event.currentTarget.querySelector("input")?.value.trim();
    change("kept", () => {
      if (wanted && wanted !== name) rename(draft, wanted);
      setDraft(latest(draft));
    });
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    setState("kept");
  }
  function open(): void {
    close();
    if (!isOnPage(draft)) openDraft(latest(draft));
  }
  const action = (label: string, onClick: () => void): JSX.Element => (
    <button class="button quiet" aria-label={`${label} ${name}`} onClick={onClick}>
      {label}
    </button>
  );

  return (
    <li ref={row}>
      {state === "deleted" ? (
        <>
          <p role="status">Deleted “{name}”.</p>
          <button
            class="button"
            onClick={() => change("kept", () => storeDraft(localStorage, draft))}
          >
            Undo
          </button>
          {hasFailed && action("Download", () => void downloadDraft(draft))}
        </>
      ) : state === "renaming" ? (
        <form class="sheet-row" onSubmit={submit} onKeyDown={onKeyDown}>
          <input class="field" name="name" aria-label="Name" defaultValue={name} maxLength={200} />
          <button class="button primary">Save</button>
        </form>
      ) : (
        <>
          <button class="menu-item" aria-current={isOnPage(draft)} onClick={open}>
            <span>
              {isOnPage(draft) && <b class="note">On the page · </b>}
              {name}
            </span>
            <span class="note">{describe(draft)}</span>
          </button>
          <span>
            {action("Rename", () => change("renaming"))}
            {action("Download", () => void downloadDraft(latest(draft)))}
            {action("Delete", () => change("deleted", remove))}
          </span>
        </>
      )}
      {hasFailed && (
        <p role="alert">This browser's storage is full. Delete a draft to make room.</p>
      )}
    </li>
  );
}

export function Drafts({ close }: { close: () => void }): JSX.Element {
  // Read once, so that no row moves or vanishes under the pointer.
  const [listed] = useState(drafts);
  function startBlank(): void {
    close();
    openBlank();
  }
  return (
    <Dialog title="Your drafts" class="drafts" close={close}>
      <div class="sheet-row">
        <button class="button primary" onClick={startBlank}>
          New problem
        </button>
        <OpenButton onPicked={close}>Open a file…</OpenButton>
      </div>
      {listed.length === 0 ? (
        <p class="empty">
          There are none yet. Whatever you type, edit or open from a file is listed here.
        </p>
      ) : (
        <ul class="dialog-body">
          {listed.map((draft) => (
            <Row key={draft.id} listed={draft} close={close} />
          ))}
        </ul>
      )}
      <p class="note">Drafts stay in this browser only. Download what you cannot afford to lose.</p>
    </Dialog>
  );
}
