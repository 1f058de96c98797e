import { type Page, expect } from "@playwright/test";
import { expectStatus, expectStep, linkTo, test } from "./site";

async function stepUntil(page: Page, words: string, step = 0) {
  for (; ; step++) {
    await expectStep(page, step);
    if ((await page.getByTestId("narration").innerText()).includes(words)) return step;
    await page.getByTestId("step-next").click();
  }
}

test("classes merge until a chain contradicts a disequality", async ({ page }) => {
  await page.goto("./#example=congruence&step=0");
  const [terms, merges] = [page.getByTestId("terms"), page.getByTestId("merges")];
  await expect(terms.locator(".term")).toHaveCount(6);
  await expect(terms.locator(".merge")).toHaveCount(0);
  await stepUntil(page, "T-Conflict");
  await expect(merges.locator(".claim")).toContainText("but the trail has f(a) ≠ a");
  await expect(terms.locator(".clashing .merge.congruent.focused")).not.toHaveCount(0);
  await merges.locator(".why-equal .chain .chip").first().hover();
  await expect(terms.locator(".merge[data-lit]")).toHaveCount(1);
  await expect(page.getByTestId("trail").locator(".chip[data-lit]")).toHaveCount(1);
});

test("a read over a write has two cases, and the trail takes one", async ({ page }) => {
  await page.goto("./#example=read-over-write&step=0");
  await stepUntil(page, "either hits");
  const arrays = page.getByTestId("arrays");
  await expect(arrays.locator('.focused [data-state="open"]')).toHaveCount(2);
  await page.keyboard.press("End");
  await expect(arrays.locator('[data-state="taken"]')).toHaveCount(1);
  await expect(arrays.locator('[data-state="ruled out"]')).toHaveCount(1);
});

test("an equation passes between the theories", async ({ page }) => {
  await page.goto("./#example=non-convex&step=0");
  await stepUntil(page, "same value");
  const exchange = page.getByTestId("exchange");
  await expect(exchange.locator(".passing.open:has(.focused)")).toContainText("← z = 1 ←");
  await expect(exchange.locator(".shared-term").first()).toHaveText(/class \d+z1/);
});

test("a split takes a strip out of the lattice's region", async ({ page }) => {
  await page.goto("./#example=whole-numbers&step=0");
  await stepUntil(page, "must be whole");
  const plane = page.getByTestId("plane");
  await expect(plane.locator(".lattice.points")).toHaveAttribute("d", /h0/);
  await expect(plane.locator(".proposed polyline")).toHaveCount(2);
  await expect(plane.locator(".cut-off")).toHaveAttribute("points", /\d/);
});

test("a function is a table beside its term", async ({ page }) => {
  await page.goto(linkTo("bool p\nfunction f(int): real\nf(2) = 1/2"));
  await page.getByRole("button", { name: /^Solve/ }).click();
  await expectStatus(page, "sat");
  await expect(page.getByRole("table", { name: "f" }).getByRole("row")).toHaveText([
    "f(2)1/2",
    "f elsewhere0",
  ]);
  await expect(page.locator(".value-table figure")).toContainText("(lambda ((x!0 Int))");
  await page.getByRole("button", { name: "Another solution" }).click();
  await expect(page.getByTestId("answer")).toContainText("Solution 2 of 2");
});
