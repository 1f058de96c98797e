// The files that the problem's tables read. They are part of the problem, so drafts and links keep them.
import { readFile } from "./files";
import { edit, problem } from "./workspace";

export function isTable({ name }: File): boolean {
  return /\.(csv|tsv|xlsx?|ods|numbers)(\.gz)?$/i.test(name);
}

/** The text of each, by name. Throws an error that is fit to show. */
export async function readAttachments(files: readonly File[]): Promise<Record<string, string>> {
  const entries: [string, string][] = [];
  for (const file of files) {
    if (/\.(xlsx?|ods|numbers)$/i.test(file.name))
      throw new Error(`${file.name} is a workbook. In the spreadsheet, save it as CSV.`);
    const read = await readFile(file);
    if (read) entries.push([file.name, read.text]);
  }
  return Object.fromEntries(entries);
}

/** As for the solver, letter case does not tell two names apart. */
function without(names: readonly string[]): [string, string][] {
  const unwanted = new Set(names.map((name) => name.toLowerCase()));
  const attached = Object.entries(problem.value.attachments ?? {});
  return attached.filter(([name]) => !unwanted.has(name.toLowerCase()));
}

export function attach(files: Readonly<Record<string, string>>): void {
  edit({ attachments: { ...Object.fromEntries(without(Object.keys(files))), ...files } });
}

export function detach(name: string): void {
  edit({ attachments: Object.fromEntries(without([name])) });
}
