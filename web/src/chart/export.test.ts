import { expect, test } from "vitest";
import { ticksIn } from "./axes";
import { toCsv } from "./csv";
import { boundCurves, chartAsSvg } from "./svg";

test.each([
  ["cost", "cost"],
  ["-3", "-3"],
  [-0.5, "-0.5"],
  [null, ""],
  ["3/4", "'3/4"],
  ["=1+1", "'=1+1"],
  ["-x", "'-x"],
  ["@a", "'@a"],
  [" +a", `"' +a"`],
  ["a;=b", `"a;'=b"`],
  ['a,"b"', '"a,""b"""'],
])("the cell %j is written %s", (cell, written) => {
  expect(toCsv([[cell, 1]])).toBe(`${written},1\r\n`);
});

test("a chart's file keeps a name as text, and lists only the curves that it draws", () => {
  const curves = boundCurves([{ at: 1, kind: "model", value: 4 }], 2);
  const svg = chartAsSvg("<b>&\u0001", curves, "steps");
  expect(svg).toContain(">&#60;b&#62;&#38; </text>");
  expect(svg).toContain('d="M345 175H610V175');
  expect(svg).not.toMatch(/pivot|NaN/);
});

test("ticks are round and inside the range", () => {
  expect(ticksIn([-3, 21])).toEqual([0, 5, 10, 15, 20]);
});
