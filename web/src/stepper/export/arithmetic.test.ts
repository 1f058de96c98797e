import { expect, test } from "vitest";
import type { QuantityView, TableauView, WeightedSum } from "#wasm";
import { sumAsLatex, sumAsMarkdown, tableauAsLatex, tableauAsMarkdown } from "./arithmetic";

function quantity(name: string, value: string, more: Partial<QuantityView> = {}): QuantityView {
  return {
    quantity: 0,
    name,
    value,
    definition: undefined,
    before: undefined,
    lower: undefined,
    upper: undefined,
    violated: false,
    focused: false,
    ...more,
  };
}

function tableau(name: string): TableauView {
  const lower = { text: "≥ 4", atom: 0, positive: true };
  return {
    columns: [quantity(name, "3")],
    rows: [{ basic: quantity("s", "6", { lower, definition: `2·${name}` }), cells: ["2"] }],
    pivot: { row: 0, column: 0 },
    omittedRows: 0,
    omittedColumns: 0,
  };
}

function sum(name: string): WeightedSum {
  const addend = (text: string, term: string, bound: string) => ({
    multiplier: "1",
    literal: { atom: 0, positive: true, text },
    inequality: `${term} ${bound}`,
    terms: [term],
    bound,
  });
  return {
    addends: [addend(`${name} ≥ 3`, `−${name}`, "≤ −3"), addend(`${name} ≤ 1`, name, "≤ 1")],
    result: "0 ≤ −2",
    omitted: 0,
  };
}

test("a tableau keeps its pivot, bounds and definitions", () => {
  expect(tableauAsLatex(tableau("x"))).toMatchInlineSnapshot(`
    "\\[
    \\begin{array}{l|r|rr}
      \\mbox{basic} & x & \\mbox{value} & \\mbox{bounds} \\\\
      \\hline s & \\fbox{$2$} & 6 & \\ge 4 \\\\
      \\hline \\mbox{value} & 3 &  &  \\\\
      \\mbox{bounds} &  &  & 
    \\end{array}
    \\]
    \\[ s = 2\\cdot x \\]
    "
  `);
  expect(tableauAsMarkdown(tableau("x"))).toMatchInlineSnapshot(`
    "| basic | x | value | bounds |
    | :-- | --: | --: | --: |
    | s | **2** | 6 | ≥ 4 |
    | value | 3 |  |  |
    | bounds |  |  |  |

    - s = 2·x
    "
  `);
});

test("a weighted sum ends in its contradiction", () => {
  expect(sumAsLatex(sum("x"))).toMatchInlineSnapshot(`
    "\\[
    \\begin{array}{rlr}
      \\mbox{weight} & \\mbox{bound} & \\mbox{product} \\\\
      \\hline 1 & x \\ge 3 & -x \\le -3 \\\\
      1 & x \\le 1 & x \\le 1 \\\\
      \\hline  & \\mbox{sum} & 0 \\le -2
    \\end{array}
    \\]
    "
  `);
  expect(sumAsMarkdown(sum("x"))).toMatchInlineSnapshot(`
    "| weight | bound | product |
    | :-- | --: | --: |
    | 1 | x ≥ 3 | −x ≤ −3 |
    | 1 | x ≤ 1 | x ≤ 1 |
    |  | sum | **0 ≤ −2** |
    "
  `);
});

test("a name cannot add cells, lines or commands", () => {
  const name = "a&b|c%\n\\input{d}<i>";
  const shape = (text: string, separator: RegExp): number[] =>
    text.split("\n").map((line) => line.split(separator).length);
  for (const [write, separator] of [
    [(it: string) => tableauAsLatex(tableau(it)) + sumAsLatex(sum(it)), /(?<!\\)[&%]|\\input/],
    [(it: string) => tableauAsMarkdown(tableau(it)) + sumAsMarkdown(sum(it)), /(?<!\\)(?:\||<i>)/],
  ] as const) {
    expect(shape(write(name), separator)).toEqual(shape(write("x"), separator));
  }
});
