// What a teacher writes in Share. It stays out of the problem, whose run an edit would outdate.
import { computed, signal } from "@preact/signals";
import { type Task, isBlank } from "../work/problem";
import { opened, problem, withStorage } from "../work/workspace";
import { loadUnsent, saveUnsent } from "./unsent";

const BLANK: Task = { note: "", question: "", asks: null, variable: "" };

/** Only the fields that were changed here. */
export const written = signal<Partial<Task>>({});
export const task = computed((): Task => ({ ...BLANK, ...problem.value.task, ...written.value }));
export const sharedTask = computed(() => (isBlank(task.value) ? undefined : task.value));

function keepWritten(): void {
  if (Object.keys(written.value).length > 0)
    withStorage(() => saveUnsent(sessionStorage, problem.value, written.value));
}

export function write(change: Partial<Task>): void {
  written.value = { ...written.value, ...change };
  keepWritten();
}

opened.subscribe(() => {
  written.value = withStorage(() => loadUnsent(sessionStorage, problem.value)) ?? {};
});
// The text may have been edited since the last word was written.
document.addEventListener("visibilitychange", keepWritten);
