import { type Locator, type Page, expect } from "@playwright/test";
import { expectOptimum, expectStep, source, test } from "./site";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Wholly on the screen, with nothing lying over its top or its foot. */
async function expectInSight(part: Locator) {
  await expect(part).toBeInViewport({ ratio: 0.99 });
  const isUncovered = (element: Element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect();
    const at = (y: number) => document.elementFromPoint(left + width / 2, y);
    return element.contains(at(top + 4)) && element.contains(at(bottom - 4));
  };
  await expect.poll(() => part.evaluate(isUncovered)).toBe(true);
}

test("homework is typed as the book has it, declared with a tap, and solved", async ({ page }) => {
  await page.goto("./");
  await expect(page.getByText("An exact solver for")).toBeVisible();
  await button(page, "New").tap();
  await expect(page.getByText("An exact solver for")).toBeHidden();
  await source(page).tap();
  await page.keyboard.insertText("max 3x + 5y\nx, y >= 0\nx + 2y ");
  await button(page, "<=").tap();
  await page.keyboard.insertText(" 4");
  await button(page, "Add real x, y").tap();
  await page.getByTestId("solve").tap();
  await expectOptimum(page, "12");

  await expect(button(page, "Download")).toBeHidden();
  await button(page, "Tools").tap();
  await expectInSight(button(page, "Download"));
  await page.getByTestId("share").tap();
  await expectInSight(button(page, "Copy").first());
});

test("a name that may be misspelt is not offered for declaring", async ({ page }) => {
  await page.goto(`./#code=${encodeURIComponent("real chairs\nchiars + y <= 4")}`);
  await expect(page.getByRole("list", { name: "Mistakes" })).toContainText("chiars");
  await expect(page.getByRole("button", { name: /^Add/ })).toHaveText("Add real y");
});

test("the sentence and the buttons that step stay in sight above any panel", async ({ page }) => {
  await page.goto("./");
  await page.getByTestId("step-through").tap();
  await expectStep(page, 0);
  await page.evaluate(() => scrollTo(0, 700));
  await expectInSight(page.getByTestId("step-next"));
  await expectInSight(page.getByTestId("narration"));
});

test("a wide tableau shows its pivot and its values, and a reload keeps the place", async ({
  page,
}) => {
  await page.goto("./#lesson=primal-simplex");
  const link = page.getByRole("link", { name: "two rows tie" });
  await link.tap();
  await expectInSight(page.locator(".pivot"));
  await expectInSight(page.locator("tr.focused .value"));
  await page.reload();
  await expect(link).toBeInViewport();
});

test("practice asks its question on the first screen", async ({ page }) => {
  await page.goto("./#practice=cdcl&seed=1");
  await expectInSight(button(page, "Go to the next question"));
});

test("on its side, a phone shows a lesson beside the panel that it points at", async ({ page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await page.goto("./#lesson=smt-simplex");
  const link = page.getByRole("link", { name: "x may rise" });
  await link.tap();
  await expectInSight(page.locator(".pivot"));
  await expectInSight(page.getByTestId("narration"));
  await expect(link).toBeInViewport();
});
