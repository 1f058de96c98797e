// Tries the crate as others would get it, in a temporary folder: installed from a path and from Git,
// packaged, and as the dependency of another crate.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail, output, root, run } from "./lib/shell.js";

const scratch = mkdtempSync(join(tmpdir(), "farkas-crate-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const [clone, target] = ["clone", "target"].map((name) => join(scratch, name));

// Every build is unoptimised, and all share their dependencies.
Object.assign(process.env, {
  CARGO_TARGET_DIR: target,
  CARGO_INCREMENTAL: "0",
  CARGO_PROFILE_DEV_OPT_LEVEL: "0",
  CARGO_PROFILE_DEV_DEBUG: "false",
  CARGO_PROFILE_DEV_LTO: "off",
  RUSTDOCFLAGS: "-D warnings",
});
const cargo = (cwd, ...args) => run("cargo", [...args, "--quiet"], { cwd });

function expectOutput(command, args, wanted) {
  const printed = output(command, args);
  if (!printed?.includes(wanted))
    fail(`${command} ${args.join(" ")} should print "${wanted}", and gave:\n${printed}`);
}

/** A repository of the files as they are, whether or not they are committed. */
function copyCheckout() {
  const files = output("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  if (!files) fail("This script needs a Git checkout.");
  for (const file of files.split("\0").filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(clone, file));
  const git = (args) => run("git", args.split(" "), { cwd: clone });
  git("init --quiet");
  git("add --all");
  git("-c user.name=test -c user.email=test@example.com commit --quiet --no-gpg-sign -m Copy");
}

function install(name, ...source) {
  cargo(clone, "install", ...source, "--debug", "--locked", "--root", join(scratch, name));
  const farkas = join(scratch, name, "bin/farkas");
  expectOutput(farkas, ["static/examples/brewery.fk"], "ale = 12\nbeer = 28");
  expectOutput(farkas, ["completions", "bash"], "branch-and-cut");
}

/** Returns the folder that the archive unpacks to. */
function pack() {
  const { packages } = JSON.parse(output("cargo", ["metadata", "--no-deps", "--format-version=1"]));
  const name = `farkas-${packages.find((it) => it.name === "farkas").version}`;
  cargo(clone, "package", "--package", "farkas", "--locked");
  run("tar", ["-xzf", join(target, "package", `${name}.crate`)], { cwd: scratch });
  const [packed, own] = [join(scratch, name), root].map((it) => readFileSync(join(it, "LICENSE")));
  if (!packed.equals(own)) fail("solver/LICENSE differs from LICENSE.");
  return join(scratch, name);
}

function dependOn(library) {
  const folder = join(scratch, "bakery");
  mkdirSync(join(folder, "src"), { recursive: true });
  cpSync(join(library, "examples/orders.rs"), join(folder, "src/main.rs"));
  cpSync(join(library, "Cargo.lock"), join(folder, "Cargo.lock"));
  writeFileSync(
    join(folder, "Cargo.toml"),
    `package = { name = "bakery", edition = "2024" }
dependencies.farkas = { path = ${JSON.stringify(library)}, default-features = false }
`,
  );
  cargo(folder, "build");
  expectOutput(join(target, "debug/bakery"), [], "bread at 0\nbuns at 5\npies at 3\nfines: 2");
  cargo(folder, "doc", "--package", "farkas", "--no-deps");
}

copyCheckout();
install("from-git", "--git", pathToFileURL(clone).href);
// The sources are the same, so Cargo keeps what it has just compiled.
install("from-path", "--path", "solver");
dependOn(pack());
console.log("\nThe crate installs, packages, and serves another crate.");
