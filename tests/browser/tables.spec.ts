import { drop, expectOptimum, expectStatus, expectStep, linkTo, test } from "./site";
import { expect } from "@playwright/test";

const MODEL =
  'table menu from "menu.csv"\nreal cost\nany(m.price = cost for m in menu)\nminimize cost';
/** As a German spreadsheet saves it. */
const MENU = Buffer.from("Dish;Price\r\n<b>Caf\xe9</b>;2,5\r\nTea;3\r\n", "latin1");

test("a dropped file is attached, kept in the draft, and can be removed", async ({ page }) => {
  await page.goto(linkTo(MODEL));
  await expect(page.getByText("there is no file").first()).toBeVisible();
  await drop(page, "menu.csv", MENU);
  await expect(page.getByText("there is no file")).toHaveCount(0);
  await page.getByTestId("solve").click();
  await expectOptimum(page, "5/2");
  await expect(page.getByTestId("witnesses")).toContainText("<b>Café</b>");

  await expect(page).not.toHaveURL(/code=/);
  await page.reload();
  await page.getByTestId("step-through").click();
  await expectStep(page, 0);
  await page.getByRole("button", { name: "Remove menu.csv" }).click();
  await expect(page.getByText("there is no file").first()).toBeVisible();
});

test("the button replaces an example's file, and every view reads it", async ({ page }) => {
  await page.goto("./#example=portfolio&run=1");
  await expectOptimum(page, "2583/20");
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Attach CSV…" }).click();
  const buffer = Buffer.from("name,cap,sector,gain\nA,large,x,100\nB,large,y,100\nC,small,z,200\n");
  await (await chooser).setFiles({ name: "Stocks.csv", mimeType: "text/csv", buffer });
  await expect(page.getByTestId("attachment")).toContainText(["Stocks.csv"]);
  await page.getByTestId("solve").click();
  await expectOptimum(page, "125");
  await page.getByRole("button", { name: "Another solution" }).click();
  await expect(page.getByText("This is another optimal solution.")).toBeVisible();
  await page.getByRole("button", { name: /^Convert/ }).click();
  await expect(page.getByRole("dialog")).toContainText("(check-sat)");
});

test("another solution brings its own rows", async ({ page }) => {
  await page.goto(
    linkTo(
      'table t(n, w) = [(1, "one"), (2, "two")]\nint x\nany(r.n = x for r in t)\nminimize x',
      "&run=1",
    ),
  );
  await expectStatus(page, "sat");
  await expect(page.getByTestId("witnesses")).toContainText("one");
  await page.getByRole("button", { name: "Another solution" }).click();
  await expect(page.getByTestId("witnesses")).toContainText("two");
});

test("the candidate rows thin out step by step", async ({ page }) => {
  const rows = page.getByTestId("rows").getByRole("listitem");
  await page.goto("./#example=diagonal&step=1");
  await expect(rows).toHaveAttribute("data-candidates", "12");
  await expect(rows.locator("s")).toHaveCount(0);
  await page.goto("./#example=diagonal&step=3");
  await expect(rows).toHaveAttribute("data-candidates", "5");
  await expect(rows.locator(".blamed")).toHaveText(["1", "14", "16", "18", "20", "22", "24"]);
});
