import { type Page, expect } from "@playwright/test";
import { expectStep, linkTo, test, useCdcl } from "./site";

/** Steps on from `step` to the next step whose sentence has these words, and calls `visit` on the way. */
async function stepUntil(page: Page, words: string, step = 0, visit?: () => Promise<void>) {
  for (; ; step++) {
    await expectStep(page, step);
    await visit?.();
    if ((await page.getByTestId("narration").innerText()).includes(words)) return step;
    await page.getByTestId("step-next").click();
  }
}

test("a conflict stands out in a steady plane, and adds up", async ({ page }) => {
  await page.goto("./#example=two-cases&step=0");
  const plane = page.getByTestId("plane");
  const grids = new Set<string>();
  await stepUntil(page, "Add up", 0, async () => {
    grids.add((await plane.locator(".plane-grid text").allTextContents()).join());
  });
  expect(grids.size).toBe(1);
  await expect(plane.locator(".clashing text")).toHaveCount(3);
  await expect(plane.locator(".strict.clashing text")).toHaveText("cost < 8");
  await expect(plane.locator(".point text")).toHaveText("(3 − 1/2·ε, 2)");
  await expect(page.getByTestId("sum")).toContainText(/2 × x ≥ 3\s*−2x\s*≤ −6/);
  await expect(page.getByTestId("sum").locator("tfoot")).toContainText(/0\s*< 0/);
  const boxes = await plane
    .locator(".half-plane text, .point text, .objective text")
    .evaluateAll((labels) =>
      labels.map((label) => label.getBoundingClientRect().toJSON() as DOMRect),
    );
  const meet = (p: DOMRect, q: DOMRect) =>
    p.left + 2 < q.right && q.left + 2 < p.right && p.top + 4 < q.bottom && q.top + 4 < p.bottom;
  expect(boxes.filter((p) => boxes.some((q) => p !== q && meet(p, q)))).toEqual([]);
});

test("an interval narrows with a decision and widens with the backjump", async ({ page }) => {
  await page.goto("./#example=two-cases&step=0");
  const lower = page.getByTestId("intervals").locator(".interval .lower").first();
  const step = await stepUntil(page, "x ≥ 3 becomes the lower bound");
  await expect(lower).toContainText(/≥ 3\s*decided/);
  await stepUntil(page, "Jump back", step);
  await expect(lower).toContainText(/≥ 0\s*line 2/);
});

test("with three variables the plane is a slice, along the axes picked", async ({ page }) => {
  await page.goto(linkTo("real x, y, z\nx >= 1\ny >= 2\nz >= 3\nx + y + z <= 9", "&step=0"));
  await useCdcl(page);
  await stepUntil(page, "this is a model");
  const plane = page.getByTestId("plane");
  await expect(plane).toContainText("A slice at z = 3");
  await plane.getByLabel("Horizontal axis").selectOption("z");
  await expect(plane).toContainText("A slice at x = 1");
  await expect(plane.locator(".point text")).toHaveText("(3, 2)");
});
