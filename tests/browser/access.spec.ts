// Every view passes axe, light and dark. The course and the offer of an update do so in their own specs.
import { type Page, expect } from "@playwright/test";
import { readFileSync, readdirSync } from "node:fs";
import { expectAccessible } from "./axe";
import { expectOptimum, expectStatus, expectStep, linkTo, test } from "./site";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

for (const width of [1440, 390]) {
  test(`the page and its windows at ${width} px fit and pass axe`, async ({ page }) => {
    async function inspect(within?: string) {
      await expectAccessible(page, within);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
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
      await press(page, name);
      await expect(page.locator("dialog, .sheet")).toContainText(shown);
      await inspect("dialog, .sheet");
      await page.keyboard.press("Escape");
    }
    await page.goto("./#practice=simplex&seed=2");
    await expect(page.getByTestId("score")).toHaveText("No pivot yet.");
    await inspect();
    // On a phone the bar has two rows, and no more.
    expect((await page.locator(".bar").boundingBox())?.height).toBeLessThan(width > 390 ? 60 : 100);
    if (width > 390) return;
    for (const [example, step] of [
      ["two-cases", 14],
      ["narrowing", 12],
      ["depots", 3],
      ["diagonal", 3],
    ] as const) {
      await page.goto(`./#example=${example}&step=${step}`);
      await expectStep(page, step);
      await inspect();
    }
  });
}

const PANELS = "web/src/stepper/panels";
const STEPS = {
  "two-cases": 31,
  "two-theories": 14,
  "read-over-write": 13,
  dinner: 31,
  "klee-minty": 6,
  gomory: 2,
  bakery: 6,
  diagonal: 3,
  eager: 2,
  shadows: 1,
  depots: 10,
  narrowing: 14,
};

test("every panel of the stepper passes axe", async ({ page }) => {
  const sources = readdirSync(PANELS).map((file) => readFileSync(`${PANELS}/${file}`, "utf8"));
  const unseen = new Set(sources.join().match(/(?<=testId=")[\w-]+/g));
  expect(unseen.size).toBeGreaterThan(20);
  // Axe cannot judge the contrast of what is out of sight.
  await page.setViewportSize({ width: 1440, height: 1800 });
  for (const [example, step] of Object.entries(STEPS)) {
    await page.goto(`./#example=${example}&step=${step}`);
    await expect(page.getByRole("heading", { name: new RegExp(`^${example}\\.`) })).toBeVisible();
    await expectStep(page, step);
    const ids = await page.locator(".panels").evaluate((grid) => {
      grid.style.gridAutoRows = "22rem";
      return [...grid.querySelectorAll("section")].map(({ dataset }) => dataset.testid ?? "");
    });
    for (const id of ids) unseen.delete(id);
    await expectAccessible(page, ".stage");
  }
  expect([...unseen], "panels that none of STEPS shows").toEqual([]);
});

test("presenting, predicting, choosing and the stepper's menus pass axe", async ({ page }) => {
  await page.goto("./#example=pigeons&step=0");
  for (const name of ["Present", "Predict", "Last step (End)"]) await press(page, name);
  await expect(page.getByRole("button", { name: "Check" })).toBeVisible();
  await expectAccessible(page);
  for (const name of ["Compare ideas", "Playback", "Export the derivation"]) {
    await press(page, name);
    await expectAccessible(page, ".sheet");
  }
  for (const name of ["Predict", "I choose", "Go to my next choice"]) await press(page, name);
  await expect(page.getByTestId("narration")).toContainText("Your choice");
  await expectAccessible(page, ".stage");
});

test("each kind of answer passes axe", async ({ page }) => {
  for (const [example, shown] of [
    ["assignment", ".matrix"],
    ["clashing-plans", ".clash"],
    ["trade-off", ".scatter"],
    ["monotone", ".value-table"],
    ["birds", ".witnesses"],
    ["job-shop", ".drawing svg"],
    ["bakery", "[data-testid=live-tree]"],
  ] as const) {
    await page.goto(`./#example=${example}&run=1`);
    await expect(page.locator(shown).first()).toBeVisible();
    await expectAccessible(page, ".answer, .stage");
  }
  await page.goto(linkTo("real x\nx <= <=", "&run=1"));
  await expectStatus(page, "error");
  await expectAccessible(page, "main");
});

test("the evidence, the proof and the ranges of a program pass axe", async ({ page }) => {
  await page.goto(
    linkTo(
      "real x[1..14] in 0..1\nsum(x[i] for i in 1..14) <= 1/12345678901234567890123456\nmaximize x[1]",
      "&run=1",
    ),
  );
  await expect(page.getByTestId("checks")).toHaveAttribute("data-proof", "checked");
  for (const tab of ["Model", "Evidence", "Proof", "Output", "Statistics"]) {
    await press(page, tab);
    await expectAccessible(page, ".answer");
  }
  await page.goto("./#example=brewery&run=1");
  await expectOptimum(page, "800");
  await press(page, "Sensitivity and the dual");
  await expect(page.getByTestId("dual")).toBeVisible();
  await expectAccessible(page, ".stage");
});

test("the comparison, the conversions and the MILP pass axe", async ({ page }) => {
  await page.goto("./#example=linearise&run=1");
  await page.getByTestId("compare").click();
  await page.getByTestId("race").click();
  await expect(page.getByTestId("race-chart").locator(".badge").first()).toBeVisible();
  await expectAccessible(page, ".stage");
  await press(page, "Convert…");
  for (const [name, shown] of [
    ["Show as MILP", "M = 10"],
    ["To CPLEX LP", "Subject To"],
  ] as const) {
    await press(page, name);
    await expect(page.getByRole("dialog")).toContainText(shown);
    await expectAccessible(page, "dialog");
  }
});
