import { expect } from "@playwright/test";
import { expectStatus, expectStep, test } from "./site";

test("a propagation shows its arithmetic, and the learner writes a bound", async ({ page }) => {
  await page.goto("./#example=narrowing&step=1");
  await expectStep(page, 1);
  await expect(page.getByTestId("method")).toHaveText(/Method: IntSat/);
  await expect(page.getByTestId("working")).toContainText("÷ 5, round down");
  await expect(page.getByTestId("bound-stack")).toContainText("was y ≤ 9");
  await expect(page.getByTestId("domains").locator(".focused")).toHaveText("y0..6");

  await page.getByRole("button", { name: "I choose" }).click();
  await page.getByRole("button", { name: "Go to my next choice" }).click();
  await page.getByLabel("Variable", { exact: true }).selectOption("z");
  await page.getByLabel("Relation").selectOption("≥");
  await page.getByLabel("Bound", { exact: true }).fill("2");
  await page.getByRole("button", { name: "Decide", exact: true }).click();
  await expect(page.getByTestId("narration")).toContainText("Decide z ≥ 2, as you chose.");
  await expect(page.getByTestId("courses").locator(".new")).toHaveAttribute("title", /2 ≤ z/);
});

test("twelve pigeons are refuted", async ({ page }) => {
  await page.goto("./#example=counting&run=1");
  await expectStatus(page, "unsat");
});
