import { type Page, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { spacedPoints } from "./problems";
import { expectOptimum, expectStatus, linkTo, test } from "./site";

async function saved(page: Page, name: string) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFile(await (await download).path(), "utf8");
}

/** Whole numbers with x + y ≤ 3, of which both should be large. */
const tradeOff = (priority: string, more = "") =>
  linkTo(
    `(set-option :opt.priority ${priority}) (declare-const x Int) (declare-const y Int)
    (assert (and (<= 0 x) (<= 0 y) (<= (+ x y) 3))) (maximize x) (maximize y) ${more} (check-sat)`,
    "&run=1",
  );

const model = (page: Page) => page.getByTestId("answer").getByRole("row");
const standings = (page: Page) => page.getByTestId("standings").locator("tbody tr");

test("a binary search shows its pivots and phases, and saves them with names as text", async ({
  page,
}) => {
  const text = `(set-option :search binary) ${spacedPoints(4).replaceAll("span", "|=a<b|")}`;
  await page.goto(
    linkTo(text.replace("(minimize |=a<b|)", "(minimize |=a<b| :id =cost)"), "&run=1"),
  );
  await expectOptimum(page, "3");
  await expect(page.locator(".legend")).toContainText("pivot");
  await page.getByRole("button", { name: "Conflicts" }).click();
  await expect(page.getByRole("list", { name: "Phases" }).getByRole("listitem")).toHaveText([
    /^First model \d+$/,
    /^Improving \d+$/,
    /^Proving [1-9]\d*$/,
  ]);
  const table = await saved(page, "Save the bounds as CSV");
  expect(table).toMatch(/^'=cost,[\d.]+,\d+,pivot,/m);
  expect(table).toMatch(/,[1-9]\d*,proved,3,3\r\n$/);
  expect(await saved(page, "Save the bounds as SVG")).toMatch(/Bounds on =cost[^]*>pivot</);

  await page.getByTestId("step-through").click();
  await expect(page.getByTestId("narration")).toBeVisible();
  await expect(page.locator(".legend")).toContainText("pivot");
});

test("a stop gives the gap, and no proof", async ({ page }) => {
  await page.goto(linkTo(spacedPoints(24), "&run=1"));
  await expect(page.getByTestId("objective")).toHaveAttribute("data-value", "23");
  await page.getByTestId("stop").click();
  await expect(page.getByTestId("answer")).toContainText(/Best found 23.*a gap of \d+/);
  await expect(page.locator(".stage")).not.toContainText(/Proving|closed/);
});

test("the answer names its reading, and a boxed objective has its own model", async ({ page }) => {
  const objectives = page.getByTestId("objectives");
  await page.goto(tradeOff("lex"));
  await expect(objectives).toContainText("Lexicographic");
  await objectives.getByRole("button", { name: "y: 0" }).click();
  await expect(page.getByTestId("answer")).toContainText("With the earlier objectives");
  await page.goto(tradeOff("box"));
  await expect(objectives).toContainText("Boxed");
  await expect(model(page)).toHaveText(["x3", "y0"]);
  await objectives.getByRole("button", { name: "y: 3" }).click();
  await expect(model(page)).toHaveText(["x0", "y3"]);
  await expect(page.getByRole("region", { name: "Bounds on y" })).toBeVisible();
});

test("a Pareto point shows its model, by click or key", async ({ page }) => {
  await page.goto(tradeOff("pareto", "(minimize (- x y) :id lead)"));
  await expectStatus(page, "sat");
  await expect(page.getByTestId("answer")).toContainText("4 Pareto points");
  await page.getByRole("option", { name: "x 1, y 2" }).click();
  await expect(model(page)).toHaveText(["x1", "y2"]);
  await page.keyboard.press("ArrowRight");
  await expect(model(page)).toHaveText(["x2", "y1"]);
  await page.getByRole("combobox", { name: "Up" }).selectOption("Up: lead");
  expect(await saved(page, "Save the front as SVG")).toContain("lead (lower is better)");
  expect(await saved(page, "Save the front as CSV")).toContain("\r\n1,1,2,2,-1,-1\r\n");
});

test("the six strategies agree, and an edited comparison travels as a link", async ({ page }) => {
  await page.goto("./#example=two-cases&run=1");
  await page.getByTestId("compare").click();
  await expect(standings(page)).toHaveCount(6);
  await page.getByTestId("race").click();
  await expect(standings(page)).toContainText(Array<string>(6).fill("Minimum 5"));
  await expect(page.getByTestId("race-chart").locator(".badge")).toHaveCount(6);

  const first = standings(page).first();
  await first.getByLabel("Add an option").selectOption("seed");
  await first.getByLabel("seed").fill("many");
  await first.getByLabel("seed").blur();
  await expect(first).toContainText("Not run");
  await page.getByRole("button", { name: "Remove row 6" }).click();
  await page.getByTestId("share").click();
  const link = await page.getByTestId("share-url").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(standings(page)).toContainText([
    "takes a whole number",
    ...Array<string>(4).fill("Minimum 5"),
  ]);
  await expect(standings(page)).toHaveCount(5);
});

test("a comparison keeps to the cores, the time limit and Stop", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }),
  );
  await page.goto(linkTo(spacedPoints(14)));
  await page.getByTestId("compare").click();
  await page.getByLabel("Seconds each").fill("3");
  await page.getByTestId("race").click();
  await expect(standings(page).first()).toContainText("out of time");
  await expect(standings(page).last()).toContainText("Waiting for a core");
  await page.getByTestId("race").click();
  await expect(standings(page).last()).toContainText("Not run");
});
