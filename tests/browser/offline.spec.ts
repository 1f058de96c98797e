import AxeBuilder from "@axe-core/playwright";
import { type BrowserContext, type Page, expect } from "@playwright/test";
import { cpSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Host } from "./host";
import { THIRDS, spacedPoints } from "./problems";
import { test as base, expectOptimum, expectStatus, expectStep } from "./site";
import { linkTo, source, type } from "./site";

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
const test = base.extend<{ host: Host }>({ host: ({}, use) => Host.during(use) });
test.use({ serviceWorkers: "allow" });

const BREWERY = "#example=brewery&run=1";

const offer = (page: Page) => page.getByRole("button", { name: "Reload to update" });
const expectStored = (page: Page) => expect(page.locator("html")).toHaveAttribute("data-stored");
const storedVersions = (page: Page) =>
  page.evaluate(async () => (await caches.keys()).filter((name) => name.includes("version")));

async function visit(context: BrowserContext, url: string) {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

async function expectBrewery(page: Page, profit: string) {
  await page.evaluate((link) => (location.hash = link), BREWERY);
  await expectOptimum(page, profit);
}

async function expectStepping(page: Page) {
  await page.getByTestId("step-through").click();
  await expectStep(page, 0);
  await page.getByTestId("step-next").click();
  await expectStep(page, 1);
}

/** Says how the installation of the version on the host ends. */
const install = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    return new Promise((resolve) => {
      const watch = (worker = registration.installing) =>
        worker?.addEventListener("statechange", () => resolve(worker.state));
      registration.onupdatefound = () => watch();
      watch();
      void registration.update();
    });
  });

test("after one visit to a copy of dist/, everything works without the host", async ({
  context,
  host,
}) => {
  host.deploy("a course/farkas");
  const site = `${host.url}a%20course/farkas/`;
  const first = await visit(context, site);
  await expectOptimum(first, "5");
  await expectStored(first);
  const modules = host.requests.filter((path) => path.endsWith(".wasm"));
  expect(modules, "no module is fetched twice").toEqual([...new Set(modules)]);

  host.isReachable = false;
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
    .filter((path) => path !== "service-worker.js" && statSync(join("dist", path)).isFile())
    .map((path) => [path, statSync(join("dist", path)).size] as const);
  const sizeOf = async (path: string) =>
    (await (await fetch(path, { cache: "no-store" })).arrayBuffer()).byteLength;
  for (const [path, size] of files) expect(await first.evaluate(sizeOf, path), path).toBe(size);

  const page = await visit(context, `${site}index.html?from=mail`);
  await type(page, THIRDS);
  await page.reload();
  await page.getByTestId("solve").click();
  await expectOptimum(page, "7/3");
  await expectBrewery(page, "800");
  await expectStepping(page);
  await page.getByRole("button", { name: "Learn" }).click();
  await page.getByRole("link", { name: "Modelling" }).click();
  await page.getByRole("link", { name: "The best whole plan" }).click();
  await expectOptimum(page, "57");
  await expect(offer(page)).toHaveCount(0);
});

test("an update keeps the draft, and an open tab keeps its own version", async ({
  context,
  host,
  browserName,
}) => {
  host.deploy("farkas");
  const old = await visit(context, `${host.url}farkas/`);
  await expectStored(old);
  const page = await visit(context, `${host.url}farkas/`);
  await expectStored(page);

  await host.deployNext("farkas");
  host.requests.length = 0;
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(offer(page)).toBeVisible();
  await expect(offer(old)).toBeVisible();
  expect(host.requests.filter((path) => /\.(wasm|fk)$/.test(path))).toEqual([
    "/farkas/examples/brewery.fk",
  ]);
  if (browserName === "chromium") {
    const { violations } = await new AxeBuilder({ page }).include(".update-offer").analyze();
    expect(violations).toEqual([]);
    // The worker must know each tab's version also after it has slept.
    const session = await context.newCDPSession(old);
    await session.send("ServiceWorker.enable");
    await session.send("ServiceWorker.stopAllWorkers");
  }

  await type(page, "# my homework");
  await Promise.all([page.waitForEvent("load"), offer(page).click()]);
  await expect(source(page)).toHaveText("# my homework");
  await expectBrewery(page, "1600");
  await expectStored(page);
  await expect(offer(page)).toHaveCount(0);

  await expectBrewery(old, "800");
  await expectStepping(old);
  expect(await storedVersions(page)).toHaveLength(2);
  await old.close();
  await page.reload();
  await expect.poll(() => storedVersions(page)).toHaveLength(1);
});

test("a half-copied version is not installed until it is whole", async ({ context, host }) => {
  host.deploy("farkas");
  const page = await visit(context, `${host.url}farkas/`);
  await expectStored(page);

  await host.deployNext("farkas");
  const example = join(host.folder, "farkas/examples/brewery.fk");
  const text = readFileSync(example);
  rmSync(example);
  expect(await install(page)).toBe("redundant");
  cpSync("dist/examples/brewery.fk", example);
  expect(await install(page)).toBe("redundant");
  await expect(offer(page)).toHaveCount(0);
  await page.reload();
  await expectBrewery(page, "800");
  await expectStepping(page);
  await expectStored(page);

  writeFileSync(example, text);
  expect(await install(page)).toBe("installed");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await type(page, "# not saved");
  await offer(page).click();
  await expect(page.getByText("Download them, then reload")).toBeVisible();
  await expect(source(page)).toHaveText("# not saved");
});

test("a deployment inside another leaves it alone, and emptied caches are filled again", async ({
  context,
  host,
}) => {
  host.deploy("farkas");
  await host.deployNext("farkas/beta");
  const outer = await visit(context, `${host.url}farkas/`);
  await expectStored(outer);
  await outer.evaluate(async () => {
    for (const name of await caches.keys()) await caches.delete(name);
  });
  await outer.reload();
  await expectStored(outer);
  await outer.close();
  const inner = await visit(context, `${host.url}farkas/beta/`);
  await expectStored(inner);

  host.isReachable = false;
  expect(await storedVersions(inner)).toHaveLength(2);
  await expectOptimum(await visit(context, `${host.url}farkas/${BREWERY}`), "800");
  await expectOptimum(await visit(context, `${host.url}farkas/beta/${BREWERY}`), "1600");
  await expect(offer(inner)).toHaveCount(0);
});

test("nothing is stored while an answer is awaited", async ({ context, host }) => {
  host.deploy("farkas");
  await context.clock.install();
  const page = await visit(context, `${host.url}farkas/${linkTo(spacedPoints(24), "&run=1")}`);
  await expect(page.getByTestId("objective")).toHaveAttribute("data-value", "23");
  await context.clock.fastForward("01:00");
  await page.getByTestId("share").click();
  await expectStatus(page, "running");
  expect(host.requests.filter((path) => /storing|service-worker/.test(path))).toEqual([]);
  await page.getByTestId("stop").click();
  await expectStored(page);
});

for (const [browser, hinder] of [
  ["has no", () => Reflect.deleteProperty(Navigator.prototype, "serviceWorker")],
  ["refuses", () => (navigator.serviceWorker.register = () => Promise.reject(new Error("No")))],
] as const) {
  test(`the page works in a browser that ${browser} service workers`, async ({ page }) => {
    await page.addInitScript(hinder);
    await Promise.all([page.waitForResponse(/storing.*\.js$/), page.goto("./")]);
    await expectBrewery(page, "800");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}
