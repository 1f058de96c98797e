import type { TextExport } from "../../ui/Card";

/** The two texts that a table can be taken away as, or none if there is no table. */
export function textsOf<T>(
  table: T | null | undefined,
  asLatex: (table: T) => string,
  asMarkdown: (table: T) => string,
): TextExport[] {
  if (!table) return [];
  return [
    { label: "LaTeX", extension: "tex", text: () => asLatex(table) },
    { label: "Markdown", extension: "md", text: () => asMarkdown(table) },
  ];
}
