import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expectStep, test } from "./site";

test("a conflict brings its sum and its analysis into sight, and the panels go back after it", async ({
  page,
}) => {
  await page.goto("./#example=two-cases&step=0");
  await expectStep(page, 0);
  await page.keyboard.press("c");
  await expect(page.getByTestId("narration")).toHaveText(/^T-Conflict/);
  for (const id of ["sum", "analysis", "graph", "trail", "tableau"])
    await expect(page.getByTestId(id)).toBeInViewport({ ratio: 0.95 });
  await page.keyboard.press("Home");
  await expect(page.getByTestId("clauses")).toBeInViewport({ ratio: 0.95 });
});

test("Present gives the window to the steps, and a clicker moves them", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("./#example=brewery&step=4");
  await page.getByRole("button", { name: "Present" }).click();
  await expect(page.getByTestId("solve")).toBeHidden();
  for (const id of ["simplex", "plane"])
    await expect(page.getByTestId(id)).toBeInViewport({ ratio: 0.95 });
  const axis = page.getByTestId("plane").getByRole("combobox").first();
  const variable = await axis.inputValue();
  await axis.press("PageDown");
  await expectStep(page, 5);
  await expect(axis).toHaveValue(variable);
  await page.getByRole("button", { name: "Playback" }).click();
  await page.keyboard.press("Escape");
  await page.keyboard.press("PageUp");
  await expectStep(page, 4);
  await expect(page.getByTestId("solve")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("solve")).toBeVisible();
});

test("a long sentence is whole in large type", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("./#example=two-cases&step=0");
  await expectStep(page, 0);
  await page.keyboard.press("p");
  await page.keyboard.press("c");
  const sentence = page.getByTestId("narration");
  await expect(sentence).toHaveText(/^T-Conflict/);
  expect(await sentence.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

test("the exported derivation ends where Predict holds the run", async ({ page }) => {
  await page.goto("./#example=pigeons&step=0");
  await page.getByRole("button", { name: "Predict" }).click();
  await page.getByTestId("step-last").click();
  await expect(page.getByTestId("narration")).toHaveText(/^Conflict/);
  await page.getByRole("button", { name: "Export the derivation" }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("group", { name: "Markdown" }).getByText("Download").click();
  const text = await readFile(await (await saving).path(), "utf8");
  expect(text).toContain("| Conflict |");
  expect(text).not.toMatch(/first UIP|\| (Explain|Learn|Backjump) \|/);
});

test("the stepper works in a frame of another site", async ({ context, site }) => {
  const course = createServer((_, response) => {
    response.writeHead(200, { "Content-Type": "text/html" });
    response.end(
      `<iframe src="${site}#example=two-cases&step=3&embed=1" width="100%" height="720"></iframe>`,
    );
  });
  await new Promise<void>((listening) => course.listen(0, "127.0.0.1", listening));
  try {
    // Served from this computer: Chromium does not let `about:blank` or a public page frame it.
    const page = await context.newPage();
    await page.goto(`http://localhost:${(course.address() as AddressInfo).port}/`);
    const embedded = page.frameLocator("iframe");
    await embedded.getByTestId("step-next").click();
    await expect(embedded.getByTestId("step-number")).toHaveAttribute("data-step", "4");
    await expect(embedded.getByRole("alert")).toHaveCount(0);
  } finally {
    course.close();
  }
});

test("a phone opens the editor's search with a button", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 860 });
  await page.goto("./");
  await page.getByRole("button", { name: "Tools" }).click();
  await page.getByRole("button", { name: "Find and replace" }).click();
  await expect(page.getByPlaceholder("Find")).toBeFocused();
});
