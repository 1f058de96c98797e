import { type Problem, type Settings, problemFrom } from "./problem";

/** A problem whose files lie under static/examples. */
export interface Bundled {
  readonly file: string;
  readonly title: string;
  readonly options?: Settings;
  /** The files that it reads. */
  readonly attachments?: readonly string[];
}

/** Named here, so that a first visit does not wait for the list of examples. */
export const FIRST_EXAMPLE: Bundled = { file: "two-cases.fk", title: "Two cases" };

/** Throws an error that is fit to show. */
export async function fetchBundled({
  file,
  title,
  options = {},
  attachments,
}: Bundled): Promise<Problem> {
  const fetchText = async (name: string): Promise<string> => {
    const response = await fetch(`examples/${name}`).catch(() => null);
    if (!response?.ok) throw new Error(`“${title}” could not be fetched. Check the connection.`);
    return response.text();
  };
  const files = attachments?.map(async (name) => [name, await fetchText(name)] as const);
  const [text, attached] = await Promise.all([fetchText(file), Promise.all(files ?? [])]);
  return {
    ...problemFrom(text, file),
    options,
    ...(files && { attachments: Object.fromEntries(attached) }),
  };
}
