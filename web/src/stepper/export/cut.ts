import type { CutView } from "#wasm";
import { latexMath, latexText, markdownText } from "./escape";

export function cutAsLatex({ lines }: CutView): string {
  const items = lines.map(({ reason, formulas }) => {
    const said = reason.map(({ text, math }) =>
      math ? `\\(${latexMath(text)}\\)` : latexText(text),
    );
    return `  \\item ${said.join("")}${formulas.map((text) => ` \\[${latexMath(text)}\\]`).join("")}\n`;
  });
  return `\\begin{enumerate}\n${items.join("")}\\end{enumerate}\n`;
}

export function cutAsMarkdown({ lines }: CutView): string {
  const rows = lines.map(({ reason, formulas }) => {
    const said = reason.map(({ text }) => text).join("");
    return `| ${markdownText(said)} | ${markdownText(formulas.join("; "))} |\n`;
  });
  return `| Why | What follows |\n| :-- | :-- |\n${rows.join("")}`;
}
