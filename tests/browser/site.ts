// Serves dist/ as the plainest host would: under a sub-path, with no special headers.
import { type Locator, type Page, test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

const SUB_PATH = "/course/farkas/";

export const test = base.extend<object, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const files = sirv("dist");
      const server = createServer((request, response) => {
        if (!request.url?.startsWith(SUB_PATH)) return response.writeHead(404).end();
        request.url = request.url.slice(SUB_PATH.length - 1);
        files(request, response);
      });
      await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context }, use) => {
    const faults: string[] = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    await context.addInitScript(() =>
      addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) =>
        reportError(new Error(`The policy ${violatedDirective} blocked ${blockedURI}`)),
      ),
    );
    await use(context);
    expect(faults).toEqual([]);
  },
  page: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:.*/, site)
          .startsWith(site)
      )
        faults.push(`Requested ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const linkTo = (code: string, more = "") => `./#code=${encodeURIComponent(code)}${more}`;

export const source = (page: Page) =>
  page.getByTestId("editor").getByRole("textbox", { name: "The problem" });

export async function type(page: Page, text: string) {
  await source(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const expectStatus = (page: Page, status: string) =>
  expect(page.getByTestId("answer")).toHaveAttribute("data-status", status);

export const expectStep = (page: Page, step: number) =>
  expect(page.getByTestId("step-number")).toHaveAttribute("data-step", String(step));

export async function expectOptimum(page: Page, value: string) {
  await expectStatus(page, "sat");
  await expect(page.getByTestId("objective")).toHaveAttribute("data-value", value);
}

export async function drop(page: Page, name: string, content: Buffer) {
  await expect(source(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    ({ name, bytes }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    { name, bytes: [...content] },
  );
  await source(page).dispatchEvent("drop", { dataTransfer });
}

/** A linear program would go to the simplex by itself. */
export async function useCdcl(page: Page) {
  await expectStep(page, 0);
  await page.getByTestId("method").click();
  await page.getByRole("button", { name: /^CDCL\(T\) Boolean/ }).click();
  await expect(page.getByTestId("trail")).toBeVisible();
}

export async function saved(page: Page, button: Locator) {
  const download = page.waitForEvent("download");
  await button.click();
  return readFile(await (await download).path(), "utf8");
}
