// The note that is being written, kept with the tab so that a reload does not lose it.
import { type Problem, type Task, isRecord, readTask } from "../work/problem";

const VERSION = 1;
const KEY = "farkas.note";

/** A note belongs to one text, and to the words that came with that text. */
const subjectOf = ({ text, task }: Problem): string[] => [
  text,
  task?.note ?? "",
  task?.question ?? "",
];

export function saveUnsent(storage: Storage, problem: Problem, written: Partial<Task>): void {
  const task = { ...problem.task, ...written };
  const fields = Object.keys(written);
  storage.setItem(
    KEY,
    JSON.stringify({ version: VERSION, about: subjectOf(problem), task, fields }),
  );
}

/** The fields that were written for this problem. Throws if what is stored is damaged. */
export function loadUnsent(storage: Storage, problem: Problem): Partial<Task> {
  const data: unknown = JSON.parse(storage.getItem(KEY) ?? "null");
  if (!isRecord(data) || data.version !== VERSION || !Array.isArray(data.fields)) return {};
  const task = readTask(data.task);
  if (!task || JSON.stringify(data.about) !== JSON.stringify(subjectOf(problem))) return {};
  const { fields } = data;
  const all = Object.entries({ original: undefined, ...task });
  return Object.fromEntries(all.filter(([field]) => fields.includes(field)));
}
