import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { THIRDS } from "./problems";
import { drop, expectOptimum, expectStatus, expectStep, linkTo, source, test, type } from "./site";

test("a shared link restores text, options and step in a fresh browser", async ({
  page,
  browser,
}) => {
  await page.goto("./#example=two-cases");
  await source(page).press("ControlOrMeta+Home");
  await page.keyboard.insertText("# für die Übung ≥ 3\n");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.locator("[name=theory-propagation]").selectOption("off");
  await page.getByTestId("step-through").click();
  await page.getByRole("slider").fill("9");
  await expectStep(page, 9);
  await page.getByTestId("share").click();
  const url = await page.getByTestId("share-url").inputValue();
  expect(url).toMatch(/#v=1&z=[\w-]+$/);

  const reader = await browser.newPage();
  await reader.goto(url);
  await expectStep(reader, 9);
  await expect(source(reader)).toContainText("# für die Übung ≥ 3");
  expect(await reader.getByTestId("narration").innerText()).toBe(
    await page.getByTestId("narration").innerText(),
  );
  await reader.getByRole("button", { name: "Settings" }).click();
  await expect(reader.locator("[name=theory-propagation]")).toHaveValue("off");
  await reader.close();
});

test("a draft survives a reload, and a link does not overwrite it", async ({ page }) => {
  await page.goto("./");
  await type(page, "; my homework");
  await page.reload();
  await expect(source(page)).toHaveText("; my homework");

  await page.goto(linkTo(THIRDS, "&lang=smt2&run=1"));
  await expectOptimum(page, "7/3");
  await type(page, "; changed the link's text");
  await page.getByRole("button", { name: "Drafts" }).click();
  await page.getByRole("button", { name: "my homework" }).click();
  await expect(source(page)).toHaveText("; my homework");
});

test("a damaged link says so, and the page still works", async ({ page }) => {
  await page.goto("./#v=1&z=AAAA");
  await expect(page.getByRole("alert")).toContainText("damaged");
  await expectOptimum(page, "5");
});

test("an embedded page is compact", async ({ page }) => {
  await page.goto("./#example=brewery&run=1&embed=1");
  await expectOptimum(page, "800");
  await expect(page.getByRole("button", { name: "Examples" })).toHaveCount(0);
});

test("a dropped file is solved, and can be downloaded again", async ({ page }) => {
  const text = "p cnf 1 2\n1 0\n-1 0\n";
  await page.goto("./");
  await drop(page, "clash.cnf.gz", gzipSync(text));
  await expectStatus(page, "unsat");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("clash.cnf");
  expect(readFileSync(await download.path(), "utf8")).toBe(text);
});

test("a file that is not text is refused, and the editor keeps its own", async ({ page }) => {
  await page.goto(linkTo("; mine"));
  await drop(page, "photo.png", Buffer.from([137, 80, 78, 71, 0, 0]));
  await expect(page.getByRole("alert")).toContainText("not text");
  await expect(source(page)).toHaveText("; mine");
});
