// Our wasm module on one problem, in a page of its own.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Browser, JSHandle } from "@playwright/test";
import type { Answer, Input, Progress } from "#wasm";
import { type Run, failed, finished, timedOut } from "../runs";
import { verdictOf } from "../verdicts";
import { within } from "./harness";
import type { Ended } from "./worker";

/** Three solves in a row. The browser optimises a module as it runs, and all workers share the result. */
export interface WasmRuns {
  /** In a fresh worker, over a module that is compiled but has never run. */
  readonly first: Run;
  /** In another fresh worker. */
  readonly fresh: Run;
  /** In that worker again. */
  readonly warm: Run & { readonly observerShare?: number };
}

interface Stage {
  readonly module: WebAssembly.Module;
  readonly input: Input;
  worker?: Worker;
}

type Message = { progress?: Progress; isSolved?: true; ended?: Ended };

/** Runs in the page. The time includes the start of the worker, and the receipt of every message. */
function solveInPage(
  stage: Stage,
  isFresh: boolean,
): Promise<Ended & { seconds: number; answers: string }> {
  if (isFresh) stage.worker?.terminate();
  const started = performance.now();
  if (isFresh || !stage.worker) stage.worker = new Worker("worker.js", { type: "module" });
  const { worker, module, input } = stage;
  const answers: Answer[] = [];
  let seconds = 0;
  return new Promise((resolve, reject) => {
    worker.onerror = () => reject(new Error("The worker did not load."));
    worker.onmessage = ({ data: { progress, isSolved, ended } }: MessageEvent<Message>) => {
      if (progress?.news.kind === "answer") answers.push({ ...progress.news.answer, model: null });
      if (isSolved) seconds = (performance.now() - started) / 1000;
      if (ended) resolve({ ...ended, seconds, answers: JSON.stringify(answers) });
    };
    worker.postMessage({ module, input });
  });
}

async function solve(
  stage: JSHandle<Stage>,
  isFresh: boolean,
  limit: number,
): Promise<WasmRuns["warm"]> {
  const result = await within(limit, stage.evaluate(solveInPage, isFresh));
  if (!result) return timedOut(limit);
  if (result.error !== null) return failed(result.error, limit);
  const verdicts = (JSON.parse(result.answers) as Answer[]).map(verdictOf);
  return { ...finished(verdicts, result.seconds, limit), observerShare: result.observerShare };
}

export async function runWasm(
  browser: Browser,
  url: string,
  path: string,
  limit: number,
): Promise<WasmRuns> {
  const page = await browser.newPage();
  try {
    await page.goto(url);
    const stage = await page.evaluateHandle(
      async (input): Promise<Stage> => ({
        input,
        module: await WebAssembly.compileStreaming(fetch("farkas_wasm_bg.wasm")),
      }),
      { text: readFileSync(path, "utf8"), format: extname(path).slice(1) },
    );
    const first = await solve(stage, true, limit);
    const fresh = first.outcome === "solved" ? await solve(stage, true, limit) : first;
    const warm = fresh.outcome === "solved" ? await solve(stage, false, limit) : fresh;
    return { first, fresh, warm };
  } finally {
    await page.close();
  }
}
