// Whatever a name holds, it stays text on the page and in every export.
import { type Locator, type Page, expect } from "@playwright/test";
import { drop, expectOptimum, expectStep, linkTo, saved, test } from "./site";

const MARKUP = "<img src=x onerror=alert(1)>";
const [x, y, f] = [`|${MARKUP}|`, "|\\input{a}$%&#_^~\u0001|", "|</text><img>}|"];

const numbers = (sort: string, more = "") => `(declare-const ${x} Int) (declare-const ${y} ${sort})
  (assert (! (<= (+ (* 3 ${x}) (* 2 ${y})) 9) :named |<img>%|)) (assert (<= (* 4 ${y}) (* 3 ${x})))
  (assert (>= ${x} 0)) (assert (>= ${y} 0)) ${more} (maximize (+ ${x} ${y}))`;
const LINEAR = numbers("Real").replace("Int", "Real");
const EQUALITIES = `(declare-sort |<img>| 0) (declare-const ${x} |<img>|) (declare-const ${y} |<img>|)
  (declare-fun ${f} (|<img>|) |<img>|) (assert (= ${x} ${y})) (assert (distinct (${f} ${x}) (${f} ${y})))`;
const ARRAYS = `(declare-const ${x} Int) (declare-const ${y} Int) (declare-const ${f} (Array Int Int))
  (assert (<= ${x} ${y} ${x})) (assert (distinct 1 (select (store ${f} ${x} 1) ${y})))`;
const differences = (sum: string) => `(declare-const ${x} Real) (declare-const ${y} Real)
  (assert (or (< ${sum} 0) (< ${x} 0))) (assert (> ${sum} 1)) (assert (or (> ${x} 1) (< ${sum} 1)))`;

/** The settings, the problem, and a panel that must have shown a name. */
const RUNS = [
  ["engine cdcl", differences(`(+ ${x} ${y})`), "Tableau"],
  ["arithmetic difference", differences(`(- ${x} ${y})`), "Trail"],
  ["engine cdcl", ARRAYS, "Array lemmas"],
  ["engine eager", EQUALITIES, "Trail"],
  ["engine simplex", LINEAR, "Simplex"],
  ["engine fourier-motzkin", LINEAR, "Elimination"],
  ["engine branch-and-cut) (set-option :cutting fractional", numbers("Int"), "The cut"],
  ["engine benders", numbers("Real", `(assert (<= ${x} 3))`), "Master"],
  ["engine intsat", numbers("Int", `(assert (<= ${x} 3))`), "Domains"],
] as const;
const MOST_STEPS = 25;

async function expectHarmless(page: Page, kind: string, file: string) {
  if (kind.startsWith("SVG")) {
    const strays = await page.evaluate((svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...parsed.querySelectorAll("parsererror, img")].map(({ outerHTML }) => outerHTML);
    }, file);
    return expect(strays).toEqual([]);
  }
  const unescaped = file.replace(/\\[^a-zA-Z]/g, "");
  if (kind === "Markdown") return expect(unescaped).not.toMatch(/[<>$]/);
  expect(unescaped).not.toMatch(/\\input|[%#~]|[^\P{Cc}\n]/u);
  expect(unescaped.split("{").length).toBe(unescaped.split("}").length);
}

async function checkExports(page: Page, menu: Locator) {
  await menu.click();
  const rows = page.locator(".export-row");
  await expect(rows.first()).toBeVisible();
  for (const row of await rows.all()) {
    const file = await saved(page, row.getByRole("button", { name: "Download" }));
    await expectHarmless(page, (await row.getAttribute("aria-label")) ?? "", file);
  }
  await menu.click();
}

for (const [setting, text, panel] of RUNS) {
  test(`names stay text with ${setting.split(")")[0]}, in ${panel}`, async ({ page }) => {
    // Panels out of sight are drawn late.
    await page.setViewportSize({ width: 1440, height: 2000 });
    await page.goto(linkTo(`(set-option :${setting}) ${text} (check-sat)`, "&run=1&step=0"));
    const seen = new Set<string>();
    for (let step = 0; step < MOST_STEPS; step++) {
      await expectStep(page, step);
      const { images, titles, isLast } = await page.evaluate(() => ({
        images: document.querySelectorAll("main img").length,
        titles: [...document.querySelectorAll(".panels .card")]
          .filter(({ textContent }) => /<img|\\input/.test(textContent ?? ""))
          .map(({ ariaLabel }) => ariaLabel ?? ""),
        isLast: document.querySelector("[data-testid=step-next]")?.ariaDisabled === "true",
      }));
      expect(images).toBe(0);
      for (const title of titles.filter((title) => !seen.has(title))) {
        seen.add(title);
        const menu = page.locator(`.card[aria-label=${JSON.stringify(title)}] [title=Export]`);
        if (await menu.isVisible()) await checkExports(page, menu);
      }
      if (isLast) break;
      await page.keyboard.press("ArrowRight");
    }
    expect([...seen].join()).toContain(panel);
    await checkExports(page, page.getByRole("button", { name: "Export the derivation" }));
  });
}

test("names stay text in a model, a sensitivity report and a chart's files", async ({ page }) => {
  await page.goto(linkTo(`${LINEAR.replace(/\)$/, " :id @<img>)")} (check-sat)`, "&run=1"));
  await expectOptimum(page, "7/2");
  await expect(page.getByTestId("answer")).toContainText(MARKUP);
  const file = (kind: string) =>
    saved(page, page.getByRole("button", { name: `Save the bounds as ${kind}` }));
  expect(await file("CSV")).toMatch(/^'@<img>,/m);
  await expectHarmless(page, "SVG", await file("SVG"));
  await page.getByRole("button", { name: "Sensitivity and the dual" }).click();
  await expect(page.locator(".stage")).toContainText(MARKUP);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("a file's name and its cells stay text in witnesses, drawings and steps", async ({ page }) => {
  const model = `table t from "<img>.csv"\nint n\nany(r.n = n for r in t)\nminimize n
for r in t:\n  draw box(r.n, 0, 90, 9) label r.word`;
  await page.goto(linkTo(model));
  await drop(page, "<img>.csv", Buffer.from(`n,word\n1,${MARKUP}\n2,=1+1\n`));
  await expect(page.getByTestId("attachment")).toContainText("<img>.csv");
  await page.getByTestId("solve").click();
  await expect(page.getByTestId("witnesses")).toContainText(MARKUP);
  const drawing = await saved(page, page.getByRole("button", { name: "Download SVG" }));
  expect(drawing).toContain("&lt;img");
  await expectHarmless(page, "SVG", drawing);
  await page.getByTestId("step-through").click();
  await page.getByTestId("step-next").click();
  await expectStep(page, 1);
  await expect(page.getByTestId("rows")).toContainText(MARKUP);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("the policy stops markup that got in all the same", async ({ browser, site }) => {
  // The usual page would fail the test for this violation.
  const page = await browser.newPage();
  await page.goto(site);
  const directive = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.violatedDirective));
        addEventListener("ran", () => resolve("none"));
        document.body.innerHTML = `<img src=x onerror="window.dispatchEvent(new Event('ran'))">`;
      }),
  );
  expect(directive).toBe("script-src-attr");
  await page.close();
});
