import { AxeBuilder } from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { THIRDS } from "./problems";
import { expectOptimum, expectStatus, linkTo, source, test, type } from "./site";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const format = (page: Page) => page.getByLabel("Format of the text");
const lines = (page: Page) => source(page).locator(".cm-line");
const selection = (page: Page) => page.evaluate(() => getSelection()?.toString());

/** Repeats, since the editor's help arrives a moment after the editor. */
const eventually = (attempt: () => Promise<void>) => expect(attempt).toPass({ timeout: 30_000 });
const SOON = { timeout: 2000 };

async function expectHover(page: Page, line: number, word: string, about: string | RegExp) {
  await eventually(async () => {
    await page.mouse.move(700, 700);
    const { x, y } = await lines(page)
      .nth(line - 1)
      .evaluate((element, wanted) => {
        const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        while (texts.nextNode() && !texts.currentNode.textContent?.includes(wanted));
        const start = texts.currentNode.textContent?.indexOf(wanted) ?? 0;
        const range = new Range();
        range.setStart(texts.currentNode, start);
        range.setEnd(texts.currentNode, start + wanted.length);
        const { left, top, width, height } = range.getBoundingClientRect();
        return { x: left + width / 2, y: top + height / 2 };
      }, word);
    await page.mouse.move(x, y);
    await expect(page.locator(".cm-about")).toHaveText(about, SOON);
  });
}

test("the format is told from the text, and a chosen one travels in drafts and links", async ({
  page,
  browser,
}) => {
  await page.goto("./");
  const shown = format(page).locator("option:checked");
  await expect(lines(page).nth(1).locator("span")).toHaveText(["real", "0"]);
  await expect(shown).toHaveText("Farkas (auto)");
  await type(page, "p cnf 1 1\n1 0");
  await expect(shown).toHaveText("DIMACS (auto)");
  await type(page, THIRDS);
  await expect(shown).toHaveText("SMT-LIB (auto)");

  await format(page).selectOption("fk");
  await expect(page.getByRole("list", { name: "Mistakes" })).toBeVisible();
  await page.reload();
  await expect(format(page)).toHaveValue("fk");
  await page.getByTestId("share").click();
  const reader = await browser.newPage();
  await reader.goto(await page.getByTestId("share-url").inputValue());
  await expect(format(reader)).toHaveValue("fk");
  await format(reader).selectOption("");
  await reader.getByTestId("solve").click();
  await expectOptimum(reader, "7/3");
  await reader.close();
});

for (const { name, text, comment, keyword } of [
  {
    name: "fk",
    text: "real größe, weight\n3 weight >= 7\nminimize weight\n",
    comment: "# ",
    keyword: "maximize",
  },
  {
    name: "smt2",
    text: "(declare-const weight Real)\n(assert (>= (* 3 weight) 7))\n(minimize weight) (check-sat)\n",
    comment: "; ",
    keyword: "declare-fun",
  },
]) {
  test(`${name}: names and keywords are completed, but not by Enter or in a comment`, async ({
    page,
  }) => {
    await page.goto(linkTo(text));
    async function offer(start: string, word: string) {
      await eventually(async () => {
        await type(page, text);
        await page.keyboard.type(start);
        await expect(page.locator(".cm-completionLabel").first()).toHaveText(word, SOON);
      });
    }
    for (const word of ["weight", keyword]) {
      await offer(word.slice(0, -2), word);
      await page.keyboard.press("Tab");
      await expect(lines(page).last()).toHaveText(word);
    }
    await offer("wei", "weight");
    await page.keyboard.press("Enter");
    await expect(lines(page).nth(3)).toHaveText("wei");
    await page.keyboard.type(`${comment}wei`, { delay: 150 });
    await page.keyboard.press("Tab");
    await expect(lines(page).last()).toHaveText(`${comment}wei`);
  });

  test(`${name}: hover gives the sort, and the value while the text is the one solved`, async ({
    page,
  }) => {
    await page.goto(linkTo(text));
    await expectHover(page, 2, "weight", /^weight: real$/i);
    await page.getByTestId("solve").click();
    await expectHover(page, 2, "weight", /^weight: real\sweight = 7\/3$/i);
    await type(page, text.replace("7", "8"));
    await expectHover(page, 2, "weight", /^weight: real$/i);
  });

  test(`${name}: lines are commented out, and text is found and replaced`, async ({ page }) => {
    await page.goto(linkTo(text, "&run=1"));
    await expectOptimum(page, "7/3");
    const first = text.slice(0, text.indexOf("\n"));
    await eventually(async () => {
      await source(page).press("ControlOrMeta+f");
      await expect(page.getByPlaceholder("Find")).toBeFocused(SOON);
    });
    await page.keyboard.type("7");
    await expect(page.locator(".cm-searchMatch")).toHaveText("7");
    await page.getByPlaceholder("Replace").pressSequentially("9");
    await button(page, "replace all").click();
    await page.getByTestId("solve").click();
    await expectOptimum(page, "3");
    await lines(page).first().click();
    await page.keyboard.press("ControlOrMeta+/");
    await expect(lines(page).first()).toHaveText(comment + first);
    await page.keyboard.press("ControlOrMeta+/");
    await expect(lines(page).first()).toHaveText(first);
  });
}

test("several mistakes show at once, each with its cure", async ({ page }) => {
  await page.goto(linkTo("real ale, beer\nale + bear <= 4\nale + z >= 1"));
  const mistakes = page.getByRole("list", { name: "Mistakes" }).getByRole("listitem");
  const expected = [/Line 2, column 7.*beer/, /Line 3, column 7.*real z/];
  await expect(page.locator(".cm-lintRange-error")).toHaveText(["bear", "z"]);
  await expect(mistakes).toHaveText(expected);
  await page.getByTestId("solve").click();
  await expectStatus(page, "error");
  await expect(mistakes).toHaveText(expected);
  await button(page, "Line 3, column 7").click();
  expect(await selection(page)).toBe("z");
});

