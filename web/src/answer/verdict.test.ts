import { expect, test } from "vitest";
import type { News } from "#wasm";
import { problemFrom } from "../work/problem";
import { type Ending, advance, checksOf, startRun } from "./run";
import { verdictOf } from "./verdict";

const bound = (value: number) =>
  ({
    objective: 0,
    name: "cost",
    direction: "minimize",
    value: String(value),
    approximate: value,
  }) as const;

function verdictAfter(news: News[], ending: Ending | null) {
  const batch = news.map((item, seconds) => ({ seconds, news: item }));
  const run = { ...advance(startRun(problemFrom("")), batch), ending };
  return verdictOf(checksOf(run).at(-1) ?? null, ending);
}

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
    explanation: "Stopped. It may not be the optimum: no model goes below 2.",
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
