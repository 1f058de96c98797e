// The forms of a linear program, and its tableau or dictionary, for a handout.
import type { FormView, SimplexRow, SimplexView } from "#wasm";
import { latexArray, markdownTable, omissions } from "./arithmetic";
import { latexMath, latexText, markdownText } from "./escape";

export type Layout = "Tableau" | "Dictionary";

interface Markup {
  readonly formula: (text: string) => string;
  readonly word: (text: string) => string;
  readonly marked: (cell: string) => string;
}

const LATEX: Markup = {
  formula: latexMath,
  word: (text) => `\\mbox{${latexText(text)}}`,
  marked: (cell) => `\\fbox{$${cell}$}`,
};
const MARKDOWN: Markup = {
  formula: markdownText,
  word: markdownText,
  marked: (cell) => `**${cell}**`,
};

/** The header, the objective, the rows, and the ratios of a dual step. */
function grid(view: SimplexView, layout: Layout, { formula, word, marked }: Markup): string[][] {
  const { columns, objective, rows, pivot, remarks } = view;
  const isTableau = layout === "Tableau";
  const line = (head: string, cells: string[], value: string, remark: string): string[] => [
    head,
    ...(isTableau ? [...cells, value] : [value, ...cells.filter((_, at) => !columns[at]?.basic)]),
    ...(remarks ? [remark] : []),
  ];
  const equation = (row: SimplexRow, position: number): string[] =>
    line(
      formula(isTableau ? `${row === objective ? "−" : ""}${row.name}` : `${row.name} =`),
      (isTableau ? row.cells : row.terms).map((cell, column) =>
        pivot?.row === position && pivot.column === column ? marked(formula(cell)) : formula(cell),
      ),
      formula(isTableau ? row.value : row.constant),
      formula(row.remark ?? ""),
    );
  const names = columns.map(({ name }) => formula(name));
  const ratios = columns.map(({ ratio }) => formula(ratio ?? ""));
  return [
    line(word("basic"), names, word("value"), word(remarks ?? "")),
    equation(objective, -1),
    ...rows.map(equation),
    ...(ratios.some(Boolean) ? [line(word("ratio"), ratios, "", "")] : []),
  ];
}

export function simplexAsLatex(view: SimplexView, layout: Layout): string {
  const [header = [], ...lines] = grid(view, layout, LATEX);
  const array =
    layout === "Tableau"
      ? latexArray(
          `l|${"r".repeat(view.columns.length)}|r${view.remarks ? "l" : ""}`,
          [header, ...lines],
          [1, 2, view.rows.length + 2],
        )
      : latexArray("r".repeat(header.length), lines, [1, view.rows.length + 1]);
  return `${[array, ...omissions(view)].join("\n")}\n`;
}

export function simplexAsMarkdown(view: SimplexView, layout: Layout): string {
  return `${[markdownTable(grid(view, layout, MARKDOWN)), ...omissions(view)].join("\n\n")}\n`;
}

function formLines({ lines, omitted }: FormView, { formula, word }: Markup): string[][] {
  const shown = lines.map(({ label, text }) => [word(label), formula(text)]);
  return omitted > 0 ? [...shown, ["", word(`and ${omitted} more`)]] : shown;
}

export function formsAsLatex(forms: readonly FormView[]): string {
  const written = (form: FormView): string =>
    `${latexText(form.title)}:\n${latexArray("ll", formLines(form, LATEX), [])}\n`;
  return forms.map(written).join("\n");
}

export function formsAsMarkdown(forms: readonly FormView[]): string {
  const written = (form: FormView): string =>
    `${markdownTable([[form.title, ""], ...formLines(form, MARKDOWN)])}\n`;
  return forms.map(written).join("\n");
}
