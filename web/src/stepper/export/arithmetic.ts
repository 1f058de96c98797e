// The tableau and the weighted sum, for a handout. The LaTeX needs no package.
import type { QuantityView, TableauView, WeightedSum } from "#wasm";
import { latexMath, markdownText } from "./escape";

function boundsOf({ lower, upper }: QuantityView): string {
  return [lower, upper].flatMap((bound) => bound?.text ?? []).join(", ");
}

/** The header, a line for each row, and the values and bounds of the columns. */
function grid(
  { columns, rows, pivot }: TableauView,
  formula: (text: string) => string,
  word: (text: string) => string,
  marked: (cell: string) => string,
): string[][] {
  const isPivot = (row: number, column: number): boolean =>
    pivot?.row === row && pivot.column === column;
  return [
    [word("basic"), ...columns.map(({ name }) => formula(name)), word("value"), word("bounds")],
    ...rows.map(({ basic, cells }, row) => [
      formula(basic.name),
      ...cells.map((cell, column) =>
        isPivot(row, column) ? marked(formula(cell)) : formula(cell),
      ),
      formula(basic.value),
      formula(boundsOf(basic)),
    ]),
    [word("value"), ...columns.map(({ value }) => formula(value)), "", ""],
    [word("bounds"), ...columns.map((column) => formula(boundsOf(column))), "", ""],
  ];
}

/** What the names stand for, in the order of their invention. */
export function definitionsIn({
  rows,
  columns,
}: TableauView): { quantity: number; text: string }[] {
  return [...rows.map(({ basic }) => basic), ...columns]
    .filter(({ definition }) => definition)
    .sort((a, b) => a.quantity - b.quantity)
    .map(({ quantity, name, definition }) => ({ quantity, text: `${name} = ${definition}` }));
}

export function omissions({
  omittedRows,
  omittedColumns,
}: Pick<TableauView, "omittedRows" | "omittedColumns">): string[] {
  return omittedRows + omittedColumns > 0
    ? [`Rows left out: ${omittedRows}. Columns left out: ${omittedColumns}.`]
    : [];
}

export function latexArray(layout: string, lines: string[][], rulesBefore: number[]): string {
  // The braces keep a cell that starts with [ or * from being read as an option of the line break before it.
  const body = lines.map(
    (cells, index) =>
      `  ${rulesBefore.includes(index) ? "\\hline " : ""}${cells.join(" & ").replace(/^ ?[[*]/, "{}$&")}`,
  );
  return `\\[\n\\begin{array}{${layout}}\n${body.join(" \\\\\n")}\n\\end{array}\n\\]`;
}

export function markdownTable([header = [], ...lines]: string[][]): string {
  const rule = header.map((_, index) => (index === 0 ? ":--" : "--:"));
  return [header, rule, ...lines].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function tableauAsLatex(tableau: TableauView): string {
  const lines = grid(
    tableau,
    latexMath,
    (word) => `\\mbox{${word}}`,
    (cell) => `\\fbox{$${cell}$}`,
  );
  const array = latexArray(`l|${"r".repeat(tableau.columns.length)}|rr`, lines, [
    1,
    tableau.rows.length + 1,
  ]);
  const definitions = definitionsIn(tableau).map(({ text }) => `\\[ ${latexMath(text)} \\]`);
  return `${[array, ...definitions, ...omissions(tableau)].join("\n")}\n`;
}

export function tableauAsMarkdown(tableau: TableauView): string {
  const table = markdownTable(
    grid(
      tableau,
      markdownText,
      (word) => word,
      (cell) => `**${cell}**`,
    ),
  );
  const definitions = definitionsIn(tableau)
    .map(({ text }) => `- ${markdownText(text)}`)
    .join("\n");
  return `${[table, definitions, ...omissions(tableau)].filter(Boolean).join("\n\n")}\n`;
}

function addition(
  { addends, omitted }: WeightedSum,
  formula: (text: string) => string,
): string[][] {
  const lines = addends.map(({ multiplier, literal, terms, bound }) =>
    [multiplier, literal.text, [...terms, bound].filter(Boolean).join(" ")].map((text) =>
      formula(text),
    ),
  );
  return omitted > 0 ? [...lines, ["", formula(`(${omitted} more)`), ""]] : lines;
}

export function sumAsLatex(sum: WeightedSum): string {
  const header = ["weight", "bound", "product"].map((word) => `\\mbox{${word}}`);
  const lines = [header, ...addition(sum, latexMath), ["", "\\mbox{sum}", latexMath(sum.result)]];
  return `${latexArray("rlr", lines, [1, lines.length - 1])}\n`;
}

export function sumAsMarkdown(sum: WeightedSum): string {
  const total = ["", "sum", `**${markdownText(sum.result)}**`];
  return `${markdownTable([["weight", "bound", "product"], ...addition(sum, markdownText), total])}\n`;
}
