import { signal } from "@preact/signals";

/** A message about the page rather than about a run. It stays until dismissed. */
export const notice = signal<string | null>(null);

export function notify(message: string): void {
  notice.value = message;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
