import { AxeBuilder } from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readContents, readLesson } from "../../web/src/course/lesson";
import { FESTIVAL } from "../wasm/attempts";
import { expectOptimum, source, test, type } from "./site";

const read = (name: string) => readFileSync(`static/lessons/${name}.md`, "utf8");

const course = (page: Page) => page.getByTestId("course");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const follow = (page: Page, name: string) => course(page).getByRole("link", { name }).click();

async function expectVerdict(page: Page, words: string) {
  await course(page).getByRole("button", { name: "Check" }).click();
  await expect(page.getByTestId("task-verdict")).toContainText(words);
}

async function inspect(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBe(page.viewportSize()?.width);
}

test("a task is edited and checked, and neither work nor progress is lost", async ({ page }) => {
  await page.goto("./");
  await expectOptimum(page, "5");
  await type(page, "bool my_homework");
  await button(page, "Learn").click();
  await expect(page.getByTestId("progress")).toHaveText(/^0 of/);
  await inspect(page);
  await follow(page, "Modelling");
  await expect(page).toHaveURL(/#lesson=modelling$/);
  await follow(page, "The best whole plan");
  await expectOptimum(page, "57");

  await expectVerdict(page, "Another problem is in the editor");
  await button(page, "Start").click();
  await expectVerdict(page, "Rule 1 is not enforced");
  await source(page).press("ControlOrMeta+End");
  await page.keyboard.insertText(FESTIVAL);
  await follow(page, "unsatisfiable");
  await expect(source(page)).toContainText("order:");
  await button(page, "Start").click();
  await expect(source(page)).toContainText("jazz + folk = 1");
  await page.reload();
  await expectVerdict(page, "Right.");
  await inspect(page);

  await page.goto("./#lesson=");
  await page.reload();
  await expect(page.getByTestId("progress")).toHaveText(/^1 of/);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain("bool my_homework");
});

test("a run is steered on a projector", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("./#lesson=cdcl");
  await follow(page, "learns ¬a ∨ ¬d");
  await expect(page.getByTestId("narration")).toContainText("keep ¬a ∨ ¬d");
  await expect(page.getByTestId("graph")).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press("ArrowRight");
  await expect(page.getByTestId("narration")).toContainText("from level 3 to level 1");
  await inspect(page);

  await expectVerdict(page, "Press Start");
  await button(page, "Start").click();
  for (const literal of ["b", "a", "p"]) {
    await button(page, `decide ${literal}`).click();
    await button(page, "Go to my next choice").click();
  }
  await expectVerdict(page, "no backjump yet");
  await button(page, "decide c").click();
  await expectVerdict(page, "Right.");
});

test("numbers are given on a dark phone", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("./#lesson=duality");
  await follow(page, "last tableau");
  await expect(page.getByTestId("narration")).toBeInViewport({ ratio: 1 });
  for (const [name, value] of Object.entries({ y1: "0", y2: "7", y3: "0" }))
    await course(page).getByLabel(name).fill(value);
  await expectVerdict(page, "prove the bound 1120");
  await inspect(page);
  await course(page).getByLabel("y2").fill("3");
  await course(page).getByLabel("y3").fill("2/5");
  await expectVerdict(page, "Right.");
  await follow(page, "Next: Branch-and-cut");
  await expect(source(page)).toContainText("3x + 2y <= 9");
});

test("a lesson that is missing or untrue says so, and its HTML stays text", async ({ page }) => {
  await page.goto("./#lesson=alchemy");
  await expect(page.getByRole("alert")).toContainText("no lesson called “alchemy”");
  const body = read("cdcl").replace("keep d as", "keep e as").replace("Can all", "<hr> Can all");
  await page.route("**/cdcl.md", (route) => route.fulfill({ body }));
  await page.goto("./#lesson=cdcl");
  await expect(course(page)).toContainText("<hr> Can all");
  await follow(page, "teaches d outright");
  await expect(page.getByRole("alert")).toContainText("expects “keep e as”");
});

for (const { id } of readContents(read("index"))) {
  test(`each pointer of ${id} shows its panels`, async ({ page }) => {
    await page.goto(`./#lesson=${id}`);
    const pointers = [...readLesson(id, read(id)).pointers.values()];
    for (const [index, { kind, panels }] of pointers.entries()) {
      const link = page.locator(".pointer").nth(index);
      await link.click();
      await expect(link).toHaveAttribute("aria-current", "true");
      if (kind === "solve") await expect(page.getByTestId("answer")).toBeVisible();
      else if (kind === "prices") await expect(page.locator(".sensitivity")).toBeVisible();
      else await expect(page.locator(".cell.featured")).toHaveCount(panels.length);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });
}
