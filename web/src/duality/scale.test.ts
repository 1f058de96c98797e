import { expect, test } from "vitest";
import { scaleFor } from "./scale";

test("a slider passes both ends of its range in round steps", () => {
  expect(scaleFor(480, [340, 600])).toEqual({ min: 100, max: 840, step: 10 });
  expect(scaleFor(0, [])).toEqual({ min: -5, max: 5, step: 0.1 });
});

test("a far end is left off, and a number beyond floats has no slider", () => {
  expect(scaleFor(2, [1e9])).toEqual({ min: 1, max: 3, step: 0.01 });
  expect(scaleFor(Infinity, [])).toBeNull();
});
