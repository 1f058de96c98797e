/** The first column is text, and the others are figures. */
export function table(
  head: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const escaped = (cell: string | number): string => String(cell).replace(/[\\|<`*[]/g, "\\$&");
  const cells = [head, ...rows].map((row) => row.map(escaped));
  const widths = head.map((_, column) =>
    Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column ? ":" : "-"));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? "")[column ? "padStart" : "padEnd"](width)).join(" | ")} |`;
  return cells.toSpliced(1, 0, rule).map(line).join("\n");
}

/** Blank where there is nothing to tell. */
export const fixed = (value: number | undefined, digits = 2, unit = ""): string =>
  value !== undefined && Number.isFinite(value) ? value.toFixed(digits) + unit : "";

export const section = (title: string, ...paragraphs: string[]): string =>
  [`## ${title}`, ...paragraphs.filter(Boolean)].join("\n\n");
