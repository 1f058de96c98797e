import { expect } from "@playwright/test";
import { spacedPoints } from "./problems";
import { expectStep, linkTo, source, test } from "./site";

test("stepping back shows what stepping forwards showed", async ({ page }) => {
  await page.goto("./");
  await page.getByTestId("step-through").click();
  const picture = () =>
    Promise.all(["narration", "trail", "tableau"].map((id) => page.getByTestId(id).innerText()));
  const pictures = [];
  for (let step = 0; step < 12; step++) {
    await expectStep(page, step);
    pictures.push(await picture());
    await page.getByTestId("step-next").click();
  }
  expect(new Set(pictures.map(([narration]) => narration)).size).toBeGreaterThan(8);
  for (let step = 11; step >= 0; step--) {
    await (step % 2 ? page.getByTestId("step-back").click() : page.keyboard.press("ArrowLeft"));
    await expectStep(page, step);
    expect(await picture()).toEqual(pictures[step]);
  }
});

test("a decision shows in the trail and in the source, and a pivot in the tableau", async ({
  page,
}) => {
  await page.goto("./#example=two-cases&step=0");
  async function stepUntil(title: string) {
    await page.getByTestId("step-first").click({ force: true });
    for (let step = 0; ; step++) {
      await expectStep(page, step);
      if ((await page.getByTestId("narration").innerText()).startsWith(title)) return;
      await page.getByTestId("step-next").click();
    }
  }
  await stepUntil("Decide");
  await expect(page.getByTestId("trail")).toContainText(/Level 1\s*x ≥ 3\s*decided/);
  await expect(source(page).locator(".cm-lit")).toHaveText("x >= 3 or y >= 5");
  await stepUntil("Pivot");
  await expect(page.getByTestId("tableau").locator(".pivot")).toBeVisible();
});

test("the slider reaches far into a run that does not end", async ({ page }) => {
  await page.goto(linkTo(spacedPoints(12), "&step=0"));
  await expect(page.getByTestId("step-number")).toHaveText("Step 0 of 49,999+");
  await page.getByRole("slider").fill("20000");
  await expectStep(page, 20_000);
  await page.getByTestId("step-last").click();
  await page.getByTestId("step-next").click();
  await expectStep(page, 50_000);
});

test("a step past the end opens the last one, and an edit offers to start again", async ({
  page,
}) => {
  await page.goto("./#example=two-lemmas&step=999999");
  await expect(page.getByTestId("step-number")).toHaveText(/^Step (\d+) of \1$/);
  await source(page).press("Space");
  await page.getByRole("button", { name: "Start again" }).click();
  await expectStep(page, 0);
});
