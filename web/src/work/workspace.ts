// The problem on the page. An example or a link becomes a draft of its own at the first edit, so
// opening something never writes over anything.
import { signal } from "@preact/signals";
import { isEmbedded } from "../links/link";
import { notify } from "../ui/notice";
import { type Draft, listDrafts, loadDraft, saveDraft } from "./drafts";
import { type Problem, edited, problemFrom } from "./problem";

const SAVE_DELAY_MS = 300;
/** In session storage: the draft that this tab shows. */
const TAB_DRAFT = "farkas.tab";

export const problem = signal<Problem>(problemFrom(""));
/** Counts the problems opened, so that what belongs to one can tell an edit from a new problem. */
export const opened = signal(0);
/** Why the work on the page could not be saved; null while all is well. */
export const storageFault = signal<"full" | "blocked" | null>(null);

let draft: Draft | null = null;
let isUnsaved = false;
let saveTimer: number | undefined;

/** Shows another problem. Returns false if the user prefers to stay with work that is not saved. */
export function open(next: Problem, from: Draft | null = null): boolean {
  if (!save() && !confirm("Your changes could not be saved in this browser. Leave them?"))
    return false;
  draft = from;
  isUnsaved = false;
  storageFault.value = null;
  // Spans count positions in the editor's text, where every line ends in one character.
  problem.value = { ...next, text: next.text.replace(/\r\n?/g, "\n") };
  opened.value++;
  if (from) withStorage(() => sessionStorage.setItem(TAB_DRAFT, from.id));
  return true;
}

export function edit(change: Partial<Problem>): void {
  problem.value = edited(problem.value, change);
  keep();
}

/** Makes the problem one of the user's own, to be saved in a moment. */
export function keep(): void {
  isUnsaved = true;
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, SAVE_DELAY_MS);
}

/** Says whether all the user's work is now safe. */
export function save(): boolean {
  if (!isUnsaved) return true;
  const previous = draft;
  try {
    draft = saveDraft(localStorage, problem.value, previous);
  } catch (error) {
    const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
    storageFault.value = isFull ? "full" : "blocked";
    return false;
  }
  const { id } = draft;
  isUnsaved = false;
  storageFault.value = null;
  withStorage(() => sessionStorage.setItem(TAB_DRAFT, id));
  setAddress("");
  if (previous && previous.id !== id && loadDraft(localStorage, previous.id))
    notify("Another tab has changed this draft. Both versions are kept, under Drafts.");
  return true;
}

/** Keeps the address true of the page, since a reload opens what it names. */
export function setAddress(link: string): void {
  const fragment = [link, isEmbedded(location.hash) ? "embed=1" : ""].filter(Boolean).join("&");
  if (fragment === location.hash.slice(1)) return;
  history.replaceState(
    null,
    "",
    location.pathname + location.search + (fragment && `#${fragment}`),
  );
}

export function drafts(): Draft[] {
  save();
  return withStorage(() => listDrafts(localStorage)) ?? [];
}

export function isOnPage({ id }: Draft): boolean {
  return id === draft?.id;
}

/** What this tab showed before a reload, or else the latest work. */
export function lastDraft(): Draft | undefined {
  return (
    withStorage(() => loadDraft(localStorage, sessionStorage.getItem(TAB_DRAFT) ?? "")) ??
    drafts()[0]
  );
}

/** Storage throws when it is full, and when the browser forbids it, as some do in an iframe. */
export function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
