// Runs the parts of `npm run bench` in turn. Paths are relative to the checkout.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "@playwright/test";
import { compareInBrowser } from "./browser/compare";
import { type Comparison, compare, faultsOf } from "./native/compare";
import { measureGrowth } from "./native/growth";
import { soak } from "./native/soak";
import { peerVersions } from "./native/solvers";
import { LINE, firstVisit } from "./page/firstVisit";
import { watchMainThread } from "./page/mainThread";
import { chosenProblems } from "./problems/files";
import { Report } from "./report/Report";
import { browserSection } from "./report/browser";
import { growthPlot, growthSection } from "./report/growth";
import { cactusPlot, memorySection, timesSection } from "./report/native";
import { pageSection } from "./report/page";
import { soakPlot, soakSection } from "./report/soak";
import { medianOf } from "./runs";
import type { Settings } from "./settings";

const NOTHING_CHOSEN = "No problem is chosen. Check the folders and --family.";

async function nativePart(settings: Settings, report: Report): Promise<Comparison[]> {
  const results = [];
  for (const problem of chosenProblems(settings)) results.push(await compare(settings, problem));
  if (results.length === 0) report.faults.push(NOTHING_CHOSEN);
  report.faults.push(...results.flatMap((result) => faultsOf(result, result.runs)));
  report.save("cactus.svg", cactusPlot(results));
  report.add("native", results, timesSection(results, settings.limit), memorySection(results));
  return results;
}

async function browserPart(
  settings: Settings,
  report: Report,
  browser: Browser,
  natives: Comparison[],
): Promise<void> {
  const manifest = readFileSync(join(settings.browserZ3, "../package.json"), "utf8");
  report.versions.push(`z3-solver ${(JSON.parse(manifest) as { version: string }).version}`);
  const results = await compareInBrowser(settings, browser, natives);
  for (const {
    runs: { Farkas },
    wasm,
    z3,
    ...problem
  } of results) {
    const ours = Object.fromEntries(
      Object.entries(wasm).map(([solve, run]) => [`Farkas in wasm (${solve})`, run]),
    );
    report.faults.push(
      ...faultsOf(problem, { ...(Farkas && { Farkas }), ...ours, ...(z3 && { "z3-solver": z3 }) }),
    );
  }
  report.add("browser", results, browserSection(results));
}

async function pagePart(settings: Settings, report: Report, browser: Browser): Promise<void> {
  const visit = await medianOf(
    settings.repeat,
    () => firstVisit(browser, LINE),
    ({ seconds }) => seconds,
  );
  const watches = await watchMainThread(browser, settings.out);
  report.add("page", { visit, watches }, pageSection(visit, watches));
}

async function growthPart(settings: Settings, report: Report): Promise<void> {
  const results = await measureGrowth(settings);
  if (results.length === 0) report.faults.push(NOTHING_CHOSEN);
  report.faults.push(
    ...results.flatMap(({ points }) => points.flatMap((point) => faultsOf(point, point.runs))),
  );
  report.save("growth.svg", growthPlot(results));
  report.add("growth", results, growthSection(results, settings.growthLimit));
}

async function soakPart(settings: Settings, report: Report): Promise<void> {
  const results = await soak(settings);
  if (results.length === 0) report.faults.push(NOTHING_CHOSEN);
  report.faults.push(
    ...results.flatMap(({ family, crash }) => (crash ? `The long run of ${family} ${crash}.` : [])),
  );
  report.save("soak.svg", soakPlot(results));
  report.add("soak", results, soakSection(results, settings.soak));
}

/** Prints the report, and returns what went wrong. */
export async function bench(settings: Settings): Promise<string[]> {
  const wants = (...parts: Settings["parts"]): boolean =>
    parts.some((part) => settings.parts.includes(part));
  const report = new Report(settings);
  const own = execFileSync(settings.farkas, ["--version"], { encoding: "utf8" });
  report.versions.push(own.trim().replace("farkas", "Farkas"));
  if (wants("native", "browser", "growth")) report.versions.push(...peerVersions());

  const natives = wants("native", "browser") ? await nativePart(settings, report) : [];
  if (wants("growth")) await growthPart(settings, report);
  if (wants("browser", "page")) {
    const browser = await chromium.launch({
      executablePath: settings.chromium,
      args: ["--disable-gpu"],
    });
    try {
      report.versions.push(`headless Chromium ${browser.version()}`);
      if (wants("browser")) await browserPart(settings, report, browser, natives);
      if (wants("page")) await pagePart(settings, report, browser);
    } finally {
      await browser.close();
    }
  }
  if (settings.soak > 0) await soakPart(settings, report);

  console.log(`\n${report.markdown()}`);
  console.error(`The report, the raw results and the plots are in ${settings.out}`);
  return report.faults;
}
