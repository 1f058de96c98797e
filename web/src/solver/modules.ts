// The solver comes in two builds. The compact one is small enough for a visitor's first answer. The whole one
// is faster, and also has the steps, the proofs and the rarer engines.
import compactUrl from "#wasm-compact-binary?url";
import wholeUrl from "#wasm-binary?url";
import type { Build } from "./protocol";

export const UNREACHABLE =
  "The solver could not be loaded. Check the connection, then try again or reload the page.";
/** The first answer has the network and the processor to itself for this long. */
const PAUSE_MS = 1000;

const URLS = { compact: compactUrl, whole: wholeUrl };
const compiled: Partial<Record<Build, Promise<WebAssembly.Module>>> = {};
/** A service worker has all files at hand. */
let isWholeAtHand = Boolean(navigator.serviceWorker?.controller);

export const hasWholeBuild = (): boolean => isWholeAtHand;

/** Compiled once and handed to every worker, so that replacing a worker takes milliseconds. */
export function moduleOf(build: Build): Promise<WebAssembly.Module> {
  return (compiled[build] ??= fetch(URLS[build])
    // Stating the type here lets hosts that do not know wasm serve it all the same.
    .then(({ body }) => new Response(body, { headers: { "Content-Type": "application/wasm" } }))
    .then((response) => WebAssembly.compileStreaming(response))
    .then(
      (module) => {
        isWholeAtHand ||= build === "whole";
        return module;
      },
      () => {
        compiled[build] = undefined;
        throw new Error(UNREACHABLE);
      },
    ));
}

/** For work that nobody has asked for yet. */
export async function moduleAtLeisure(build: Build): Promise<WebAssembly.Module> {
  if (!isWholeAtHand && !compiled[build]) await new Promise((wake) => setTimeout(wake, PAUSE_MS));
  return moduleOf(build);
}
