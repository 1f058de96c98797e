import { expect, test } from "vitest";
import type { SimplexRow, SimplexView } from "#wasm";
import { simplexAsLatex, simplexAsMarkdown } from "./simplex";

const row = (name: string, cells: string[], value: string, term: string): SimplexRow => ({
  quantity: undefined,
  name,
  cells,
  value,
  constant: value,
  terms: [term, ""],
  remark: name === "Z" ? undefined : "6 ÷ 2 = 3",
  infeasible: false,
  focused: false,
});

const VIEW: SimplexView = {
  phase: "",
  columns: [
    { quantity: 0, name: "x⁺", basic: false, focused: true, ratio: undefined },
    { quantity: 1, name: "s_a", basic: true, focused: false, ratio: undefined },
  ],
  objective: row("Z", ["1", "0"], "0", "+ x⁺"),
  rows: [row("s_a", ["2", "1"], "6", "− 2·x⁺")],
  pivot: { row: 0, column: 0 },
  remarks: "ratio",
  omittedRows: 0,
  omittedColumns: 0,
};

test("a tableau in LaTeX boxes its pivot and is plain ASCII", () => {
  const latex = simplexAsLatex(VIEW, "Tableau");
  expect(latex).toContain("\\hline \\mathit{s\\_a} & \\fbox{$2$} & 1 & 6 & 6 \\div 2 = 3");
  expect(latex).toMatch(/^[ -~\n]*$/);
});

test("a dictionary leaves out the basic columns", () => {
  expect(simplexAsMarkdown(VIEW, "Dictionary")).toContain(
    "| s\\_a = | 6 | **− 2·x⁺** | 6 ÷ 2 = 3 |",
  );
});
