// Fetches every tool ahead of time. The other scripts fetch what they need as they go.
import {
  ensureChromium,
  ensureFirefox,
  ensureLinters,
  ensurePackages,
  ensureWasmToolchain,
} from "./lib/tools.js";

ensurePackages();
ensureLinters();
ensureWasmToolchain();
await ensureChromium();
ensureFirefox();
console.log("Everything is in place.");
