import { type Page, expect } from "@playwright/test";
import { expectOptimum, expectStatus, expectStep, linkTo, source, test } from "./site";

const BREWERY = `real ale, beer >= 0
corn: 5 ale + 15 beer <= 480
hops: 4 ale + 4 beer <= 160
malt: 35 ale + 20 beer <= 1190
maximize 13 ale + 23 beer`;
const CUBE = `real x, y, z >= 0
a: x <= 5
b: 4 x + y <= 25
c: 8 x + 4 y + z <= 125
maximize 4 x + 2 y + z`;

const solve = (page: Page, text: string) => page.goto(linkTo(text, "&run=1"));
const open = (page: Page) => page.getByRole("button", { name: "Sensitivity and the dual" }).click();
const expectTried = (page: Page, value: string) =>
  expect(page.getByTestId("what-if")).toHaveAttribute("data-value", value);

test("the brewery's prices hold in their ranges, and the optimum follows a slider", async ({
  page,
}) => {
  await solve(page, BREWERY);
  await expectOptimum(page, "800");
  await page.getByRole("button", { name: "Evidence" }).click();
  await expect(page.getByRole("group", { name: "Evidence" })).toContainText("corn1hops2malt0");
  await open(page);
  const prices = page.getByTestId("ranges-rows").locator(".price");
  await expect(prices).toHaveText(["1", "2", "0"]);
  await expect(page.getByTestId("ranges-rows")).toContainText("340 to 600");
  await expect(page.getByTestId("dual")).toContainText("5·y₁ + 4·y₂ + 35·y₃ ≥ 13tight");

  const corn = page.getByRole("slider", { name: "Right-hand side of corn" });
  await corn.press("ArrowRight");
  await expectTried(page, "810");
  await expect(page.getByTestId("plane").locator(".point text")).toHaveText("(11, 29)");
  await corn.press("End");
  await expectTried(page, "920");
  await expect(prices).toHaveText(["0", "23/4", "0"]);
  await page.getByRole("slider", { name: "Cost of ale" }).fill("24");
  await expectTried(page, "946");
  await expect(source(page)).toContainText("<= 480");
  await page.getByRole("button", { name: "Reset" }).click();
  await expectTried(page, "800");
});

test("a polytope turns by keyboard and by pointer", async ({ page }) => {
  await solve(page, CUBE);
  await open(page);
  const polytope = page.getByTestId("polytope");
  await expect(polytope.locator(".corner")).toHaveCount(8);
  await expect(polytope.locator(".point text")).toHaveText("(0, 0, 125)");
  const [room, face] = [polytope.getByRole("application"), polytope.locator(".face").first()];
  const before = (await face.getAttribute("points")) ?? "";
  await room.press("ArrowLeft");
  await expect(face).not.toHaveAttribute("points", before);
  await room.press("Home");
  await expect(face).toHaveAttribute("points", before);
  await room.dragTo(room, { targetPosition: { x: 20, y: 20 } });
  await expect(face).not.toHaveAttribute("points", before);
});

test("an infeasible program shows its combination, and a strict one says why it has no report", async ({
  page,
}) => {
  await solve(page, "real x, y >= 1\nlow: x + y < 2\nmaximize x");
  await expectStatus(page, "unsat");
  await page.getByRole("button", { name: "Evidence" }).click();
  await expect(page.getByRole("group", { name: "Evidence" })).toContainText("add up to 0 < 0");
  await open(page);
  await expect(page.getByTestId("sensitivity")).toContainText("has a strict inequality");
});

test("the stepper draws the path on the polytope, whose keys do not step", async ({ page }) => {
  await page.goto("./#example=klee-minty&step=0");
  await expectStep(page, 0);
  await page.keyboard.press("End");
  const polytope = page.getByTestId("polytope");
  await expect(polytope.locator(".path .arrow")).toHaveCount(7);
  const last = Number(await page.getByTestId("step-number").getAttribute("data-step"));
  await polytope.getByRole("application").press("ArrowLeft");
  await expectStep(page, last);
});
