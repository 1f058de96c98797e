import { type Page, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { expectOptimum, expectStatus, linkTo, source, test } from "./site";

const boxes = (page: Page) => page.getByTestId("drawing").locator(".drawn title");

test("the drawing follows the solution shown, and is saved with its words as text", async ({
  page,
}) => {
  const text = `int x in 1..2\nminimize x\ndraw box(x, 0, 1/2, 1) label "<b>&" x color x`;
  await page.goto(linkTo(text, "&run=1"));
  await expect(boxes(page)).toHaveText(["<b>& 1: 1/2 × 1 at (1, 0)"]);
  await page.getByRole("button", { name: "Another solution" }).click();
  await expect(boxes(page)).toHaveText(["<b>& 2: 1/2 × 1 at (2, 0)"]);
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download SVG" }).click();
  expect(await readFile(await (await saved).path(), "utf8")).toMatch(/^<svg.*&lt;b&gt;&amp; 2</s);
  await page.getByRole("button", { name: "Previous solution" }).click();
  await expect(boxes(page)).toHaveText(["<b>& 1: 1/2 × 1 at (1, 0)"]);
});

test("too many boxes are counted, and a problem without any has no card", async ({ page }) => {
  await page.goto(linkTo("for i in 1..2500: draw box(i mod 50, i div 50, 1, 1)", "&run=1"));
  await expect(page.getByTestId("drawing")).toContainText("Only 2,000 of the 2,500 boxes");
  await page.goto(linkTo("real x >= 1\nminimize x", "&run=1"));
  await expectOptimum(page, "1");
  await expect(page.getByTestId("drawing")).toHaveCount(0);
});

test("a generated packing is drawn during the search, and Stop keeps the best", async ({
  page,
}) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByLabel("Rectangles").fill("20");
  await page.getByRole("button", { name: "Generate", exact: true }).click();
  await expect(source(page)).toContainText("strip-packing rectangles=20 height=150 seed=1");
  await expect(boxes(page)).toHaveCount(21);
  await expectStatus(page, "running");
  await page.getByRole("button", { name: "Stop", exact: true }).click();
  const best = await page.getByTestId("objective").getAttribute("data-value");
  await expect(boxes(page).first()).toHaveText(`${best} × 150 at (0, 0)`);
});

test("a generated job shop is a Gantt chart", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByLabel("Family").selectOption("job-shop");
  await page.getByLabel("Jobs").fill("4");
  await page.getByLabel("Stages").fill("3");
  await page.getByRole("button", { name: "Generate", exact: true }).click();
  await expect(boxes(page)).toHaveCount(12);
  const rows = page.getByTestId("drawing").locator(".beside-axis");
  await expect(rows).toHaveText(["stage 1", "stage 2", "stage 3"]);
});
