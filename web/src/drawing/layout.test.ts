import { expect, test } from "vitest";
import { layOut, length, place, roundValues, steadyFrame } from "./layout";

const box = (x: string, y: string, width: string, height: string) =>
  place([{ x, y, width, height, label: null, color: null, row: null }]);

test("the frame stays while the drawing shrinks, until the drawing is lost in it", () => {
  const first = steadyFrame(box("0", "0", "90", "10"), null);
  expect(steadyFrame(box("0", "0", "40", "10"), first)).toEqual(first);
  expect(steadyFrame(box("-5", "0", "40", "10"), first).x).toEqual([-5, 90]);
  expect(steadyFrame(box("0", "0", "20", "10"), first).x).toEqual([0, 20]);
});

test("odd boxes are placed or left out", () => {
  expect(box("1/2", "0", "-2", "0")).toMatchObject([{ x: [-1.5, 0.5], y: [0, 0] }]);
  expect(box("1".padEnd(400, "0"), "0", "1", "1")).toEqual([]);
  expect(steadyFrame(box("3", "0", "0", "0"), null)).toEqual({ x: [3, 6], y: [0, 1] });
});

test("a square looks square, and ticks are round", () => {
  const square = box("0", "0", "7", "7");
  const { plot } = layOut(square, steadyFrame(square, null), 800);
  expect(length(plot.x)).toBeCloseTo(length(plot.y));
  expect(roundValues([-3, 47], 5)).toEqual([0, 10, 20, 30, 40]);
});