test("an unsat answer marks and lists the constraints that clash, and no others", async ({
  page,
}) => {
  await page.goto("./#example=clashing-plans&run=1");
  const members = page.getByTestId("clash").getByRole("listitem");
  await expect(members).toHaveText([
    /5 late_start/,
    /6 one_at_a_time/,
    /7 finish_first/,
    /8 early_train/,
  ]);
  await expect(lines(page).filter({ has: page.locator(".cm-lit") })).toHaveText([
    /^late/,
    /^one/,
    /^finish/,
    /^early/,
  ]);
  await members.last().click();
  expect(await selection(page)).toContain("train <= 14.5");
  await page.keyboard.press("Delete");
  await expect(page.locator(".cm-lit")).toHaveCount(0);
});

test("a clash names the instances of a loop", async ({ page }) => {
  await page.goto(
    linkTo("# größer ≥\nreal x[1..9]\nfor i in 1..8: x[i] < x[i+1]\nx[5] < x[3]", "&run=1"),
  );
  await expect(page.getByTestId("clash").getByRole("listitem")).toHaveText([
    /Line 3.*for i = 3/,
    /Line 3.*for i = 4/,
    "Line 4 x[5] < x[3]",
  ]);
});

test("indexed variables are a table or a matrix, drawn in part when large", async ({ page }) => {
  const model = [
    "real a[1..2], b[1..2], m[1..40, 1..25]",
    "for i in 1..2: a[i] = i and b[i] = i/3",
    "for i in 1..40, j in 1..25: m[i, j] = 100i + j",
  ];
  await page.goto(linkTo(model.join("\n"), "&run=1"));
  await expect(page.getByRole("table", { name: "a, b" }).getByRole("cell")).toHaveText([
    "1",
    "1/3",
    "2",
    "2/3",
  ]);
  const cells = page.getByRole("table", { name: "m", exact: true }).locator("td");
  await expect(cells).toHaveCount(30 * 20);
  await expect(cells.nth(22)).toHaveText("203");
  await page.getByRole("button", { name: "Show more rows" }).click();
  await page.getByRole("button", { name: "Show more columns" }).click();
  await expect(cells.last()).toHaveText("4025");
});

test("Another solution goes through every model, and says when there is none left", async ({
  page,
}) => {
  await page.goto(linkTo("bool p, q\np or q", "&run=1"));
  const answer = page.getByTestId("answer");
  await expectStatus(page, "sat");
  const models = [await answer.getByRole("table").innerText()];
  for (const count of [2, 3]) {
    await button(page, "Another solution").click();
    await expect(answer).toContainText(`Solution ${count} of ${count}`);
    models.push(await answer.getByRole("table").innerText());
  }
  expect(new Set(models).size).toBe(3);
  await button(page, "Another solution").click();
  await expect(button(page, "Another solution")).toBeDisabled();
  await button(page, "Next solution").click();
  await expect(answer).toContainText("Solution 1 of 3");
  expect(await answer.getByRole("table").innerText()).toBe(models[0]);
  await page.getByTestId("solve").click();
  await expect(button(page, "Another solution")).toBeEnabled();
  await expect(answer).not.toContainText("Solution 1");
});

test("a worse solution is not called a minimum", async ({ page }) => {
  await page.goto(linkTo("real x\nx = 1 or x = 4\nminimize x", "&run=1"));
  await button(page, "Another solution").click();
  await expectOptimum(page, "4");
  await expect(page.getByTestId("answer")).not.toContainText("Minimum");
});

test("a conversion can be copied, downloaded and opened, and keeps the answer", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#example=brewery");
  await button(page, "Convert…").click();
  const dialog = page.getByRole("dialog");
  const text = await dialog.locator("pre").textContent();
  expect(text).toContain("(maximize");
  await button(page, "Copy").click();
  await expect(button(page, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    dialog.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("brewery.smt2");
  expect(readFileSync(await download.path(), "utf8")).toBe(text);
  await button(page, "Open as a new draft").click();
  await expectOptimum(page, "800");
  await page.reload();
  await expect(source(page)).toContainText("(maximize");
});

test("a text with a mistake is not converted", async ({ page }) => {
  await page.goto(linkTo("real x\nx + z <= 1"));
  await button(page, "Convert…").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Line 2, column 5");
});

test("a model of 100,000 constraints is edited and checked to its last line", async ({ page }) => {
  test.slow();
  const constraints = Array.from({ length: 100_000 }, (_, index) => `x + y <= ${index}`);
  await page.goto(linkTo("# empty"));
  await expect(source(page)).toBeVisible();
  await source(page).evaluate(
    (editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    ["real x, y", ...constraints, ""].join("\n"),
  );
  await source(page).pressSequentially("x < oops ");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("oops", { timeout: 120_000 });
  await expect(button(page, "Line 100002, column 5")).toBeVisible();
  expect(await lines(page).count()).toBeLessThan(500);
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test(`clashes, matrices and conversions fit ${width} px and pass axe in ${colorScheme}`, async ({
    page,
  }) => {
    async function inspect() {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(
        ({ impact }) => impact === "serious" || impact === "critical",
      );
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 860 });
    await page.goto("./#example=clashing-plans&run=1");
    await expect(page.getByTestId("clash")).toBeVisible();
    await inspect();
    await page.goto("./#example=assignment&run=1");
    await expectOptimum(page, "12");
    await inspect();
    if (width === 390) await button(page, "Tools").click();
    await button(page, "Convert…").click();
    await expect(button(page, "Copy")).toBeVisible();
    await inspect();
  });
}
