import { type Page, expect } from "@playwright/test";
import { expectOptimum, linkTo, test } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function showAsMilp(page: Page) {
  await button(page, "Convert…").click();
  await button(page, "Show as MILP").click();
}

test("a disjunction is shown by big-M and by its hull, and written as LP", async ({ page }) => {
  await page.goto("./#example=linearise");
  await showAsMilp(page);
  const milp = page.getByRole("group", { name: "The MILP" });
  await expect(milp).toContainText("chairs ≤ 2 + 10·(1 − b1)");
  await expect(milp).toContainText("M = 10");
  await page.getByLabel("Convex hull").check();
  await expect(milp).toContainText("chairs_if_b1");
  await button(page, "To CPLEX LP").click();
  await expect(page.getByRole("dialog").locator("pre")).toContainText("chairs_if_b1");
  await button(page, "Open as a new draft").click();
  await expectOptimum(page, "42");
  await expect(page.getByTestId("answer")).toContainText(/Method: branch-and-cut/i);
});

test("a missing bound is named", async ({ page }) => {
  await page.goto(linkTo("real x >= 0\nx <= 1 or x >= 2"));
  await showAsMilp(page);
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    /Line 2.*upper bound on x/,
  );
});
