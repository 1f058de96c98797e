import { AxeBuilder } from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { generate } from "../../web/src/generators";
import { expectOptimum, expectStep, linkTo, test } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const narration = (page: Page) => page.getByTestId("narration");
const node = (page: Page, id: number) =>
  page.getByTestId("branching").locator(`[data-node="${id}"]`);

async function set(page: Page, settings: Record<string, string>) {
  await page.getByRole("button", { name: /^Settings/ }).click();
  await page.getByText("More for").click();
  for (const [name, value] of Object.entries(settings))
    await page.locator(`select[name="${name}"]`).selectOption(value);
  await page.keyboard.press("Escape");
}

test("the bakery grows the course's tree, and a node opens its tableau and region", async ({
  page,
}) => {
  await page.goto("./#example=bakery&step=2");
  await expect(narration(page)).toContainText("P₁ with C ≤ 1 and P₂ with C ≥ 2");
  await expect(page.getByTestId("plane").locator(".lattice.points")).toHaveAttribute("d", /^M/);
  await page.keyboard.press("End");
  await expect(narration(page)).toContainText("the maximum is 1700");
  await expect(node(page, 1)).toContainText("1650");
  await expect(node(page, 2)).toContainText("incumbent");
  await node(page, 0).click();
  await expect(page.getByTestId("simplex")).toContainText("4/3");
  await node(page, 1).press("Enter");
  await expect(page.getByTestId("plane").getByRole("img")).toHaveAccessibleName(/at \(3, 1\)/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(page, "Go to step 3").click();
  await expectStep(page, 3);
});

test("a learner cuts from a row, branches, and picks a node", async ({ page }) => {
  await page.goto("./#example=gomory&step=1");
  await button(page, "I choose").click();
  await button(page, "Go to my next choice").click();
  await page.getByTestId("simplex").locator('td[data-pick="open"]').first().click();
  await expect(page.getByTestId("cut").locator("li").last()).toContainText("y ≤ 1");
  await button(page, "Go to my next choice").click();
  await page.getByTestId("simplex").locator('th[data-pick="open"]').click();
  await expect(narration(page)).toContainText("splits into");
  await button(page, "Go to my next choice").click();
  await node(page, 2).click();
  await expect(narration(page)).toContainText("P₂");
  await page.keyboard.press("End");
  await expect(narration(page)).toContainText("the maximum is 3");
});

test("a start from Settings is the first incumbent", async ({ page }) => {
  await page.goto("./#example=bakery&step=0");
  await page.getByRole("button", { name: /^Settings/ }).click();
  await page.getByText("More for Branch-and-cut").click();
  await page.locator('input[name="start"]').fill("B=1, C=2");
  await page.keyboard.press("Enter");
  await expect(narration(page)).toContainText("1300");
});

test("the live tree is walked by keyboard", async ({ page }) => {
  await page.goto("./#example=bakery");
  await set(page, {
    presolve: "off",
    cutting: "off",
    heuristics: "off",
    "bound-propagation": "off",
    branching: "most-fractional",
  });
  await page.getByTestId("solve").click();
  await expectOptimum(page, "1700");
  const tree = page.getByTestId("live-tree");
  await expect(tree).toContainText("3 nodes");
  for (const key of ["ArrowDown", "ArrowDown"]) await tree.locator("canvas").press(key);
  await expect(tree.getByRole("status")).toContainText(/P₁, bound 1650.*C ≤ 1/);
  await tree.locator("canvas").press("ArrowRight");
  await expect(tree.getByRole("status")).toContainText("A solution of 1700");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("a large tree grows during the solve, and outlives Stop", async ({ page }) => {
  await page.goto(linkTo(generate("knapsack", { items: 80, limits: 8 }).text));
  await set(page, {
    engine: "branch-and-cut",
    cutting: "off",
    heuristics: "off",
    branching: "most-fractional",
  });
  await page.getByTestId("solve").click();
  const size = async () => Number(await page.locator("[data-nodes]").getAttribute("data-nodes"));
  await expect.poll(size, { timeout: 20_000 }).toBeGreaterThan(500);
  await page.getByTestId("stop").click();
  await button(page, "Best solution").click();
  await expect(page.getByTestId("live-tree").getByRole("status")).toContainText("was found here");
  await button(page, "Whole tree").click();
  await expect(button(page, "Zoom out")).toBeDisabled();
});
