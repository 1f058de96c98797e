import { expect } from "@playwright/test";
import { expectOptimum, expectStep, test } from "./site";

test("a dual ray becomes a cut of the master, and the bounds meet", async ({ page }) => {
  await page.goto("./#example=depots&step=2");
  await expectStep(page, 2);
  await expect(page.getByTestId("method")).toHaveText(/Method: Benders/);
  await expect(page.getByTestId("subproblem")).toContainText("Infeasible");
  await expect(page.getByTestId("benders-bounds")).toContainText("proved 0");

  await page.getByTestId("step-next").click();
  await expect(page.getByTestId("benders-cut")).toContainText("The continuous variables cancel");
  await expect(page.getByTestId("master").locator(".new")).toContainText("12·open1 + 8·open2 ≥");
  await page.getByTestId("solve").click();
  await expectOptimum(page, "41");
});
