import { expect, test } from "vitest";
import { toSeries } from "./series";

test("lines hold their values, and points at one moment share it", () => {
  const points = [
    { at: 1, proved: true, value: 0 },
    { at: 2, proved: false, value: 9 },
    { at: 2, proved: false, value: 8 },
    { at: 3, proved: false, value: -Infinity },
  ];
  expect(toSeries(points, 5)).toEqual([
    [0, 1, 2, 5],
    [null, null, 8, 8],
    [null, 0, 0, 0],
    [null, null, 8, null],
  ]);
});
