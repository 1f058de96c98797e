// An empty page, with the files of both wasm solvers beside it.
import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import sirv from "sirv";
import { transformWithEsbuild } from "vite";

const WORKER = "bench/browser/worker.ts";

export async function harness(z3Folder: string): Promise<RequestListener> {
  const { code } = await transformWithEsbuild(readFileSync(WORKER, "utf8"), WORKER);
  const [ours, theirs] = [sirv("wasm/pkg"), sirv(z3Folder)];
  return (request, response) => {
    // Z3's threads need these. They also make the clock finer.
    response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
    response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
    const send = (type: string, body: string): void =>
      void response.writeHead(200, { "Content-Type": type }).end(body);
    if (request.url === "/") send("text/html", "<!doctype html><title>Bench</title>");
    else if (request.url === "/worker.js")
      send("text/javascript", code.replace("#wasm", "./farkas_wasm.js"));
    else ours(request, response, () => theirs(request, response));
  };
}

/** Null if the work outlasts the limit. The caller then closes its page, which ends it. */
export function within<T>(limit: number, work: Promise<T>): Promise<T | null> {
  // A second more, for handing the text to the page.
  return Promise.race([work, sleep(1000 * (limit + 1), null, { ref: false })]);
}
