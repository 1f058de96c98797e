// npm's z3-solver. One page serves all problems, so Z3 is loaded and warm when its time begins.
import { readFileSync } from "node:fs";
import type { Browser, JSHandle, Page } from "@playwright/test";
import { type Run, failed, timedOut } from "../runs";
import { runFromSmtOutput } from "../smtOutput";
import { within } from "./harness";

/** In Z3's own units of work: enough to reach the code that a problem needs, which the browser then compiles. */
const WARM_UP_EFFORT = 100_000;
const WARM_UP_SECONDS = 10;

/** What is used here of the package's low-level interface. */
interface Api {
  mk_config(): number;
  mk_context(config: number): number;
  del_context(context: number): void;
  global_param_reset_all(): void;
  global_param_set(name: string, value: string): void;
  eval_smtlib2_string(context: number, script: string): Promise<string>;
}

/** The globals that its two scripts define. */
declare const initZ3: unknown;
declare const exports: { init(module: unknown): Promise<{ Z3: Api }> };

/** An effort of zero is unlimited. */
async function solveInPage(
  z3: Api,
  { script, effort }: { script: string; effort: number },
): Promise<{ output: string; seconds: number }> {
  z3.global_param_reset_all();
  z3.global_param_set("rlimit", String(effort));
  const context = z3.mk_context(z3.mk_config());
  const started = performance.now();
  const output = await z3.eval_smtlib2_string(context, script);
  const seconds = (performance.now() - started) / 1000;
  z3.del_context(context);
  return { output, seconds };
}

export class BrowserZ3 {
  private loaded: { page: Page; z3: JSHandle<Api> } | null = null;

  constructor(
    private readonly browser: Browser,
    private readonly url: string,
  ) {}

  async run(path: string, limit: number): Promise<Run> {
    const { z3 } = (this.loaded ??= await this.load());
    const script = readFileSync(path, "utf8");
    async function warmAndSolve(): Promise<Run> {
      const warmed = await within(
        WARM_UP_SECONDS,
        z3.evaluate(solveInPage, { script, effort: WARM_UP_EFFORT }),
      );
      if (!warmed) return failed("It hung while warming up.", limit);
      const result = await within(limit, z3.evaluate(solveInPage, { script, effort: 0 }));
      return result ? runFromSmtOutput(result.output, result.seconds, limit) : timedOut(limit);
    }
    const run = await warmAndSolve().catch((error: unknown) => failed(String(error), limit));
    if (run.outcome !== "solved") await this.close();
    return run;
  }

  async close(): Promise<void> {
    await this.loaded?.page.close();
    this.loaded = null;
  }

  private async load(): Promise<{ page: Page; z3: JSHandle<Api> }> {
    const page = await this.browser.newPage();
    await page.goto(this.url);
    await page.addScriptTag({ url: "z3-built.js" });
    // The wrapper is a CommonJS module that requires nothing.
    await page.addScriptTag({ content: "var exports = {};" });
    await page.addScriptTag({ url: "low-level/wrapper.__GENERATED__.js" });
    const z3 = await page.evaluateHandle(async () => (await exports.init(initZ3)).Z3);
    return { page, z3 };
  }
}
