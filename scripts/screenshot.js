// Takes the README's picture from dist/: `npm run build`, then `node scripts/screenshot.js`.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { ensureChromium } from "./lib/tools.js";

const server = await preview({ preview: { host: "127.0.0.1", open: false } });
const browser = await chromium.launch({ executablePath: await ensureChromium() });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 760 },
    reducedMotion: "reduce",
  });
  await page.goto(`${server.resolvedUrls.local[0]}#example=two-cases&step=0`);
  for (let step = 0; ; step++) {
    await page.locator(`[data-testid=step-number][data-step="${step}"]`).waitFor();
    if ((await page.getByTestId("narration").innerText()).includes("Add up")) break;
    await page.getByTestId("step-next").click();
  }
  await page.mouse.move(0, 0);
  await page.screenshot({ path: "docs/screenshot.png" });
} finally {
  await browser.close();
  await server.close();
}
