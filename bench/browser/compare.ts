import type { Browser } from "@playwright/test";
import type { Comparison } from "../native/compare";
import { isSmtOptimisation } from "../native/solvers";
import { nameOf } from "../problems/files";
import { type Run, logRuns, medianOf } from "../runs";
import type { Settings } from "../settings";
import { harness } from "./harness";
import { type WasmRuns, runWasm } from "./ours";
import { serving } from "./serve";
import { BrowserZ3 } from "./z3";

/** Shorter native runs tell more about starting up than about solving. */
export const LONG_SECONDS = 0.1;

export interface BrowserComparison extends Comparison {
  readonly wasm: WasmRuns;
  readonly z3?: Run;
}

export const isLong = ({ runs: { Farkas } }: Comparison): boolean =>
  Farkas?.outcome === "solved" && Farkas.seconds > LONG_SECONDS;

export async function compareInBrowser(
  { browserZ3, repeat, limit }: Settings,
  browser: Browser,
  natives: readonly Comparison[],
): Promise<BrowserComparison[]> {
  return serving(await harness(browserZ3), async (url) => {
    const peer = new BrowserZ3(browser, url);
    const results = [];
    for (const native of natives) {
      const { path } = native;
      const isRaced = isSmtOptimisation(path);
      if (!isRaced && !isLong(native)) continue;
      const wasm = await medianOf(
        repeat,
        () => runWasm(browser, url, path, limit),
        ({ fresh }) => fresh.seconds,
        limit,
      );
      const z3 = isRaced
        ? await medianOf(
            repeat,
            () => peer.run(path, limit),
            (run) => run.seconds,
            limit,
          )
        : undefined;
      logRuns(`${nameOf(native)} in Chromium`, { ...wasm, Z3: z3 });
      results.push({ ...native, wasm, z3 });
    }
    await peer.close();
    return results;
  });
}
