// The tasks of the playground's main thread while it draws a long solve, from Chromium's own trace.
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser } from "@playwright/test";
import { writeLink } from "../../web/src/links/link";
import { problemFrom } from "../../web/src/work/problem";
import { serving } from "../browser/serve";
import { type FamilyName, textOf } from "../problems/families";
import { Host } from "./host";

export const WATCHED_SECONDS = 5;
/** For the page to load all that it loads unasked. */
const SETTLING_MS = 2000;

/** Each outlasts the watch. `shows` is the test id of what it draws. */
const SOLVES: readonly { engine: string; family: FamilyName; size: number; shows: string }[] = [
  { engine: "cdcl", family: "strip-packing", size: 30, shows: "bound-chart" },
  { engine: "branch-and-cut", family: "knapsack", size: 300, shows: "live-tree" },
];

/** In milliseconds. */
export interface Task {
  readonly length: number;
  /** Without the time that the thread waited for a core. */
  readonly processor: number;
}

export interface Watch {
  readonly engine: string;
  readonly family: FamilyName;
  readonly size: number;
  readonly tasks: readonly Task[];
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Its start, its length and its processor time, in microseconds. */
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

function mainTasks(trace: Buffer): Task[] {
  const events = (JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] }).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = events.filter((event) => event.name === "RunTask" && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error("Chromium's trace has no task of a main thread.");
  // The trace goes on for a while after it is told to stop.
  const end =
    tasks.reduce((first, { ts }) => Math.min(first, ts), Infinity) + 1e6 * WATCHED_SECONDS;
  return tasks
    .filter(({ ts }) => ts < end)
    .map(({ dur = 0, tdur = 0 }) => ({ length: dur / 1000, processor: tdur / 1000 }));
}

export function watchMainThread(browser: Browser, screenshots: string): Promise<Watch[]> {
  return serving(new Host().listener, async (url) => {
    const watches = [];
    for (const { engine, family, size, shows } of SOLVES) {
      const problem = { ...problemFrom(textOf(family, size)), options: { engine } };
      const page = await browser.newPage({
        serviceWorkers: "block",
        viewport: { width: 1440, height: 860 },
      });
      await page.goto(url + (await writeLink(problem, { run: false, step: null })));
      await page.getByTestId("solve").waitFor();
      await sleep(SETTLING_MS);
      await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
      // A key, since a click would run Playwright's own scripts on the thread.
      await page.keyboard.press("Control+Enter");
      await sleep(1000 * WATCHED_SECONDS);
      const tasks = mainTasks(await browser.stopTracing());
      const isRunning =
        (await page.getByTestId("answer").getAttribute("data-status")) === "running";
      if (!isRunning || !(await page.getByTestId(shows).locator("canvas").isVisible()))
        throw new Error(`The page was not drawing ${family} live. It may need a larger size.`);
      await page.screenshot({ path: `${screenshots}/page-${engine}.png` });
      await page.close();
      watches.push({ engine, family, size, tasks });
    }
    return watches;
  });
}
