import { buildPage, buildWasm } from "./lib/site.js";
import { ensurePackages } from "./lib/tools.js";

ensurePackages();
buildWasm();
buildPage();
