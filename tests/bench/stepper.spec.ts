// Prints how fast the stepper is, and judges nothing. It measures dist/, so build that first:
// npx playwright test -c tests/bench
import { type Browser, type Page, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { spacedPoints } from "../browser/problems";
import { expectStep, linkTo, test } from "../browser/site";

/** Scales the long runs down, for a build without optimisation. */
const SCALE = Number(process.env.SCALE ?? 1);
const PROBLEMS = { arithmetic: spacedPoints(12), Boolean: pigeons(12) };

function pigeons(holes: number): string {
  const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
  const sits = (pigeon: number, hole: number) => pigeon * holes + hole + 1;
  const clauses = upTo(holes + 1).flatMap((pigeon) => [
    upTo(holes).map((hole) => sits(pigeon, hole)),
    ...upTo(pigeon).flatMap((other) =>
      upTo(holes).map((hole) => [-sits(pigeon, hole), -sits(other, hole)]),
    ),
  ]);
  const lines = clauses.map((clause) => `${clause.join(" ")} 0`);
  return [`p cnf ${(holes + 1) * holes} ${clauses.length}`, ...lines].join("\n");
}

async function openAt(page: Page, link: string, step: number) {
  await page.goto(`${link}&step=${step}`);
  await expectStep(page, step);
}

/** Milliseconds from each move of the slider until the step is laid out. Painting is not counted. */
function timeMoves(page: Page, steps: number[]): Promise<number[]> {
  return page.evaluate(async (targets) => {
    const slider = document.querySelector<HTMLInputElement>(".timeline input");
    const number = document.querySelector("[data-testid=step-number]");
    if (!slider || !number) throw new Error("The stepper is not open.");
    const times = [];
    for (const to of targets) {
      const shown = new Promise((resolve) =>
        new MutationObserver((_, observer) => {
          if (number.getAttribute("data-step") !== String(to)) return;
          observer.disconnect();
          resolve(null);
        }).observe(number, { attributes: true }),
      );
      const started = performance.now();
      slider.value = String(to);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await shown;
      document.body.getBoundingClientRect();
      times.push(performance.now() - started);
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    }
    return times;
  }, steps);
}

/** Milliseconds of the main thread's own time for each step, painting included. */
async function cpuOfSteps(page: Page, steps: number[]): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  async function seconds() {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN;
  }
  const before = await seconds();
  await timeMoves(page, steps);
  return (1000 * ((await seconds()) - before)) / steps.length;
}

function summary(times: number[]): string {
  times.sort((a, b) => a - b);
  const [median = NaN, worst = NaN] = [times[times.length >> 1], times.at(-1)];
  return `median ${median.toFixed(1)} ms, worst ${worst.toFixed(1)} ms of ${times.length}`;
}

/** The most that a renderer, with its workers, has held in memory. Linux only. */
async function peakMegabytes(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]),
    );
  return Math.round((Math.max(...peaks) * 1024) / 1e6);
}

for (const [name, link, first] of [
  ["two-cases", "./#example=two-cases", 0],
  ["strip-packing", "./#example=strip-packing", 256],
  ["arithmetic", linkTo(PROBLEMS.arithmetic), 2048],
  ["Boolean", linkTo(PROBLEMS.Boolean), 2048],
] as const) {
  test(`${name}: a cached step`, async ({ page }) => {
    await openAt(page, link, first + 20);
    const steps = Array.from({ length: 30 }, (_, index) => first + 17 + index);
    const times = await timeMoves(page, steps);
    const cpu = await cpuOfSteps(page, steps);
    console.log(
      `${name}, a cached step (aim: 16 ms): ${summary(times)}; CPU with painting, once warm, ${cpu.toFixed(1)} ms`,
    );
  });
}

for (const [name, text] of Object.entries(PROBLEMS)) {
  test(`${name}: a jump`, async ({ page }) => {
    const length = Math.round(100_000 * SCALE);
    await openAt(page, linkTo(text), length);
    const steps = [0.1, 0.95, 0.3, 0.85, 0.5, 0.75, 0.2, 0.99, 0.6].map((share) =>
      Math.round(share * length),
    );
    const times = await timeMoves(page, steps);
    console.log(`${name}, a jump within ${length} steps (aim: 500 ms): ${summary(times)}`);
  });

  test(`${name}: a long run`, async ({ page, browser }) => {
    const [length, started] = [Math.round(10_000_000 * SCALE), Date.now()];
    await openAt(page, linkTo(text), length);
    await expect(page.getByTestId("trail")).toBeVisible();
    const seconds = ((Date.now() - started) / 1000).toFixed(1);
    console.log(
      `${name}, opened at step ${length} in ${seconds} s: ${await peakMegabytes(browser)} MB at the peak (aim: 300 MB)`,
    );
  });
}
