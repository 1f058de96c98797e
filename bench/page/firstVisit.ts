import type { Browser } from "@playwright/test";
import { serving } from "../browser/serve";
import { sum } from "../runs";
import { type Download, Host, type Line } from "./host";

export const LINE: Line = { megabits: 10, latency: 40 };

export interface Visit {
  /** From the start of the navigation until the answer is in the document. */
  readonly seconds: number;
  /** The whole of every file that was requested by then, gzipped. */
  readonly bytes: number;
  readonly downloads: readonly Download[];
}

declare const window: { answered?: { seconds: number; at: number } };

/** Runs in the page. */
function watchForAnswer(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector("[data-testid=answer][data-status=sat]")) return;
    window.answered = { seconds: performance.now() / 1000, at: Date.now() };
    observer.disconnect();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-status"] });
}

/** Opens the playground with nothing cached, and waits for it to solve its first example. */
export function firstVisit(browser: Browser, line?: Line): Promise<Visit> {
  const host = new Host(line);
  return serving(host.listener, async (url) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.addInitScript(watchForAnswer);
    await page.goto(url, { waitUntil: "commit" });
    const seen = await page.waitForFunction(() => window.answered, null, { polling: 100 });
    const { seconds = NaN, at = NaN } = (await seen.jsonValue()) ?? {};
    await page.close();
    const downloads = host.downloads.filter((download) => download.at <= at);
    return { seconds, bytes: sum(downloads.map(({ bytes }) => bytes)), downloads };
  });
}
