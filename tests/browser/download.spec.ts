import { expect, test } from "@playwright/test";
import { firstVisit } from "../../bench/page/firstVisit";
import { isQuickBuild } from "../wasm/builds";

const BUDGET = 900_000;

test.skip(isQuickBuild, "The solver is not optimised.");
// On a busy machine the first solve can take long enough to call for the whole module.
test.describe.configure({ retries: 2 });

test("the download before the first answer keeps to its budget", async ({ browser }) => {
  const { bytes, downloads } = await firstVisit(browser);
  const listing = downloads.map(({ path, bytes }) => `${bytes} ${path}`).join("\n");
  expect(listing).toContain(".wasm");
  expect(bytes, listing).toBeLessThanOrEqual(BUDGET);
});
