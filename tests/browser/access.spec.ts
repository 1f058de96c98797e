import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { expectOptimum, expectStep, test } from "./site";

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test(`the ${colorScheme} page at ${width} px fits and passes axe`, async ({ page }) => {
    async function inspect() {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(
        ({ impact }) => impact === "serious" || impact === "critical",
      );
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 860 });
    await page.goto("./");
    await expectOptimum(page, "5");
    await inspect();
    for (const [name, shown] of [
      ["Examples", "Two cases"],
      ["Drafts", "New problem"],
      ["Help", "In the stepper"],
      ["Settings", "For other methods"],
      ["Share", "Add a note"],
    ] as const) {
      await page.getByRole("button", { name, exact: true }).click();
      await expect(page.locator("dialog, .sheet")).toContainText(shown);
      await inspect();
      await page.keyboard.press("Escape");
    }
    await page.goto("./#practice=simplex&seed=2");
    await expect(page.getByTestId("score")).toHaveText("No pivot yet.");
    await inspect();
    // On a phone the bar has two rows, and no more.
    expect((await page.locator(".bar").boundingBox())?.height).toBeLessThan(width > 390 ? 60 : 100);
    await page.goto("./#example=two-cases&step=14");
    await expectStep(page, 14);
    await inspect();
    for (const [example, step] of [
      ["narrowing", 12],
      ["depots", 3],
      ["diagonal", 3],
    ] as const) {
      await page.goto(`./#example=${example}&run=1&step=${step}`);
      await expectStep(page, step);
      await expect(page.getByTestId("answer")).toHaveAttribute("data-status", /sat$/);
      await inspect();
    }
  });
}
