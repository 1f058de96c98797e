import { expect } from "@playwright/test";
import { THIRDS, spacedPoints } from "./problems";
import { expectOptimum, expectStatus, linkTo, source, test, type } from "./site";

test("the first visit shows an example, solved", async ({ page }) => {
  await page.goto("./");
  await expectOptimum(page, "5");
  const answer = page.getByTestId("answer");
  await expect(answer).toContainText("Minimum 5");
  await expect(answer.getByRole("row")).toHaveText(["x0", "y5"]);
  await expect(page.getByTestId("bound-chart").locator("canvas")).toBeVisible();
  await answer.getByRole("button", { name: "Output" }).click();
  await expect(answer.locator("pre")).toContainText("minimum of 2x + y: 5");
  await answer.getByRole("button", { name: "Statistics" }).click();
  await expect(answer).toContainText("pivots");
});

test("typed text is solved exactly by Ctrl+Enter", async ({ page }) => {
  await page.goto("./");
  await type(page, THIRDS);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expectOptimum(page, "7/3");
  await expect(source(page).locator(".cm-line")).toHaveCount(4);
});

test("a mistake is underlined as it is typed, also after non-ASCII text", async ({ page }) => {
  await page.goto("./");
  await type(page, "; naïve ≤ 🙂\n(declare-const x Real)\n(assert (< x oops))\n(check-sat)");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("oops");
  await page.getByTestId("solve").click();
  await expectStatus(page, "error");
  await page.getByRole("button", { name: "Line 3, column 14" }).click();
  await page.keyboard.insertText("1");
  await expect(page.locator(".cm-lintRange-error")).toHaveCount(0);
  await page.getByTestId("solve").click();
  await expectStatus(page, "sat");
});

test("Stop keeps the best model, and the next run works", async ({ page }) => {
  await page.goto(linkTo(spacedPoints(24), "&run=1"));
  await expect(page.getByTestId("objective")).toHaveAttribute("data-value", "23");
  await expect(page.getByTestId("bound-chart").locator("canvas")).toBeVisible();
  await type(page, "(assert missing)");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("missing");
  await expectStatus(page, "running");

  await page.getByTestId("stop").click();
  await expectOptimum(page, "23");
  await expect(page.getByTestId("answer")).toContainText("may not be the optimum");
  await expect(page.getByTestId("answer").getByRole("row")).toHaveCount(25);

  await type(page, THIRDS);
  await page.getByTestId("solve").click();
  await expectOptimum(page, "7/3");
});

test("each check of a script has its own answer", async ({ page }) => {
  await page.goto(
    linkTo("(declare-const p Bool)(assert p)(check-sat)(assert (not p))(check-sat)", "&run=1"),
  );
  await expectStatus(page, "unsat");
  await page.getByRole("button", { name: "Previous check" }).click();
  await expectStatus(page, "sat");
});

test("names stay text", async ({ page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await page.goto(
    linkTo(`(declare-const |${name}| Real)(assert (>= |${name}| 1))(check-sat)`, "&run=1"),
  );
  await expect(page.getByTestId("answer").getByRole("rowheader")).toContainText(name);
});

test("running out of memory shows a message and loses nothing", async ({
  playwright,
  launchOptions,
  site,
}) => {
  const browser = await playwright.chromium.launch({
    ...launchOptions,
    args: ["--js-flags=--wasm-max-mem-pages=128"],
  });
  const page = await browser.newPage();
  await page.goto(site);
  await expectOptimum(page, "5");
  // Small enough to open within the limit, and too large to solve.
  const buffer = Buffer.from(spacedPoints(140));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "large.smt2", mimeType: "text/plain", buffer });
  await expectStatus(page, "error");
  await expect(page.getByTestId("answer")).toContainText("ran out of memory");
  await expect(source(page)).toContainText("(declare-const span Real)");

  await type(page, THIRDS);
  await page.getByTestId("solve").click();
  await expectOptimum(page, "7/3");
  await browser.close();
});
