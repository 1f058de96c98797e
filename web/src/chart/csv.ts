import { approximate } from "../ui/numbers";

export type Cell = string | number | null;

/** An apostrophe keeps a spreadsheet from reading text as a formula, or a fraction as a date. */
function write(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  if (/^-?\d+$/.test(cell)) return cell;
  const text = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]|^\d+\//.test(cell) ? `'${cell}` : cell;
  // Where the separator is a semicolon or a tab, what follows one starts a cell.
  const guarded = text.replace(/([;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",;\s]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(write).join(",")}\r\n`).join("");
}

/** A value for a spreadsheet to compute with, and beside it the exact one. */
export function numberCells(exact: string): [Cell, Cell] {
  const value = /^-?\d+\/\d+$/.test(exact) ? approximate(exact) : NaN;
  return [Number.isFinite(value) ? value : exact, exact];
}
