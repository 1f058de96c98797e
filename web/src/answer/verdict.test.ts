import { expect, test } from "vitest";
import type { News } from "#wasm";
import { problemFrom } from "../work/problem";
import { gapOf, modelOf } from "./objectives";
import { type Ending, advance, checksOf, startRun } from "./run";
import { verdictOf } from "./verdict";

const bound = (value: number, objective = 0) =>
  ({
    objective,
    name: "cost",
    direction: "minimize",
    value: String(value),
    approximate: value,
  }) as const;

function checkAfter(news: News[], ending: Ending | null) {
  const batch = news.map((item, seconds) => ({ seconds, conflicts: 0, news: item }));
  const run = { ...advance(startRun(problemFrom("")), batch), ending };
  return checksOf(run).at(-1) ?? null;
}

const verdictAfter = (news: News[], ending: Ending | null) =>
  verdictOf(checkAfter(news, ending), ending);

test("a stopped run gives its last model and never calls it a minimum", () => {
  const news: News[] = [
    { kind: "better", bound: bound(9), rows: [] },
    { kind: "proved", bound: bound(2) },
    { kind: "better", bound: bound(8), rows: [] },
  ];
  expect(verdictAfter(news, null).status).toBe("running");
  expect(verdictAfter(news, { kind: "stopped" })).toEqual({
    status: "sat",
    headline: "Best found",
    value: "8",
    explanation:
      "Stopped. It may not be the optimum: no model goes below 2, which leaves a gap of 6.",
  });
});

test("a run stopped before any model is unknown, whatever bound it proved", () => {
  expect(verdictAfter([{ kind: "proved", bound: bound(2) }], { kind: "stopped" }).status).toBe(
    "unknown",
  );
});

test("a script without a check is told to add one", () => {
  expect(verdictAfter([], { kind: "finished" }).explanation).toContain("(check-sat)");
});

const TWO_OBJECTIVES: News[] = [
  { kind: "better", bound: bound(4), rows: [["x", "4"]] },
  { kind: "proved", bound: bound(4) },
  { kind: "better", bound: bound(7, 1), rows: [["x", "7"]] },
  { kind: "proved", bound: bound(5, 1) },
];

test("a stop claims of a bound only what the reading allows", () => {
  const explained = (priority: "lex" | "box" | "pareto") =>
    verdictAfter([{ kind: "priority", priority }, ...TWO_OBJECTIVES], { kind: "stopped" })
      .explanation;
  expect(explained("lex")).toMatch(/^Stopped. With the earlier objectives .* below 5/);
  expect(explained("box")).toMatch(/^Stopped. It may not .* below 5/);
  expect(explained("pareto")).toBe("Stopped. The model shown may not be on the front.");
});

test("boxed objectives keep their own models through a stop", () => {
  const check = checkAfter([{ kind: "priority", priority: "box" }, ...TWO_OBJECTIVES], null);
  expect([0, 1].map((objective) => check && modelOf(check, objective, null))).toEqual([
    [["x", "4"]],
    [["x", "7"]],
  ]);
});

test.each([
  ["1/2", "-1/6", "2/3"],
  ["-7/2", "1/2", "4"],
  ["3/7", "3/7", "0"],
  ["100000000000000000001", "100000000000000000000", "1"],
])("the gap between %s and %s is %s", (value, bound, gap) => {
  expect(gapOf({ value, bound })).toBe(gap);
});
