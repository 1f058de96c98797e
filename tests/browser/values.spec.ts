// Long lists and long numbers, as real programs have them.
import { type Page, expect } from "@playwright/test";
import { expectOptimum, linkTo, saved, test } from "./site";

/** Each of the first 40 is a third of the one before, and the other 260 are 0. */
const THIRDS = `real x[1..300] >= 0
first: x[1] <= 1
for i in 2..40:
  3 x[i] <= x[i-1]
maximize x[40] - sum(x[i] for i in 41..300)`;
const TINY = `1/${3n ** 39n}`;

const csv = (page: Page, stem: string) =>
  saved(page, page.getByRole("button", { name: `Save the ${stem} as CSV` }));

test("a very long fraction shows as a decimal, and in full on request", async ({ page }) => {
  const value = `${3n ** 40n + 1n}/${3n ** 41n}`;
  await page.goto(linkTo(`real x\nx <= ${value}\nmaximize x`, "&run=1"));
  await expectOptimum(page, value);
  const objective = page.getByTestId("objective");
  await expect(objective).toHaveText("≈ 0.3333333333 in full");
  await objective.getByRole("button", { name: "in full" }).click();
  await expect(objective).toContainText(value);
});

test("a variable is found among hundreds, and the file has them all", async ({ page }) => {
  await page.goto(linkTo(THIRDS, "&run=1"));
  await expectOptimum(page, TINY);
  const answer = page.getByTestId("answer");
  await answer.getByLabel("Find a name").fill("X[299");
  await expect(answer.getByRole("row")).toHaveText(["x[299]0"]);
  await answer.getByLabel("Find a name").clear();
  await answer.getByLabel("Hide zeros").check();
  await expect(answer.getByRole("status")).toHaveText("40 of 300 values");
  const lines = (await csv(page, "solution")).trimEnd().split("\r\n");
  expect(lines).toHaveLength(301);
  expect(lines[2]).toBe(`variable,x[2],${1 / 3},'1/3`);
});

test("prices and ranges are searched and saved", async ({ page }) => {
  await page.goto(linkTo(THIRDS, "&run=1"));
  await page.getByRole("button", { name: "Evidence" }).click();
  expect(await csv(page, "evidence")).toMatch(new RegExp(`\n"shadow price",first,.*,'${TINY}\r`));
  await page.getByRole("button", { name: "Sensitivity and the dual" }).click();
  await page.getByTestId("sensitivity").getByLabel("Find a name").fill("x[300]");
  await page.getByRole("slider", { name: "Cost of x[300]" }).press("End");
  await expect(page.getByTestId("what-if")).toHaveAttribute("data-value", "unbounded");
  await page.getByRole("button", { name: "Reset" }).click();
  expect(await csv(page, "ranges")).toContain("\nvariable,x[300],0,-1,-1,,0,0,-1,-1,,0\r");
});
