/** Option names and values, as `farkas --set` takes them. Only those that the user changed. */
export type Settings = Readonly<Record<string, string>>;

/** Everything that decides a run, and a name to show. Drafts and links both store this. */
export interface Problem {
  readonly name: string;
  readonly text: string;
  /** A format's name such as `smt2`, or null to tell it from the text. */
  readonly format: string | null;
  readonly options: Settings;
  /** The text of each file that a `table` may read, by name. */
  readonly attachments?: Readonly<Record<string, string>>;
  readonly task?: Task | undefined;
}

const QUANTITIES = ["status", "optimum", "value"] as const;
export type Quantity = (typeof QUANTITIES)[number];

/** What a teacher says and asks. It holds no answer: the solver finds that when there is a reply. */
export interface Task {
  readonly note: string;
  readonly question: string;
  /** What answers the question; null if replies are not checked. */
  readonly asks: Quantity | null;
  /** Whose value is asked. */
  readonly variable: string;
  /** The problem that the question is about, once the one that holds it has been edited. */
  readonly original?: Problem | undefined;
}

const UNTITLED = "Untitled";

export function problemFrom(text: string, name = UNTITLED, format: string | null = null): Problem {
  return { name, text, format, options: {} };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function readSettings(stored: unknown): Settings {
  const all = Object.entries(isRecord(stored) ? stored : {});
  const settings = all.filter(([, value]) => typeof value !== "object");
  return Object.fromEntries(settings.map(([key, value]) => [key, String(value)]));
}

export function readTask(stored: unknown): Task | undefined {
  if (!isRecord(stored)) return undefined;
  const words = (value: unknown): string => (typeof value === "string" ? value : "");
  const original = isRecord(stored.original) && readProblem({ ...stored.original, task: null });
  const task = {
    note: words(stored.note),
    question: words(stored.question),
    asks: QUANTITIES.find((quantity) => quantity === stored.asks) ?? null,
    variable: words(stored.variable),
    ...(original && { original }),
  };
  return isBlank(task) ? undefined : task;
}

export function isBlank({ note, question, asks }: Task): boolean {
  return !note.trim() && !question.trim() && !asks;
}

/** A problem after an edit. A question that is checked stays about the problem it was set on. */
export function edited(before: Problem, change: Partial<Problem>): Problem {
  const { task, ...original } = before;
  const isParting = task?.asks && !task.original;
  return { ...before, ...(isParting && { task: { ...task, original } }), ...change };
}

/** Reads a problem out of stored data, which anyone may have written. Null if it has no text. */
export function readProblem({
  name,
  text,
  format,
  options,
  attachments,
  task: storedTask,
}: Record<string, unknown>): Problem | null {
  if (typeof text !== "string") return null;
  const files = Object.entries(isRecord(attachments) ? attachments : {}).filter(
    (file): file is [string, string] => typeof file[1] === "string",
  );
  const task = readTask(storedTask);
  return {
    name: typeof name === "string" && name !== "" ? name : UNTITLED,
    text,
    format: typeof format === "string" ? format : null,
    options: readSettings(options),
    ...(files.length > 0 && { attachments: Object.fromEntries(files) }),
    ...(task && { task }),
  };
}
