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
}

export const UNTITLED = "Untitled";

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

/** Reads a problem out of stored data, which anyone may have written. Null if it has no text. */
export function readProblem({
  name,
  text,
  format,
  options,
  attachments,
}: Record<string, unknown>): Problem | null {
  if (typeof text !== "string") return null;
  const files = Object.entries(isRecord(attachments) ? attachments : {}).filter(
    (file): file is [string, string] => typeof file[1] === "string",
  );
  return {
    name: typeof name === "string" && name !== "" ? name : UNTITLED,
    text,
    format: typeof format === "string" ? format : null,
    options: readSettings(options),
    ...(files.length > 0 && { attachments: Object.fromEntries(files) }),
  };
}
