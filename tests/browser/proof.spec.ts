import { type Page, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { expectOptimum, expectStatus, linkTo, test } from "./site";

const TWO_CASES = "real x, y >= 0\nx + y >= 4\nx >= 3 or y >= 5\nminimize 2x + y";

async function solve(page: Page, code: string) {
  await page.goto(linkTo(code));
  await page.getByTestId("solve").click();
}

const expectProof = (page: Page, state: string) =>
  expect(page.getByTestId("checks")).toHaveAttribute("data-proof", state);

const openProof = (page: Page) =>
  page.getByLabel("Details of the answer").getByRole("button", { name: "Proof" }).click();

async function downloaded(page: Page, name: string) {
  const download = page.waitForEvent("download");
  await page.getByTestId("proof").getByRole("button", { name }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("an optimum is proved, and the proof can be read and saved", async ({ page }) => {
  await solve(page, TWO_CASES);
  await expectOptimum(page, "5");
  await expectProof(page, "checked");
  await expect(page.getByTestId("checks")).toContainText("Model and proof checked");
  await openProof(page);
  await expect(page.getByTestId("proof")).toContainText("on trust: reading the text");
  const text = await downloaded(page, "Proof");
  expect(text).toMatch(/^farkas-proof 1\nclaim sat\nobjective optimal 5\n[^]*\nqed\n$/);
  expect(await page.getByTestId("proof").locator("pre").textContent()).toBe(text);
});

test("a refutation of clauses is also saved as DRAT", async ({ page }) => {
  await solve(page, "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
  await expectStatus(page, "unsat");
  await expectProof(page, "checked");
  await openProof(page);
  expect(await downloaded(page, "DRAT")).toMatch(/(^|\n)0\n$/);
});

test("a model alone needs no proof", async ({ page }) => {
  await solve(page, "real x\nx > 1");
  await expectStatus(page, "sat");
  await expectProof(page, "none");
});

test("past its memory, the answer stands and is not called checked", async ({ page }) => {
  await solve(
    page,
    `(set-option :proof-memory 0)(set-option :rewriting false)(declare-const p Bool)(declare-const q Bool)
     (assert (xor p q))(assert (= p q))(check-sat)`,
  );
  await expectStatus(page, "unsat");
  await expectProof(page, "missing");
  await expect(page.getByTestId("checks")).not.toContainText("checked");
  await openProof(page);
  await expect(page.getByRole("group", { name: "Proof" })).toContainText("proof-memory");
});

test("an answer whose proof fails its check is withdrawn", async ({ page }) => {
  // No known input does this, so the news of the proving worker is changed on its way.
  await page.addInitScript(() => {
    type News = MessageEvent<{ value?: { answer?: { proof?: object; reason?: string } } }>;
    window.Worker = class extends Worker {
      constructor(...given: ConstructorParameters<typeof Worker>) {
        super(...given);
        this.addEventListener("message", ({ data: { value } }: News) => {
          if (value?.answer?.proof) value.answer.reason = "internal error: the sum is not false";
        });
      }
    };
  });
  await solve(page, TWO_CASES);
  await expectStatus(page, "error");
  await expect(page.getByTestId("answer")).toContainText(/Answer withdrawn.*the sum is not false/);
  await expect(page.locator("[data-testid=objective], .figures")).toHaveCount(0);
});
