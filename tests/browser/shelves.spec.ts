import { type Page, expect } from "@playwright/test";
import { expectOptimum, expectStep, linkTo, saved, source, test, type } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("the gallery is searched and walked by keyboard", async ({ page }) => {
  await page.goto("./");
  await button(page, "Examples").press("Enter");
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("linear prog");
  await expect(page.getByRole("searchbox")).toHaveValue("linear prog");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectOptimum(page, "17/5");
  await expect(page).toHaveURL(/#example=two-phase&run=1$/);
  await expect(button(page, "Examples")).toBeFocused();

  await page.keyboard.press("Enter");
  await page.getByRole("searchbox").fill("mps");
  await page.keyboard.press("Enter");
  await expectOptimum(page, "53");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a topic narrows the gallery, and a search can find nothing", async ({ page }) => {
  await page.goto("./");
  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Tables and data/ }).click();
  await expect(page.getByRole("dialog").getByRole("heading", { level: 3 })).toHaveText([
    "Tables and data",
  ]);
  await page.getByRole("searchbox").fill("zebra");
  await expect(page.getByRole("dialog")).toContainText("Nothing here matches");
  await page.mouse.click(5, 300);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a part that cannot be fetched says so, and the first answer needs none", async ({ page }) => {
  await page.route(/assets\/(Gallery|examples|Share|Settings|Convert|Drafts|Help)-/, (route) =>
    route.abort(),
  );
  await page.goto("./");
  await expectOptimum(page, "5");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Examples").click();
  await expect(page.getByRole("alert")).toContainText("The gallery could not be loaded");
});

test("drafts are renamed, downloaded, deleted and brought back", async ({ page }) => {
  await page.goto(linkTo("#"));
  await type(page, "(check-sat)");
  await button(page, "Drafts").click();
  await button(page, "New problem").click();
  await type(page, "real second");
  await button(page, "Drafts").click();
  const rows = page.getByRole("dialog").getByRole("listitem");
  await expect(rows).toHaveText([/On the page.*real second/, /^Untitled.*check-sat/]);

  for (const [row, name] of ["Mine", "Sheet 1"].entries()) {
    await rows.nth(row).getByRole("button", { name: "Rename" }).click();
    await page.keyboard.type(`${name}\n`);
  }
  await button(page, "Rename Mine").click();
  await page.keyboard.type("Never");
  await page.keyboard.press("Escape");
  const download = page.waitForEvent("download");
  expect(await saved(page, button(page, "Download Sheet 1"))).toBe("(check-sat)");
  expect((await download).suggestedFilename()).toBe("Sheet 1.smt2");
  await button(page, "Delete Sheet 1").click();
  await expect(button(page, "Undo")).toBeFocused();
  await page.keyboard.press("Enter");
  await button(page, "Delete Mine").click();
  await page.getByRole("button", { name: /^Sheet 1/ }).click();
  await expect(source(page)).toHaveText("(check-sat)");

  await page.reload();
  await button(page, "Drafts").click();
  await expect(rows).toHaveText([/On the page · Sheet 1/]);
});

test("? opens help, except in the editor, and the stepper waits behind it", async ({ page }) => {
  await page.goto("./#example=two-cases&step=3");
  await expectStep(page, 3);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Next conflict");
  await page.keyboard.press("End");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expectStep(page, 4);
  await source(page).press("?");
  await expect(source(page)).toContainText("?");
  await button(page, "Help").click();
  await button(page, "wishes").click();
  await expect(source(page)).toContainText("soft 5");
});
