import { AxeBuilder } from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";

/** Nothing serious in either theme. Only contrast differs between them. */
export async function expectAccessible(page: Page, within = "html") {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    // The page has no frames, and so needs no second page to join their results.
    const axe = new AxeBuilder({ page }).setLegacyMode().include(within);
    axe.options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules("color-contrast");
    const { violations } = await axe.analyze();
    const faults = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
    expect.soft(faults, `${colorScheme} ${page.url().slice(0, 100)}`).toEqual([]);
  }
}
