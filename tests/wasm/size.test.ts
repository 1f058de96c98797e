import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { COMPACT, WHOLE, isQuickBuild } from "./builds";

test.skipIf(isQuickBuild).each([
  [COMPACT, 620_000],
  [WHOLE, 1_950_000],
])("%s is at most %i bytes gzipped", (module, budget) => {
  expect(gzipSync(readFileSync(module)).length).toBeLessThanOrEqual(budget);
});
