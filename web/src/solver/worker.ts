// The only place where wasm runs. It calls whichever export it is asked for.
import * as wasm from "#wasm";
import type { Reply, Request } from "./protocol";

const post = (reply: Reply): void => postMessage(reply);
let ready: Promise<unknown> | undefined;

async function serve({ module, method, args }: Request): Promise<void> {
  try {
    await (ready ??= wasm.default({ module_or_path: module }));
    const call = wasm[method] as (...args: unknown[]) => unknown;
    const report = (value: unknown): void => post({ kind: "progress", value });
    post({ kind: "result", value: call(...args, report) });
  } catch (error) {
    post({ kind: "failure", message: explain(error) });
  }
}

function explain(error: unknown): string {
  // A panic throws its own message. What is left to trap is a failed allocation.
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) {
    return "The solver ran out of memory. The command line can use more than a browser allows.";
  }
  return error instanceof Error ? error.message : String(error);
}

onmessage = ({ data }: MessageEvent<Request>) => void serve(data);
