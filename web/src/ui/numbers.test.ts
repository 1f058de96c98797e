import { expect, test } from "vitest";
import { approximate, brief, decimalBeside } from "./numbers";

test("a fraction whose parts overflow a double still has its size", () => {
  expect(approximate(`-3${"0".repeat(400)}/2${"0".repeat(399)}`)).toBeCloseTo(-15);
});

test("only long fractions get a decimal", () => {
  expect(decimalBeside("16/5")).toBeNull();
  expect(decimalBeside("123456789")).toBeNull();
  expect(decimalBeside("16079228171/10000000000")).toBe("≈ 1.607923");
  expect(decimalBeside(`1/1${"0".repeat(400)}`)).toBeNull();
  expect(brief("-16/5")).toBe("−16/5");
});
