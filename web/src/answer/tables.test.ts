import { expect, test } from "vitest";
import { tabulate } from "./tables";

/** Each variable's value is its own name, so that a cell shows where it came from. */
function layOut(...names: string[]) {
  const { plain, tables } = tabulate(names.map((name) => [name, name]));
  const grids = tables.map(({ name, columns, rows }) => [
    [name, ...columns],
    ...[...rows].map(([row, cells]) => [row, ...columns.map((column) => cells.get(column))]),
  ]);
  return { plain: plain.map(([name]) => name), grids };
}

test("families with the same indices share a table", () => {
  expect(layOut("x[1]", "x[2]", "z[0]", "y[1]", "y[2]").grids).toEqual([
    [
      [null, "x", "y"],
      ["1", "x[1]", "y[1]"],
      ["2", "x[2]", "y[2]"],
    ],
    [
      [null, "z"],
      ["0", "z[0]"],
    ],
  ]);
});

test("the last index runs across a matrix, and a missing cell stays empty", () => {
  expect(layOut("m[1,1,1]", "m[1,1,2]", "m[1,2,2]").grids).toEqual([
    [
      ["m", "1", "2"],
      ["1,1", "m[1,1,1]", "m[1,1,2]"],
      ["1,2", undefined, "m[1,2,2]"],
    ],
  ]);
});

test("names that only resemble indexed ones are listed", () => {
  const names = ["t", "[1]", "a[]", "a[1]b", "a[b[1]]", "a[1,]"];
  expect(layOut(...names)).toEqual({ plain: names, grids: [] });
});
