import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { OptionInfo } from "#wasm";
import { type Problem, problemFrom } from "../work/problem";
import { type Lane, Race } from "./Race";
import { labelOf, readyMade } from "./lineups";
import { resultOf } from "./results";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Its solve lasts as many seconds as the option `takes` says, and fails without it. */
function fakeLane(): Lane {
  let abandon = (): void => {};
  const call = (method: string, [problem]: Problem[]) =>
    new Promise((resolve, reject) => {
      if (method === "options") return resolve([]);
      if (!problem?.options.takes) return reject(new Error("no such option"));
      abandon = () => resolve(null);
      setTimeout(() => resolve({ error: null }), 1000 * Number(problem.options.takes));
    });
  return { call: call as Lane["call"], stop: () => abandon() };
}

function started(...takes: string[]) {
  const rows = takes.map((seconds) => ({ takes: seconds }));
  const race = new Race(problemFrom(""), { rows, seconds: 5 }, [fakeLane(), fakeLane()]);
  void race.start();
  async function statesAfter(seconds: number) {
    await vi.advanceTimersByTimeAsync(1000 * seconds);
    return race.entrants.value.map((entrant) => resultOf(entrant).state);
  }
  return { race, statesAfter };
}

test("rows wait for a lane, and each has the whole time limit", async () => {
  const { race, statesAfter } = started("9", "3", "4", "");
  expect(await statesAfter(1)).toEqual(["running", "running", "waiting", "waiting"]);
  expect(await statesAfter(5)).toEqual(["out of time", "finished", "running", "failed"]);
  expect(await statesAfter(2)).toEqual(["out of time", "finished", "finished", "failed"]);
  expect(race.isRunning.value).toBe(false);
});

test("Stop ends those that run and starts no more", async () => {
  const { race, statesAfter } = started("4", "4", "1");
  await statesAfter(1);
  race.stop();
  expect(await statesAfter(9)).toEqual(["stopped", "stopped", "waiting"]);
});

test("line-ups follow the table of options", () => {
  const option = (name: string, ...values: string[]): OptionInfo => ({
    name,
    values,
    default: "",
    teaching: "",
    help: "",
  });
  const offered = readyMade([
    option("engine", "a", "new"),
    option("schema", "i", "o"),
    option("search", "l", "b"),
  ]);
  expect(offered.slice(0, 2).map(({ rows }) => rows.map(labelOf))).toEqual([
    ["schema=i search=l", "schema=i search=b", "schema=o search=l", "schema=o search=b"],
    ["engine=a", "engine=new"],
  ]);
});
