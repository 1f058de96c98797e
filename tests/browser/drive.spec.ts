import { AxeBuilder } from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { deflateRawSync } from "node:zlib";
import { expectStep, linkTo, test, useCdcl } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const narration = (page: Page) => page.getByTestId("narration");

async function goToChoice(page: Page) {
  await button(page, "Go to my next choice").click();
  await expect(narration(page)).toContainText("Your choice");
}

async function sharedLink(page: Page) {
  await page.getByTestId("share").click();
  return page.getByTestId("share-url").inputValue();
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).include(".drive, .compare").analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
}

/** The narration from step `first` to step `last`, without the simplex's own steps. */
async function derivation(page: Page, first: number, last: number) {
  const told = [];
  for (let step = first; step <= last; step++) {
    await page.getByRole("slider", { name: "Step" }).fill(String(step));
    await expectStep(page, step);
    told.push((await narration(page).textContent()) ?? "");
  }
  return told.filter((text) => !/^(Assert a bound|Pivot|Update|Explain)/.test(text));
}

test("a textbook derivation is made by clicks, and reopens from its link", async ({ page }) => {
  await page.goto("./#example=two-lemmas&step=0");
  await button(page, "Compare ideas").click();
  await page.getByRole("checkbox", { name: "Theory propagation" }).uncheck();
  await page.keyboard.press("Escape");
  await button(page, "I choose").click();
  await page.getByRole("checkbox", { name: "pivots" }).uncheck();
  await goToChoice(page);
  await expectAccessible(page);

  await page.getByTestId("trail").getByText("x + y < −2").click();
  await expect(page.getByTestId("remark")).toContainText("has been true since level 0");
  await button(page, "What would the solver do?").click();
  await expect(page.getByTestId("remark")).toContainText("The solver would guess ¬h₁");
  await page.getByTestId("clauses").locator("[data-pick=open]", { hasText: "¬h₁" }).first().click();
  await expect(narration(page)).toContainText("as you chose");

  const expected = [
    /^UnitPropagate.*x \+ y < −2 is given/,
    /^Decide.*guess ¬h₁ at level 1, as you chose/,
    /^UnitPropagate.*so x > 3 must hold/,
    /^UnitPropagate.*so y ≥ −5 must hold/,
    /^T-Conflict.*x \+ y ≥ −2 ∨ x ≤ 3 ∨ y < −5/,
    /^Learn.*keep h₁/,
    /^Backjump.*to level 0/,
    /^UnitPropagate.*so x \+ 2y − z ≥ 0 must hold/,
    /^UnitPropagate.*so z − y > 0 must hold/,
    /^T-Conflict.*x \+ y ≥ −2 ∨ x \+ 2y − z < 0 ∨ z − y ≤ 0/,
    /^Fail/,
  ];
  const told = await derivation(page, 1, 24);
  expect(told).toEqual(expected.map((pattern): unknown => expect.stringMatching(pattern)));

  const link = await sharedLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expectStep(page, 24);
  expect(await derivation(page, 1, 24)).toEqual(told);
  await button(page, "Undo").click();
  await expectStep(page, 5);
  await expect(narration(page)).toContainText("a decision is due");
});

test("a pivot is picked by hand, refused with a reason, undone and left to the solver", async ({
  page,
}) => {
  await page.goto(linkTo("real x, y, z\nx <= 0\nx + y + z >= 4\nx - y <= 9", "&step=0"));
  await useCdcl(page);
  await button(page, "I choose").click();
  await goToChoice(page);
  const tableau = page.getByTestId("tableau");
  const cell = (row: number, column: number) =>
    tableau.locator(`[data-row="${row}"][data-column="${column}"]`);
  await expect(tableau.locator("[data-pick=open]")).toHaveCount(2);
  await cell(3, 0).click();
  await expect(page.getByTestId("remark")).toContainText("already at its upper bound");
  await cell(4, 1).click();
  await expect(page.getByTestId("remark")).toContainText("breaks no bound");
  await cell(3, 2).click();
  await expect(cell(3, 2).locator(".pivot")).toBeVisible();

  await button(page, "Undo").click();
  await button(page, "pivot x + y + z with y").press("Enter");
  await expect(cell(3, 1).locator(".pivot")).toBeVisible();
  await expect(page.getByRole("region", { name: "Your choices" })).toBeFocused();

  await button(page, "Undo").click();
  await button(page, "Let it finish").click();
  await expect(narration(page)).toContainText("Done");
});

test("a choice that no longer applies is reported at its step", async ({ page }) => {
  const exercise = { text: "bool p, q\np\np or q", step: 0, choices: ["decide ¬p"] };
  await page.goto(`./#v=1&z=${deflateRawSync(JSON.stringify(exercise)).toString("base64url")}`);
  await button(page, "See why at step 2").click();
  await expect(page.getByTestId("stale")).toContainText("¬p has been false since level 0");
});

test("Predict holds back the clause and the level until they are answered", async ({ page }) => {
  await page.goto("./#example=pigeons&step=0");
  await button(page, "Predict").click();
  await page.getByTestId("step-last").click();
  await expectStep(page, 13);
  await expect(page.locator(".panels")).not.toContainText("first UIP");
  await expectAccessible(page);
  const mark = page.getByTestId("mark");
  const pick = (name: string) =>
    page.getByRole("list", { name: "Literals of the trail" }).getByText(name, { exact: true });

  await button(page, "Check").click();
  await expect(mark).toContainText("Exactly one literal of level 2");
  await page.getByTestId("trail").getByText("x5", { exact: true }).click();
  await pick("¬x7").click();
  await button(page, "Check").click();
  await expect(mark).toContainText("one more");
  await pick("¬x10").click();
  await button(page, "Check").click();
  await expect(mark).toContainText("Right");
  await expectStep(page, 18);
  await expect(page.locator(".panels")).not.toContainText(/(to|unit at) level 1/i);

  const link = await sharedLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await button(page, "Level 0").click();
  await expect(mark).toContainText("forces nothing");
  await button(page, "Level 1").click();
  await expect(narration(page)).toContainText("from level 2 to level 1");
});

test("each method on the way to CDCL(T) needs fewer steps, and the run is the one counted", async ({
  page,
}) => {
  await page.goto("./#example=three-talks&step=0");
  await button(page, "Compare ideas").click();
  await expect(page.getByRole("radio", { name: "CDCL(T)" })).toBeChecked();
  const counts = [];
  for (const name of ["Naive lazy SMT", "DPLL(T)", "CDCL(T)"]) {
    const steps = page.getByRole("row", { name }).getByRole("cell").first();
    await expect(steps).toHaveText(/^\d/);
    await page.getByRole("radio", { name }).check();
    await expect(page.getByTestId("step-number")).toContainText(`of ${await steps.innerText()}`);
    counts.push(Number((await steps.innerText()).replace(/\D/g, "")));
  }
  const [naive = 0, dpll = 0, cdcl = 0] = counts;
  expect(naive).toBeGreaterThan(2 * dpll);
  expect(dpll).toBeGreaterThan(2 * cdcl);
  await page.getByRole("checkbox", { name: "Small explanations" }).uncheck();
  await expect(page.getByRole("radio", { name: "Your mix" })).toBeChecked();
  await expectAccessible(page);
});
