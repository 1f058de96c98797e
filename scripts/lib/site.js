import { run } from "./shell.js";
import { unlessUnchanged } from "./stamp.js";
import { ensureWasmToolchain } from "./tools.js";

const WASM_INPUTS = [
  "Cargo.toml",
  "Cargo.lock",
  "solver/Cargo.toml",
  "solver/src",
  "wasm/Cargo.toml",
  "wasm/src",
];

/** `--quick` leaves out link-time optimisation and wasm-opt: a faster build of a slower solver. */
const profile = process.argv.includes("--quick")
  ? ["--profile", "quick", "--no-opt"]
  : ["--release"];

// With several units the linker drops those that nothing calls, and their TypeScript types too.
const ONE_UNIT = ["--config", "profile.quick.package.farkas.codegen-units=1"];

/** Writes wasm/pkg: the module, its glue and the TypeScript types of every message. */
export function buildWasm() {
  const args = [
    "build",
    "wasm",
    "--mode",
    "no-install",
    "--target",
    "web",
    "--no-pack",
    ...profile,
  ];
  unlessUnchanged(
    { stamp: "wasm/pkg/.stamp", inputs: WASM_INPUTS, settings: args.join(" ") },
    () => {
      const { env, cargoArgs } = ensureWasmToolchain();
      run("wasm-pack", [...args, "--", ...ONE_UNIT, ...cargoArgs], { env });
    },
  );
}

/** Writes dist/. */
export function buildPage() {
  run("vite", ["build"]);
}
