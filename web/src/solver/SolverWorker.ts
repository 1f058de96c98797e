import { UNREACHABLE, moduleAtLeisure, moduleOf } from "./modules";
import type { Api, Arguments, Build, Method, ProgressOf, Reply, Request } from "./protocol";

const DIED = "The solver stopped unexpectedly. Try again.";

interface Manner {
  readonly build?: Build;
  /** It works unasked, after an answer, and so is in no hurry to download. */
  readonly isUnhurried?: boolean;
}

/** A worker that does one call at a time, and is replaced when it is interrupted or fails. */
export class SolverWorker {
  private worker: Worker | null = null;
  private abandon: (() => void) | null = null;

  constructor(private readonly manner: Manner = {}) {}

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
      const { build = "whole", isUnhurried } = this.manner;
      (isUnhurried ? moduleAtLeisure : moduleOf)(build).then(
        (module) => worker.postMessage({ build, module, method, args } satisfies Request),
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
