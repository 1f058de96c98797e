import type * as wasm from "#wasm";

export type Api = Omit<typeof wasm, "default" | "initSync" | "start">;
export type Method = keyof Api;

export type Build = "compact" | "whole";
/** Beside `solve`, what the compact build has. */
export type CompactMethod = "diagnose" | "options" | "readText" | "namedFormat";

/** The worker adds the callback for progress itself, as the last argument. */
export type Arguments<M extends Method> =
  Parameters<Api[M]> extends [...infer Data, (progress: never) => void] ? Data : Parameters<Api[M]>;

export type ProgressOf<M extends Method> =
  Parameters<Api[M]> extends [...unknown[], (progress: infer P) => void] ? P : never;

export interface Request {
  readonly build: Build;
  readonly module: WebAssembly.Module;
  readonly method: Method;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly kind: "progress" | "result"; readonly value: unknown }
  | { readonly kind: "failure"; readonly message: string };
