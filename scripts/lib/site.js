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
  "scripts/lib/site.js",
];

const WASM_FEATURES = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];

/** `--quick` leaves the solver unoptimised, for work on the page. */
const quick = process.argv.includes("--quick");

/** Writes wasm/pkg: the whole module and the compact one, their glue, and the TypeScript types of every message. */
export function buildWasm() {
  const settings = quick ? "quick" : "optimised";
  unlessUnchanged({ stamp: "wasm/pkg/.stamp", inputs: WASM_INPUTS, settings }, () => {
    if (quick) {
      const sketch = compile("sketch");
      return ["farkas_wasm", "farkas_compact"].forEach((name) => bind(sketch, name));
    }
    optimise(bind(compile("release"), "farkas_wasm"), ["-O2"]);
    const compact = compile("compact", ["--features", "compact"], withoutPanicDetails());
    // Small functions repeat each other, which suits gzip.
    optimise(bind(compact, "farkas_compact"), ["-Oz", "--one-caller-inline-max-function-size=40"]);
  });
}

function compile(profile, args = [], settings = {}) {
  const { env, cargoArgs } = ensureWasmToolchain();
  const what = ["--package", "farkas-wasm", "--target", WASM_TARGET, "--profile", profile];
  run("cargo", ["build", ...what, ...args, ...cargoArgs], { env: { ...env, ...settings } });
  return join(targetFolder(), WASM_TARGET, profile, "farkas_wasm.wasm");
}

function bind(module, name) {
  run("wasm-bindgen", ["--target", "web", "--out-dir", "wasm/pkg", "--out-name", name, module]);
  return `wasm/pkg/${name}_bg.wasm`;
}

function optimise(module, flags) {
  run("wasm-opt", [...flags, ...WASM_FEATURES, module, "--output", module]);
}

/**
 * Nobody reads a panic of the compact module, as the whole one then takes over. The flags that drop
 * its details are not stable, so a compiler without them just builds a larger module.
 */
function withoutPanicDetails() {
  const [flags, unlocked] = [
    ["-Zlocation-detail=none", "-Zfmt-debug=none"],
    { RUSTC_BOOTSTRAP: "1" },
  ];
  const isKnown = output("rustc", [...flags, "--print", "sysroot"], {
    env: { ...process.env, ...unlocked },
  });
  return isKnown ? { ...unlocked, RUSTFLAGS: flags.join(" ") } : {};
}

function targetFolder() {
  return JSON.parse(output("cargo", ["metadata", "--no-deps", "--format-version", "1"]))
    .target_directory;
}

/** Writes dist/. */
export function buildPage() {
  run("vite", ["build"]);
}
