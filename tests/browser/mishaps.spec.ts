// Nothing that goes wrong around the page loses a draft.
import { type Page, expect } from "@playwright/test";
import { THIRDS } from "./problems";
import { drop, expectOptimum, expectStatus, linkTo, saved, source, test, type } from "./site";

const expectSaved = (page: Page, text: string) =>
  expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain(text);

test("a mailed link opens whole, or says that it was cut and spares the draft", async ({
  page,
}) => {
  await page.goto(linkTo(THIRDS, "&run=1"));
  await expectOptimum(page, "7/3");
  await page.getByTestId("share").click();
  const url = await page.getByTestId("share-url").inputValue();
  await type(page, "# mine");
  await expectSaved(page, "# mine");

  await page.goto(url.slice(0, -30));
  await expect(page.getByRole("alert")).toContainText("cut short");
  await expect(source(page)).toHaveText("# mine");
  await page.goto(`${url.slice(0, -30)} > ${url.slice(-30)}).`);
  await expectOptimum(page, "7/3");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("full storage keeps the last draft, and warns until there is room", async ({ page }) => {
  await page.goto(linkTo("#"));
  await type(page, "# short");
  await expectSaved(page, "# short");
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  const longer = `# ${"longer ".repeat(9)}text`;
  await type(page, longer);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expectSaved(page, "# short");

  page.once("dialog", (question) => void question.dismiss());
  await page.getByRole("button", { name: "Drafts" }).click();
  await page.getByRole("button", { name: "New problem" }).click();
  await expect(source(page)).toHaveText(longer);

  await page.evaluate(() => localStorage.removeItem(`filler${2 ** 22}`));
  await type(page, `${longer}!`);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expect(source(page)).toHaveText(`${longer}!`);
});

test("with storage blocked the page solves, warns, and asks before it closes", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
  });
  await page.goto("./");
  await expectOptimum(page, "5");
  await type(page, "# mine");
  await expect(page.getByRole("alert")).toContainText("blocks storage");
  expect(await saved(page, page.getByRole("button", { name: "Download" }))).toBe("# mine");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await expect(source(page)).toHaveText("# mine");
});

test("two tabs that edit one draft each keep their own, and are told", async ({
  page,
  context,
}) => {
  await page.goto(linkTo("#"));
  await type(page, "# common");
  await expectSaved(page, "# common");
  const other = await context.newPage();
  await other.goto("./");
  await expect(source(other)).toHaveText("# common");
  await type(other, "# second");
  await expectSaved(other, "# second");
  await type(page, "# first");
  await expect(page.getByRole("alert")).toContainText("Both versions are kept");
  await Promise.all([page.reload(), other.reload()]);
  await expect(source(page)).toHaveText("# first");
  await expect(source(other)).toHaveText("# second");
});

for (const [mishap, file, body, message] of [
  ["a worker that dies", "**/worker-*.js", "onmessage = () => { throw 1 }", "stopped unexpectedly"],
  ["a worker that does not load", "**/worker-*.js", null, "could not be loaded"],
  ["a solver that does not load", "**/*.wasm", null, "could not be loaded"],
] as const) {
  test(`${mishap} is reported, and the next try works`, async ({ page, context }) => {
    await context.route(file, (route) =>
      body ? route.fulfill({ body, contentType: "text/javascript" }) : route.abort(),
    );
    await page.goto(linkTo("#"));
    await type(page, THIRDS);
    await page.getByTestId("solve").click();
    await expectStatus(page, "error");
    await expect(page.getByTestId("answer")).toContainText(message);
    await page.getByTestId("step-through").click();
    await expect(page.locator(".stage")).toContainText(message);
    await expectSaved(page, "check-sat");

    await context.unroute(file);
    await page.getByTestId("solve").click();
    await expectOptimum(page, "7/3");
  });
}

test("a large file takes no storage until it is edited", async ({ page }) => {
  const stored = () => page.evaluate(() => JSON.stringify(localStorage).length);
  await page.goto("./");
  await drop(
    page,
    "long.fk",
    Buffer.from(`real x <= 7\nmaximize x\n${"# filling\n".repeat(110_000)}`),
  );
  await expectOptimum(page, "7");
  await page.getByRole("button", { name: "Drafts" }).click();
  await expect(page.getByRole("dialog")).toContainText("There are none yet");
  await page.keyboard.press("Escape");
  await source(page).press("Enter");
  await expect.poll(stored).toBeGreaterThan(1_000_000);
});
