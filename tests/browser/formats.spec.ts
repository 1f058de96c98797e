import { type Page, expect } from "@playwright/test";
import { expectOptimum, linkTo, source, test } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

for (const [title, heading] of [
  ["CPLEX LP", "Subject To"],
  ["MPS", "COLUMNS"],
] as const) {
  test(`a model becomes ${title}, which is recognised, coloured and solved`, async ({ page }) => {
    await page.goto("./#example=brewery");
    await button(page, "Convert…").click();
    await button(page, `To ${title}`).click();
    await expect(page.getByRole("dialog").locator("pre")).toContainText(heading);
    await button(page, "Open as a new draft").click();
    await expectOptimum(page, "800");
    await expect(page.getByLabel("Format of the text")).toContainText(`${title} (auto)`);
    await expect(source(page).locator("span", { hasText: heading })).toHaveText(heading);
  });
}

test("each slip in an LP text is marked", async ({ page }) => {
  await page.goto(linkTo("Maximize\n z: x + y\nSubject To\n a: 2 * x <= 4\n b: x <= y\nEnd"));
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["*", "y"]);
});

test("what LP cannot hold is refused at its place", async ({ page }) => {
  await page.goto(linkTo("real x\nx < 1"));
  await button(page, "Convert…").click();
  await button(page, "To CPLEX LP").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(/Line 2.*strict/);
});
