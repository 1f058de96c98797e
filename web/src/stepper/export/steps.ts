// The steps so far, by the names of their rules.
import type { Frame } from "#wasm";
import { latexMath, latexText, markdownText } from "./escape";

type Step = Pick<Frame, "step" | "title" | "narration">;

export function stepsAsLatex(steps: readonly Step[]): string {
  const items = steps.map(({ step, title, narration }) => {
    const said = narration.map(({ text, math }) =>
      math ? `\\(${latexMath(text)}\\)` : latexText(text),
    );
    return `  \\item[${step}.] \\textsc{${latexText(title)}}. ${said.join("")}\n`;
  });
  return `\\begin{itemize}\n${items.join("")}\\end{itemize}\n`;
}

export function stepsAsMarkdown(steps: readonly Step[]): string {
  const rows = steps.map(({ step, title, narration }) => {
    const said = markdownText(narration.map(({ text }) => text).join(""));
    return `| ${step} | ${markdownText(title)} | ${said} |\n`;
  });
  return `| Step | Rule | What happens |\n| --: | :-- | :-- |\n${rows.join("")}`;
}
