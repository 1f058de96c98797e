import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.js";

const HALF_AN_HOUR = 1_800_000;

export default defineConfig(browserTests, {
  testDir: ".",
  timeout: HALF_AN_HOUR,
  expect: { timeout: HALF_AN_HOUR },
});
