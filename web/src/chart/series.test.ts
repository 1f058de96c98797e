import { expect, test } from "vitest";
import type { BoundKind } from "#wasm";
import { phasesOf, startOf, toSeries } from "./series";

const chart = (...points: [number, BoundKind, number][]) =>
  points.map(([at, kind, value]) => ({ at, kind, value }));

test("lines hold their values, and points at one moment share it", () => {
  const points = chart([1, "proved", 0], [2, "model", 9], [2, "model", 8], [3, "model", -Infinity]);
  expect(toSeries(points, 5)).toEqual([
    [0, 1, 2, 5],
    [null, null, 8, 8],
    [null, 0, 0, 0],
    [null, null, 8, null],
    [null, null, null, null],
    [null, null, null, null],
  ]);
});

test("an estimate is neither a model nor a bound, and ends at the next model", () => {
  const [, best, proved, , , estimate] = toSeries(
    [{ at: 1, kind: "estimate", value: 7 }, ...chart([2, "model", 9])],
    3,
  );
  expect([best, proved, estimate]).toEqual([
    [null, null, 9, 9],
    [null, null, null, null],
    [null, 7, null, null],
  ]);
});

test.each([1, -1])(
  "a pivot lasts until a bound reaches it or a model beats it (sign %i)",
  (sign) => {
    const points = chart(
      [0, "proved", 0],
      [0, "model", 8],
      [1, "pivot", 4],
      [2, "proved", 1],
      [3, "proved", 5],
      [4, "pivot", 7],
      [5, "model", 6],
    );
    const [, , , , pivot] = toSeries(
      points.map((point) => ({ ...point, value: sign * point.value })),
      6,
    );
    expect(pivot).toEqual([null, 4 * sign, 4 * sign, null, 7 * sign, null, null]);
  },
);

test("the phases part at the first and the last model, and only a settled search was proving", () => {
  const points = chart([1, "proved", 0], [2, "model", 9], [5, "model", 8], [6, "proved", 3]);
  expect(phasesOf(points, 0, 9, true)).toEqual([
    { name: "First model", from: 0, to: 2 },
    { name: "Improving", from: 2, to: 5 },
    { name: "Proving", from: 5, to: 9 },
  ]);
  expect(phasesOf(points, 0, 9, false).at(-1)?.name).toBe("Since the last model");
  expect(phasesOf(points.slice(0, 1), 0, 9, false)).toHaveLength(1);
});

test("an axis leaves out a wait that would take most of it", () => {
  const from = (at: number): number => startOf([{ at, kind: "model", value: 1 }], 32);
  expect([from(4), from(24), from(32), startOf([], 32)]).toEqual([0, 22, 0, 0]);
});
