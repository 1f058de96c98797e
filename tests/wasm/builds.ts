import { statSync } from "node:fs";

export const WHOLE = "wasm/pkg/farkas_wasm_bg.wasm";
export const COMPACT = "wasm/pkg/farkas_compact_bg.wasm";

/** `--quick` writes one unoptimised module under both names. */
export const isQuickBuild = Math.abs(statSync(COMPACT).size / statSync(WHOLE).size - 1) < 0.01;
