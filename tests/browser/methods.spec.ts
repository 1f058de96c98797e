import { expect } from "@playwright/test";
import { expectOptimum, expectStep, test } from "./site";

test("an example brings its method, which has its panel and can be changed", async ({ page }) => {
  const method = page.getByTestId("method");
  await page.goto("./#example=eager&step=1");
  await expectStep(page, 1);
  await expect(method).toHaveText(/Method: Eager/);
  await expect(page.getByTestId("stages")).toContainText("a = b → f₁ = f₂");
  await page.getByTestId("step-next").click();
  await expect(page.getByTestId("stages")).toContainText("transitivity");

  await method.click();
  await page.getByRole("button", { name: /^Fourier–Motzkin/ }).click();
  await expect(page.getByTestId("narration")).toContainText("the engine cdcl can");

  await page.goto("./#example=shadows&step=3");
  await expectStep(page, 3);
  await expect(page.getByTestId("elimination")).toContainText("The bounds on");
  await expect(page.locator('.pairing [data-fate="kept"]').first()).toContainText("gain");
  await page.getByTestId("solve").click();
  await expectOptimum(page, "11");
});

test("jumps, figures and settings are those of the engine at work", async ({ page }) => {
  await page.goto("./#example=bakery&step=0");
  const jumps = page.getByLabel("What to jump to").locator("option");
  await expect(jumps).toHaveText(["branch", "drop", "incumbent"]);
  await page.goto("./#example=depots&step=0");
  await expect(jumps).toHaveText(["master", "cut", "model"]);

  await page.goto("./#example=brewery&run=1");
  await expect(page.locator(".figures dt")).toContainText(["Pivots", "Time"]);
  await page.getByRole("button", { name: "Settings" }).click();
  await expect(page.locator("[name=pivot-rule]")).toBeVisible();
  await expect(page.locator("[name=value-rule]")).toBeHidden();
  await expect(page.locator(".setting:visible")).toHaveCount(3);
  await page.getByText("For other methods").click();
  await expect(page.locator("[name=value-rule]")).toBeVisible();
});

test("a script's own choice of method is not called automatic", async ({ page }) => {
  const script = "(set-option :engine intsat)(declare-const n Int)(assert (< 0 n 3))(check-sat)";
  await page.goto(`./#code=${encodeURIComponent(script)}&run=1`);
  await expect(page.getByTestId("answer")).toContainText("Method: IntSat, chosen by the script");
});
