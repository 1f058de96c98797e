import { type Page, expect } from "@playwright/test";
import { expectStep, test } from "./site";

async function stepUntil(page: Page, title: string) {
  const from = Number(await page.getByTestId("step-number").getAttribute("data-step"));
  for (let step = from + 1; ; step++) {
    await page.getByTestId("step-next").click();
    await expectStep(page, step);
    if ((await page.getByTestId("narration").innerText()).startsWith(title)) return;
  }
}

test("the start shows the clauses, their abstraction and the helpers", async ({ page }) => {
  await page.goto("./#example=two-lemmas&step=0");
  const clauses = page.getByTestId("clauses");
  await expect(clauses).toContainText(/A₁\s*stands for/);
  await expect(clauses).toContainText(/h₁\s*stands for .* ∧ /);
  await stepUntil(page, "Decide");
  await expect(clauses).not.toContainText("A₁");
  await clauses.getByRole("button", { name: "Abstraction" }).click();
  await expect(clauses.locator(".clause").first()).toContainText("A₁");
  await expect(clauses.locator(".watched")).toHaveCount(0);
  await clauses.getByRole("button", { name: "Watches" }).click();
  await expect(clauses.locator(".clause.focused .watched")).toHaveCount(2);
});

test("a theory conflict is followed through clauses, graph, analysis and tree", async ({
  page,
}) => {
  await page.goto("./#example=two-cases&step=0");
  await stepUntil(page, "T-Conflict");
  const lemma = page.getByTestId("clauses").locator(".origin-lemma");
  await expect(lemma).toHaveAttribute("data-state", "false");
  await expect(lemma.locator("[data-atom]")).toHaveText(["x < 3", "y < 2", "cost ≥ 8"]);
  await expect(page.getByTestId("tree").locator(".by-conflict")).toHaveCount(1);
  await expect(page.getByTestId("tree").locator(".by-model")).toHaveCount(1);

  const [graph, analysis] = [page.getByTestId("graph"), page.getByTestId("analysis")];
  await stepUntil(page, "Explain");
  await expect(analysis.locator(".resolution")).toHaveCount(1);
  await expect(graph.locator("[data-side=conflict] .box text")).toHaveText(["y ≥ 2"]);
  await stepUntil(page, "Learn");
  await expect(graph.locator(".uip .box text")).toHaveText("x ≥ 3");
  await expect(analysis.getByTestId("learned")).toContainText(/x < 3.*unit at level 0/);
  await stepUntil(page, "Backjump");
  await expect(page.getByTestId("tree").locator(".latest .box text")).toHaveText("x < 3");
});
