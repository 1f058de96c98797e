import type { Sensitive, Sensitivity } from "#wasm";
import { type Cell, numberCells, toCsv } from "../chart/csv";

const NUMBERS = ["slack or value", "price", "right-hand side or cost", "from", "to"];

function rowOf(kind: string, { name, given, optimal }: Sensitive): Cell[] {
  const numbers = [optimal?.value, optimal?.price, given, optimal?.from, optimal?.to];
  const cells = numbers.map((exact) => numberCells(exact ?? ""));
  return [kind, name, ...cells.map(([rounded]) => rounded), ...cells.map(([, exact]) => exact)];
}

/** A range without an end has an empty cell there. */
export function rangesAsCsv({ rows, columns }: Sensitivity): string {
  return toCsv([
    ["kind", "name", ...NUMBERS, ...NUMBERS.map((head) => `${head} (exact)`)],
    ...rows.map((line) => rowOf("constraint", line)),
    ...columns.map((line) => rowOf("variable", line)),
  ]);
}
