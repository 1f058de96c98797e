import { type Locator, type Page, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { expectAccessible } from "./axe";
import { expectOptimum, expectStep, linkTo, source, test } from "./site";

const narration = (page: Page) => page.getByTestId("narration");
const chip = (page: Page, text: string) =>
  page.getByTestId("trail").getByText(text, { exact: true });
const stepOf = async (page: Page) =>
  Number(await page.getByTestId("step-number").getAttribute("data-step"));

async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error("The element is not visible.");
  return box;
}

async function open(page: Page, link = "./#example=two-cases&step=0") {
  await page.goto(link);
  await expectStep(page, 0);
}

async function downloaded(page: Page, within: Page | Locator, label: string) {
  const button = within.getByRole("group", { name: label, exact: true }).getByText("Download");
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await file.path(), "utf8");
}

test("keys jump between decisions, conflicts and models", async ({ page }) => {
  await open(page);
  for (const [key, title] of [
    ["d", /^Decide/],
    ["m", /^Model/],
    ["c", /^(T-)?Conflict/],
    ["Shift+M", /^Model/],
    ["End", /^Done/],
  ] as const) {
    await page.keyboard.press(key);
    await expect(narration(page)).toHaveText(title);
  }
  await page.getByTestId("step-later").click();
  await expect(page.getByText("No later conflict was found.")).toBeVisible();
});

test("stepping over pivots leaves out the simplex", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Playback" }).click();
  await page.getByLabel("Step over pivots").check();
  await page.keyboard.press("Escape");
  const titles: string[] = [];
  while (titles.at(-1) !== "Done.") {
    await page.getByTestId("step-next").click();
    titles.push(await narration(page).locator("strong").first().innerText());
  }
  expect(titles.filter((title) => /Pivot|Update|Assert/.test(title))).toEqual([]);
  expect(await stepOf(page)).toBeGreaterThan(titles.length);
});

test("play stops at a breakpoint", async ({ page }) => {
  await open(page);
  await page.keyboard.press("d");
  await chip(page, "x ≥ 3").click({ button: "right" });
  await expect(page.locator(".mark-breakpoint")).not.toHaveCount(0);
  const decision = await stepOf(page);
  await page.getByRole("button", { name: "Playback" }).click();
  await page.getByLabel("Steps a second").selectOption("20");
  await page.getByTestId("step-first").click();
  await page.getByTestId("step-play").click();
  await expectStep(page, decision);
  await expect(page.getByTestId("step-play")).toHaveAccessibleName(/Play/);
  await expectStep(page, decision);
});

test("pointing lights a literal in the source, and the source lights the panels", async ({
  page,
}) => {
  await open(page);
  await page.keyboard.press("d");
  await chip(page, "x ≥ 3").hover();
  const pointed = source(page).locator(".cm-pointed");
  await expect(pointed).toHaveText("x >= 3");
  await expect(narration(page).locator("[data-lit]").first()).toHaveText("x ≥ 3");
  const box = await boxOf(pointed);
  await page.getByRole("heading", { name: "Farkas" }).hover();
  await expect(page.locator("[data-lit]")).toHaveCount(0);
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await expect(page.getByTestId("trail").locator("[data-lit]")).toHaveText("x ≥ 3");
});

test("a point of a solve's chart opens the stepper there, and its link does too", async ({
  page,
}) => {
  await page.goto("./#example=two-cases&run=1");
  await expectOptimum(page, "5");
  await page.getByTestId("chart-picker").focus();
  await page.keyboard.press("ArrowDown");
  const value =
    (await page.getByTestId("chart-picker").innerText()).split(" ").at(-1) ?? "no value";
  await page.keyboard.press("Enter");
  await expect(narration(page)).toContainText(value);
  await page.getByTestId("chart-picker").click({ position: { x: 200, y: 20 } });
  await expect(narration(page)).toHaveText(/^Minimise/);
  const before = await page.getByTestId("step-number").innerText();
  await page.getByTestId("share").click();
  const snippet = await page.getByLabel("HTML to embed").inputValue();
  // The playground's own policy allows no frames, so the snippet needs a page of its own.
  await page.route("**/slides.html", (route) =>
    route.fulfill({ contentType: "text/html", body: snippet }),
  );
  await page.goto("./slides.html");
  const embedded = page.frameLocator("iframe");
  await expect(embedded.getByTestId("step-number")).toHaveText(before);
  await expect(embedded.getByRole("button", { name: "Examples" })).toHaveCount(0);
});

test("a panel can be enlarged, hidden and brought back", async ({ page }) => {
  await open(page);
  const trail = page.getByTestId("trail");
  const { width } = await boxOf(trail);
  await trail.getByRole("button", { name: "Enlarge" }).click();
  await expect.poll(async () => (await boxOf(trail)).width).toBeGreaterThan(1.5 * width);
  await trail.getByRole("button", { name: "Hide" }).click();
  await page.getByTestId("step-next").click();
  await expect(trail).toHaveCount(0);
  await page.getByRole("button", { name: "Show Trail" }).click();
  await expect(trail).toBeVisible();
});

test("the derivation and the diagrams are exported with names as text", async ({ page }) => {
  const name = "|<b>&$|";
  const text = `(declare-const ${name} Bool) (declare-const q Bool)
    (assert (or ${name} q)) (assert (or (not ${name}) q)) (assert (or (not ${name}) (not q))) (check-sat)`;
  await open(page, linkTo(text, "&step=0"));
  await page.keyboard.press("c");
  await expect(narration(page)).toHaveText(/^Conflict/);
  await page.getByRole("button", { name: "Export the derivation" }).click();
  expect(await downloaded(page, page, "LaTeX")).toMatch(/\\textsc\{Decide\}.*<b>\\&\\\$/);
  const rows = (await downloaded(page, page, "Markdown")).trim().split("\n");
  expect(rows).toHaveLength((await stepOf(page)) + 3);
  await page.keyboard.press("Escape");

  const card = page.locator(".card:has(svg.diagram)").first();
  await card.getByRole("button", { name: "Export" }).click();
  const file = await downloaded(page, card, "SVG");
  const words = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    file,
  );
  expect(words).toBe(await card.locator("svg.diagram").textContent());
  expect(words).toContain("<b>&$");
  expect(file).toMatch(/fill: ?rgb/);
});

for (const width of [1440, 390]) {
  test(`the stepper at ${width} px passes axe, and fits in large type`, async ({ page }) => {
    await page.setViewportSize({ width, height: 860 });
    await open(page);
    await page.keyboard.press("c");
    await page.getByRole("button", { name: "Playback" }).click();
    await expectAccessible(page);
    await page.getByLabel("Large type").check();
    await expect(page.locator("html")).toHaveCSS("font-size", "18.92px");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
