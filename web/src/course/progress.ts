// Which lessons the reader has finished, kept in the browser.
import { isRecord } from "../work/problem";

const VERSION = 1;
const KEY = "farkas.course";

function stored(storage: Storage): Record<string, unknown> {
  try {
    const data: unknown = JSON.parse(storage.getItem(KEY) ?? "{}");
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

export function loadFinished(storage: Storage): string[] {
  const { version, finished } = stored(storage);
  if (version !== VERSION || !Array.isArray(finished)) return [];
  return finished.filter((id) => typeof id === "string");
}

/** Adds to what is stored, which another tab may have changed. A later version is left alone. */
export function saveFinished(storage: Storage, id: string): void {
  if (Number(stored(storage).version) > VERSION) return;
  const finished = [...new Set([...loadFinished(storage), id])];
  storage.setItem(KEY, JSON.stringify({ version: VERSION, finished }));
}
