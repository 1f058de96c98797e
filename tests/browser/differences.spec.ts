import { expect } from "@playwright/test";
import { expectStep, test } from "./site";

test("a negative cycle stands out in the graph, and adds up", async ({ page }) => {
  await page.goto("./#example=dinner&step=0");
  const [graph, narration] = [page.getByTestId("differences"), page.getByTestId("narration")];
  for (let step = 0; ; step++) {
    await expectStep(page, step);
    if ((await narration.innerText()).includes("closes the cycle")) break;
    await page.getByTestId("step-next").click();
  }
  await expect(graph.locator(".difference-node text")).toHaveCount(4);
  await expect(graph.locator(".difference-edge.role-cycle").first()).toBeVisible();
  await expect(graph).toContainText(/Negative cycle: .* = −/);
  await expect(page.getByTestId("sum")).toContainText("sum, which is false");
  await expect(page.getByTestId("tableau")).toHaveCount(0);
});
