// The lessons that there are, and how far the reader has come.
import { signal } from "@preact/signals";
import { withStorage } from "../work/workspace";
import { type Entry, type Lesson, readContents, readLesson } from "./lesson";
import { loadFinished, saveFinished } from "./progress";

export const contents = signal<readonly Entry[]>([]);
export const finished = signal<readonly string[]>(
  withStorage(() => loadFinished(localStorage)) ?? [],
);

export function finish(id: string): void {
  withStorage(() => saveFinished(localStorage, id));
  finished.value = [...finished.value, id];
}

async function fetchText(name: string): Promise<string> {
  const response = await fetch(`lessons/${name}.md`).catch(() => null);
  if (!response?.ok) throw new Error("The course could not be fetched. Check the connection.");
  return response.text();
}

export async function fetchContents(): Promise<void> {
  if (contents.value.length === 0) contents.value = readContents(await fetchText("index"));
}

/** Throws an error that is fit to show. */
export async function fetchLesson(id: string): Promise<Lesson> {
  await fetchContents();
  if (!contents.value.some((entry) => entry.id === id))
    throw new Error(`There is no lesson called “${id}”. Learn lists them all.`);
  return readLesson(id, await fetchText(id));
}
