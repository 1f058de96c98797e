// The compact build gives the first answer, and the whole one takes over where it must.
import { generate } from "../../web/src/generators";
import { expect } from "@playwright/test";
import { expectOptimum, expectStatus, linkTo, test } from "./site";

const WHOLE = "**/farkas_wasm_bg-*.wasm";

test("the first answer does not wait for the whole build", async ({ page }) => {
  await page.route(WHOLE, () => undefined);
  await page.goto("./#example=two-cases&run=1");
  await expectOptimum(page, "5");
});

test("an engine that the compact build lacks answers all the same", async ({ page }) => {
  const script = `(declare-const x Real)(assert (< x 1))(check-sat)
    (set-option :engine fourier-motzkin)(assert (> x 2))(check-sat)`;
  await page.goto(linkTo(script, "&run=1"));
  await expectStatus(page, "unsat");
  // The first check was answered twice, and is shown once.
  await expect(page.getByTestId("answer")).toContainText("2 of 2");
});

test("a long first run moves to the whole build, or goes on without it", async ({ page }) => {
  const endless = linkTo(generate("job-shop", { jobs: 20 }).text, "&run=1");
  await page.route(WHOLE, (route) => route.abort(), { times: 1 });
  const refused = page.waitForEvent("requestfailed");
  await page.goto(endless);
  await refused;
  await expectStatus(page, "running");

  const arrived = page.waitForEvent("requestfinished", (it) => it.url().includes("farkas_wasm_bg"));
  await page.reload();
  await arrived;
  await expect(page.getByTestId("objective")).toHaveAttribute("data-value", /\d/);
  await page.getByTestId("stop").click();
  await expectStatus(page, "sat");
});

test("Stop just after the move to the whole build keeps the best model", async ({ page }) => {
  // The whole build is held back until there is a model, and then never starts its run.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      override postMessage(request: { build: string; method: string }) {
        if (request.build !== "whole" || request.method !== "solve") super.postMessage(request);
      }
    };
  });
  const objective = page.getByTestId("objective");
  await page.route(WHOLE, async (route) => {
    await objective.waitFor();
    await route.continue();
  });
  await page.goto(linkTo(generate("job-shop", { jobs: 20 }).text, "&run=1"));
  await expect(objective).toBeVisible();
  await expect(objective).toBeHidden();
  await page.getByTestId("stop").click();
  await expectStatus(page, "sat");
  await expect(objective).toHaveAttribute("data-value", /\d/);
});
