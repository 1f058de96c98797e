// Playwright runs these tests, but needs a Firefox of its own make. Puppeteer drives a stock one.
import { test as base, expect } from "@playwright/test";
import { type Browser, type KeyInput, type Page, launch } from "puppeteer-core";
import { Host } from "../browser/host";

export const SOURCE = "[data-testid=editor] .cm-content";
export const id = (name: string) => `[data-testid=${name}]`;

/** A page of the site, with what the tests do to it. Every check waits until it holds. */
export class Tab {
  constructor(readonly page: Page) {}

  /** An attribute of the first match, or else its text. */
  read(selector: string, attribute?: string) {
    return this.page.evaluate(
      (selector, attribute) => {
        const element = document.querySelector(selector);
        return (attribute ? element?.getAttribute(attribute) : element?.textContent) ?? "";
      },
      selector,
      attribute,
    );
  }

  expect(selector: string, attribute?: string) {
    // While a page is being replaced, there is nothing to read.
    const read = () => this.read(selector, attribute).catch(() => "");
    return expect.poll(read, { message: selector, intervals: [25, 50, 100] });
  }

  expectStatus(status: string) {
    return this.expect(id("answer"), "data-status").toBe(status);
  }

  expectStep(step: number) {
    return this.expect(id("step-number"), "data-step").toBe(String(step));
  }

  async expectOptimum(value: string) {
    await this.expect(id("objective"), "data-value").toBe(value);
    await this.expectStatus("sat");
  }

  click(selector: string) {
    return this.page.locator(selector).click();
  }

  async pressWith(modifier: KeyInput, key: KeyInput) {
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }

  /** Types over the whole text, key by key. */
  async type(text: string) {
    // The middle of a long text lies outside the editor's frame.
    await this.click(`${id("editor")} .cm-scroller`);
    await this.pressWith(process.platform === "darwin" ? "Meta" : "Control", "a");
    await this.page.keyboard.type(text);
    await this.expect(SOURCE).toBe(text.replaceAll("\n", ""));
  }
}

interface Fixtures {
  host: Host;
  /** Opens an address, relative to the site, in a new tab. */
  visit: (address?: string) => Promise<Tab>;
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern. */
export const test = base.extend<Fixtures, { firefox: Browser }>({
  firefox: [
    async ({}, use) => {
      const executablePath = process.env.FIREFOX;
      const firefox = await launch({ browser: "firefox", executablePath, timeout: 90_000 });
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker", timeout: 120_000 },
  ],
  host: ({}, use) => Host.during(use),
  visit: async ({ firefox, host, viewport }, use) => {
    host.deploy("farkas");
    const context = await firefox.createBrowserContext();
    const faults: string[] = [];
    await use(async (address = "./") => {
      const page = await context.newPage();
      page.on("pageerror", (fault) => faults.push(String(fault)));
      await page.setViewport(viewport);
      await page.evaluateOnNewDocument(() =>
        addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
          reportError(new Error(`The policy ${violatedDirective} blocked ${blockedURI}`)),
        ),
      );
      await page.goto(new URL(address, `${host.url}farkas/`).href);
      return new Tab(page);
    });
    await context.close();
    expect(faults).toEqual([]);
  },
});
