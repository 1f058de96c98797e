// The only place where wasm runs. It calls whichever export it is asked for.
import * as whole from "#wasm";
import * as compact from "#wasm-compact";
import type { Api, Reply, Request } from "./protocol";

const post = (reply: Reply, transfer: Transferable[] = []): void =>
  postMessage(reply, { transfer });
let ready: Promise<unknown> | undefined;

async function serve({ build, module, method, args }: Request): Promise<void> {
  const wasm = { compact, whole }[build];
  try {
    await (ready ??= wasm.default({ module_or_path: module }));
    const call = (wasm as Partial<Api>)[method] as (...args: unknown[]) => unknown;
    const report = (value: unknown): void => post({ kind: "progress", value });
    const value = call(...args, report);
    post({ kind: "result", value }, buffersOf(value));
  } catch (error) {
    post({ kind: "failure", message: explain(error) });
  }
}

/** The timeline of a long run takes megabytes, so it is handed over and not copied. */
function buffersOf(result: unknown): Transferable[] {
  const fields: unknown[] = typeof result === "object" && result ? Object.values(result) : [];
  return fields.flatMap((field) => (field instanceof Uint8Array ? field.buffer : []));
}

function explain(error: unknown): string {
  // A panic throws its own message. What is left to trap is a failed allocation.
  if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) {
    return "The solver ran out of memory. The command line can use more than a browser allows.";
  }
  return error instanceof Error ? error.message : String(error);
}

onmessage = ({ data }: MessageEvent<Request>) => void serve(data);
