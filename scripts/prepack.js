// Builds what `npm pack` puts into the package: wasm/pkg and js/dist.
import { run } from "./lib/shell.js";
import { buildWasm } from "./lib/site.js";
import { ensurePackages } from "./lib/tools.js";

ensurePackages();
buildWasm();
run("tsc", ["--project", "js"]);
