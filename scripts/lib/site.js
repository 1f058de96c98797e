import { join } from "node:path";
import { output, run } from "./shell.js";
import { unlessUnchanged } from "./stamp.js";
import { WASM_TARGET, ensureWasmToolchain } from "./tools.js";

const WASM_INPUTS = [
  "Cargo.toml",
  "Cargo.lock",
  "solver/Cargo.toml",
  "solver/src",
  "wasm/Cargo.toml",
  "wasm/src",
];

const MODULE = "wasm/pkg/farkas_wasm_bg.wasm";
const OPTIMISER = ["-O2", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];

/** `--quick` leaves the solver unoptimised, for work on the page. */
const quick = process.argv.includes("--quick");
const profile = quick ? "sketch" : "release";

/** Writes wasm/pkg: the module, its glue and the TypeScript types of every message. */
export function buildWasm() {
  unlessUnchanged({ stamp: "wasm/pkg/.stamp", inputs: WASM_INPUTS, settings: profile }, () => {
    const { env, cargoArgs } = ensureWasmToolchain();
    const what = ["--package", "farkas-wasm", "--target", WASM_TARGET, "--profile", profile];
    run("cargo", ["build", ...what, ...cargoArgs], { env });
    const built = join(targetFolder(), WASM_TARGET, profile, "farkas_wasm.wasm");
    run("wasm-bindgen", ["--target", "web", "--out-dir", "wasm/pkg", built]);
    if (!quick) run("wasm-opt", [...OPTIMISER, MODULE, "--output", MODULE]);
  });
}

function targetFolder() {
  return JSON.parse(output("cargo", ["metadata", "--no-deps", "--format-version", "1"]))
    .target_directory;
}

/** Writes dist/. */
export function buildPage() {
  run("vite", ["build"]);
}
