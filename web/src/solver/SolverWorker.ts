import binaryUrl from "#wasm-binary?url";
import type { Api, Arguments, Method, ProgressOf, Reply, Request } from "./protocol";

const UNREACHABLE =
  "The solver could not be loaded. Check the connection, then try again or reload the page.";
const DIED = "The solver stopped unexpectedly. Try again.";

let compiled: Promise<WebAssembly.Module> | null = null;

/** Compiled once and handed to every worker, so that replacing a worker takes milliseconds. */
function solverModule(): Promise<WebAssembly.Module> {
  compiled ??= fetch(binaryUrl)
    // Stating the type here lets hosts that do not know wasm serve it all the same.
    .then(({ body }) => new Response(body, { headers: { "Content-Type": "application/wasm" } }))
    .then((response) => WebAssembly.compileStreaming(response))
    .catch(() => {
      compiled = null;
      throw new Error(UNREACHABLE);
    });
  return compiled;
}

/** A worker that does one call at a time, and is replaced when it is interrupted or fails. */
export class SolverWorker {
  private worker: Worker | null = null;
  private abandon: (() => void) | null = null;

  /** Resolves to null if `stop` or another call comes first. Rejects with an error fit to show. */
  call<M extends Method>(
    method: M,
    args: Arguments<M>,
    onProgress?: (progress: ProgressOf<M>) => void,
  ): Promise<ReturnType<Api[M]> | null> {
    this.stop();
    return new Promise((resolve, reject) => {
      const worker = (this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), {
        type: "module",
      }));
      const fail = (message: string): void => {
        if (this.worker !== worker) return;
        reject(new Error(message));
        this.discard();
      };
      this.abandon = () => resolve(null);
      worker.onerror = (event) => {
        event.preventDefault();
        // A script that never arrived gives a bare event.
        fail(event instanceof ErrorEvent ? DIED : UNREACHABLE);
      };
      worker.onmessageerror = () => fail(DIED);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === "failure") return fail(data.message);
        if (data.kind === "progress") return onProgress?.(data.value as ProgressOf<M>);
        this.abandon = null;
        resolve(data.value as ReturnType<Api[M]>);
      };
      solverModule().then(
        (module) => worker.postMessage({ module, method, args } satisfies Request),
        (error: Error) => fail(error.message),
      );
    });
  }

  /** Ends the call in progress, if there is one, at once. */
  stop(): void {
    if (!this.abandon) return;
    this.abandon();
    this.discard();
  }

  /** Also frees a worker that is idle. */
  close(): void {
    this.stop();
    this.discard();
  }

  private discard(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = this.abandon = null;
  }
}
