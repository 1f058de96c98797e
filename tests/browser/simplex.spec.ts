import { type Page, expect } from "@playwright/test";
import { expectStep, test } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const narration = (page: Page) => page.getByTestId("narration");
const costs = (page: Page) => page.getByTestId("simplex").locator(".reduced-costs td[class]");

/** Clicks a cell of the tableau at the next pause. */
async function pick(page: Page, row: number, column: number) {
  await button(page, "Go to my next choice").click();
  await expect(narration(page)).toContainText("Pick a pivot");
  const rows = page.getByTestId("simplex").locator("tbody tr:not(.reduced-costs)");
  await rows.nth(row).locator("td[data-pick]").nth(column).click();
}

test("the brewery is solved by hand-picked pivots", async ({ page }) => {
  await page.goto("./#example=brewery&step=2");
  await expect(page.getByTestId("forms")).toContainText("5·ale + 15·beer + s_corn = 480");
  await button(page, "I choose").click();
  await pick(page, 0, 1);
  await expect(page.getByTestId("simplex")).toContainText("480 ÷ 15 = 32");
  await page.getByTestId("step-next").click();
  await expect(narration(page)).toContainText("Z rises from 0 to 736");
  await pick(page, 1, 0);
  await expect(narration(page)).toContainText("ale enters");
  await page.getByTestId("step-next").click();
  await expect(costs(page)).toHaveText(["0", "0", "−1", "−2", "0", "−800", /R₀/]);
  await button(page, "Dictionary").click();
  await expect(costs(page)).toHaveText(["800", "− s_corn", "− 2·s_hops", /R₀/]);
});

test("a pivot that loses feasibility is explained, and the run ends right", async ({ page }) => {
  await page.goto("./#example=brewery&step=2");
  await button(page, "I choose").click();
  await pick(page, 1, 1);
  await expect(narration(page)).toContainText("loses feasibility: s_corn has a smaller ratio");
  await page.getByTestId("step-next").click();
  await expect(page.getByTestId("simplex").locator(".violated")).toContainText("−120");
  await button(page, "Let it finish").click();
  await expect(narration(page)).toContainText("The maximum is 800");
});

test("the largest coefficient visits all eight vertices of the cube", async ({ page }) => {
  await page.goto("./#example=klee-minty&step=3");
  const vertices = [
    [0, 0, 0],
    [5, 0, 0],
    [5, 5, 0],
    [0, 25, 0],
    [0, 25, 25],
    [5, 5, 65],
    [5, 0, 85],
    [0, 0, 125],
  ];
  for (const [position, [x, y, z]] of vertices.entries()) {
    const step = 3 + 2 * position;
    await expectStep(page, step);
    await expect(narration(page)).toContainText(`x = ${x}, y = ${y} and z = ${z}`);
    await page.getByTestId("step-next").click();
    await expectStep(page, step + 1);
    if (position < 7) await page.getByTestId("step-next").click();
  }
  await expect(narration(page)).toContainText("The maximum is 125");
});
