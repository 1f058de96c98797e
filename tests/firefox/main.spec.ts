// What a class relies on, once more in Firefox.
import { expect } from "@playwright/test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { THIRDS, spacedPoints } from "../browser/problems";
import { linkTo } from "../browser/site";
import { SOURCE, id, test } from "./firefox";

test("the first visit is solved, and so is typed text by Ctrl+Enter", async ({ visit }) => {
  const tab = await visit();
  await tab.expectOptimum("5");
  await tab.page.waitForSelector(`${id("bound-chart")} canvas`, { visible: true });
  await tab.type(THIRDS);
  await tab.pressWith("Control", "Enter");
  await tab.expectOptimum("7/3");
  await tab.expect(id("checks"), "data-proof").toBe("checked");
});

test("a mistake is underlined and named, also after non-ASCII text", async ({ visit }) => {
  const tab = await visit(
    linkTo("; naïve ≤ 🙂\n(declare-const x Real)\n(assert (< x oops))\n(check-sat)"),
  );
  await tab.expect(".cm-lintRange-error").toBe("oops");
  await tab.click(id("solve"));
  await tab.expectStatus("error");
  await tab.click("button::-p-text(Line 3, column 14)");
  await tab.page.keyboard.type("1");
  await tab.expect(SOURCE).toContain("(< x 1)");
  await tab.click(id("solve"));
  await tab.expectStatus("sat");
});

test("Stop keeps the best model, and the next run works", async ({ visit }) => {
  const tab = await visit(linkTo(spacedPoints(24), "&run=1"));
  await tab.expect(id("objective"), "data-value").toBe("23");
  await tab.expectStatus("running");
  await tab.click(id("stop"));
  await tab.expectOptimum("23");
  await tab.expect(id("answer")).toContain("may not be the optimum");
  await tab.type(THIRDS);
  await tab.click(id("solve"));
  await tab.expectOptimum("7/3");
});

test("stepping back shows what stepping forwards showed", async ({ visit }) => {
  const tab = await visit();
  await tab.expectOptimum("5");
  await tab.click(id("step-through"));
  const picture = () =>
    Promise.all(["narration", "trail", "tableau"].map((name) => tab.read(id(name))));
  const pictures = [];
  for (let step = 0; step < 10; step++) {
    await tab.expectStep(step);
    pictures.push(await picture());
    await tab.click(id("step-next"));
  }
  expect(new Set(pictures.map(([narration]) => narration)).size).toBeGreaterThan(6);
  await tab.expectStep(10);
  for (let step = 9; step >= 0; step--) {
    await (step % 2 ? tab.click(id("step-back")) : tab.page.keyboard.press("ArrowLeft"));
    await tab.expectStep(step);
    expect(await picture()).toEqual(pictures[step]);
  }
});

test("a shared link restores text and step, and a cut one says so", async ({ visit }) => {
  const tab = await visit(linkTo(`; für die Übung\n${THIRDS}`, "&step=2"));
  await tab.expectStep(2);
  const narration = await tab.read(id("narration"));
  await tab.click(id("share"));
  const field = await tab.page.waitForSelector(`input${id("share-url")}`);
  const url = String(await field?.evaluate(({ value }) => value));
  expect(url).toMatch(/#v=1&z=[\w-]+$/);

  const reader = await visit(url);
  await reader.expectStep(2);
  await reader.expect(SOURCE).toContain("für die Übung");
  await reader.expect(id("narration")).toBe(narration);
  await (await visit(url.slice(0, -30))).expect("[role=alert]").toContain("cut short");
});

test("a draft survives a reload, and a link does not overwrite it", async ({ visit }) => {
  const tab = await visit();
  await tab.type("; my homework");
  await tab.page.reload();
  await tab.expect(SOURCE).toBe("; my homework");
  await (await visit(linkTo(THIRDS, "&run=1"))).expectOptimum("7/3");
  await (await visit()).expect(SOURCE).toBe("; my homework");
});

test("a gzipped file is opened and solved", async ({ visit, host }) => {
  const file = join(host.folder, "clash.cnf.gz");
  writeFileSync(file, gzipSync("p cnf 1 2\n1 0\n-1 0\n"));
  const tab = await visit();
  await tab.expectOptimum("5");
  await (await tab.page.$("input[type=file]"))?.uploadFile(file);
  await tab.expectStatus("unsat");
});

test("an update leaves an open tab its version, and both work offline", async ({ visit, host }) => {
  const old = await visit();
  await old.expect("html", "data-stored").not.toBe("");
  await host.deployNext("farkas");
  await old.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await old.expect(".update-offer").toContain("Reload to update");

  host.isReachable = false;
  await old.page.evaluate(() => (location.hash = "example=brewery&run=1"));
  await old.expectOptimum("800");
  await old.click(id("step-through"));
  await old.expectStep(0);
  await (await visit("#example=brewery&run=1")).expectOptimum("1600");
});
