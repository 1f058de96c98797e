// Serves the playground, reloading it as web/ changes. Arguments other than --quick go to Vite.
import { run } from "./lib/shell.js";
import { buildWasm } from "./lib/site.js";
import { ensurePackages } from "./lib/tools.js";

ensurePackages();
buildWasm();
run(
  "vite",
  process.argv.slice(2).filter((argument) => argument !== "--quick"),
);
