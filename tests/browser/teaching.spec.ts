import { type Page, expect } from "@playwright/test";
import { readLink } from "../../web/src/links/link";
import { expectOptimum, source, test, type } from "./site";

const NOTE = "For Monday:\n<img src=x> **stays** text";
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function expectMark(page: Page, reply: string, verdict: string) {
  await page.getByTestId("reply").fill(reply);
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("reply-mark")).toHaveAttribute("data-verdict", verdict);
}

test("a teacher's question is checked, and outlives edits, re-sharing and embedding", async ({
  page,
  browser,
}) => {
  await page.goto("./#example=brewery&run=1");
  await expectOptimum(page, "800");
  await page.getByTestId("share").click();
  await page.getByText("Add a note or a question").click();
  await page.getByLabel("Note", { exact: true }).fill(NOTE);
  await page.getByLabel("Question", { exact: true }).fill("How much beer?");
  await page.getByLabel("Check the reply").selectOption("value");
  await page.getByLabel("Variable", { exact: true }).fill("bear");
  await expect(page.getByTestId("trial")).toContainText("no variable “bear”");
  await page.getByLabel("Variable", { exact: true }).fill("beer");
  await expect(page.getByTestId("trial")).toContainText("A right reply is 28");
  await page.reload();
  await page.getByTestId("share").click();
  await expect(page.getByRole("textbox", { name: "Note" })).toHaveValue(NOTE);
  await expect(page.getByTestId("trial")).toContainText("A right reply is 28");
  const url = () => page.getByTestId("share-url").inputValue();
  const stored = async () => JSON.stringify(await readLink(new URL(await url()).hash));
  await expect.poll(stored).toContain('"variable":"beer"');
  expect(await stored()).not.toContain("28");

  const reader = await browser.newPage();
  await reader.goto(await url());
  expect(await reader.getByTestId("task").locator("p").first().innerText()).toBe(NOTE);
  await expect(reader.getByTestId("answer")).toContainText("Press Solve");
  await expectMark(reader, "27", "wrong");
  await type(reader, "real beer = 27");
  await expect(reader).not.toHaveURL(/#/);
  await reader.reload();
  await expect(source(reader)).toHaveText("real beer = 27");
  await expectMark(reader, "27", "wrong");
  await reader.getByTestId("share").click();
  const again = await reader.getByTestId("share-url").inputValue();
  await expect(reader.getByTestId("trial")).toHaveCount(0);
  await reader.close();

  await page.goto(`${again}&embed=1`);
  await expect(source(page)).toHaveText("real beer = 27");
  await expect(page.getByTestId("task")).toContainText("How much beer?");
  await expectMark(page, "56/2", "right");
  await page.goto("./#example=brewery");
  await expect(page.getByTestId("task")).toHaveCount(0);
});

test("practice in CDCL asks, marks and sums up", async ({ page }) => {
  await page.goto("./#practice=cdcl&seed=1");
  const score = page.getByTestId("score");
  await expect(score).toHaveText("0 of 2 questions done.");
  await button(page, "Go to the next question").click();
  await button(page, "Check").click();
  await expect(page.getByTestId("mark")).toContainText("Not yet");
  await button(page, "Show me").click();
  await button(page, "Level 1").click();
  await expect(score).toHaveText("Finished. 1 of 2 right at the first try, 1 missed at first.");

  await button(page, "This one again").click();
  await expect(score).toHaveText("0 of 2 questions done.");
  const before = await source(page).innerText();
  await button(page, "Another one").click();
  await expect(page).not.toHaveURL(/seed=1$/);
  await expect(source(page)).not.toHaveText(before, { useInnerText: true });
  const other = await source(page).innerText();
  await page.reload();
  await expect(source(page)).toHaveText(other, { useInnerText: true });
});

test("practice in the simplex marks each pivot", async ({ page }) => {
  await page.goto("./#lesson=");
  await page.getByRole("link", { name: "Pivot to the optimum" }).click();
  await expect(page).toHaveURL(/#practice=simplex&seed=\d+$/);
  await expect(page.getByRole("navigation", { name: "Lessons" })).toHaveCount(0);
  await page.goto("./#practice=simplex&seed=2");
  await expect(page.getByTestId("practice")).toContainText(/no\. 2\D/);
  const score = page.getByTestId("score");
  await button(page, "pivot s_c1 with x").click();
  await expect(score).toContainText("Not that one");
  await button(page, "Undo").click();
  await button(page, "What would the solver do?").dblclick();
  await button(page, "pivot s_c2 with x").click();
  await expect(score).toContainText("Right.");
  await button(page, "Go to my next choice").click();
  await button(page, "pivot s_c1 with y").click();
  await expect(score).toContainText("Finished. You made 2 pivots, with 1 slip and 1 hint on");
  await type(page, "real x");
  await expect(score).toContainText("left the exercise");
});
