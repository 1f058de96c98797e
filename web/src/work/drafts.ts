// The user's own work, kept in the browser: one storage key a draft, so that tabs do not collide.
import { type Problem, isRecord, readProblem } from "./problem";

const VERSION = 1;
const PREFIX = "farkas.draft.";

export interface Draft {
  readonly id: string;
  readonly savedAt: number;
  readonly problem: Problem;
}

/** Newest first. */
export function listDrafts(storage: Storage): Draft[] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
  return keys
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => loadDraft(storage, key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

export function loadDraft(storage: Storage, id: string): Draft | null {
  let data: unknown;
  try {
    data = JSON.parse(storage.getItem(PREFIX + id) ?? "null");
  } catch {
    return null;
  }
  if (!isRecord(data) || data.version !== VERSION) return null;
  const problem = readProblem(data);
  return problem && { id, savedAt: Number(data.savedAt), problem };
}

/**
 * Saves over `previous`, unless another tab has changed that draft since: then both are kept.
 * Throws if the storage is full.
 */
export function saveDraft(storage: Storage, problem: Problem, previous: Draft | null): Draft {
  const isOurs = previous && loadDraft(storage, previous.id)?.savedAt === previous.savedAt;
  const id = isOurs ? previous.id : Math.random().toString(36).slice(2);
  const savedAt = Math.max(Date.now(), (previous?.savedAt ?? 0) + 1);
  return storeDraft(storage, { id, savedAt, problem });
}

/** Throws if the storage is full. */
export function storeDraft(storage: Storage, draft: Draft): Draft {
  const { id, savedAt, problem } = draft;
  storage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, savedAt, ...problem }));
  return draft;
}

export function deleteDraft(storage: Storage, id: string): void {
  storage.removeItem(PREFIX + id);
}
