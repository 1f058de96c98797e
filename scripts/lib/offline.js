import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { build } from "vite";
import { root } from "./shell.js";

const WORKER = "service-worker.js";
const VERSION_TAG = /(?<=<meta name="version" content=")[^"]*/;

/** Names the version of a built site in its page, and writes the service worker that stores it. */
export async function addServiceWorker(site) {
  const page = join(site, "index.html");
  const name = (version) =>
    writeFileSync(page, readFileSync(page, "utf8").replace(VERSION_TAG, version));
  name("");
  const version = sha256(JSON.stringify(hashesOf(site)), "hex").slice(0, 16);
  name(version);
  await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    define: { BUILD: JSON.stringify({ version, hashes: hashesOf(site) }) },
    build: {
      outDir: site,
      emptyOutDir: false,
      rollupOptions: {
        input: join(root, "web/service-worker/main.ts"),
        output: { format: "iife", entryFileNames: WORKER },
      },
    },
  });
}

/** Hidden files are left out, as many hosts do not serve them. */
function hashesOf(site) {
  const paths = readdirSync(site, { recursive: true })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => path !== WORKER && !/(^|\/)\./.test(path))
    .filter((path) => statSync(join(site, path)).isFile());
  return Object.fromEntries(
    paths.sort().map((path) => [path, sha256(readFileSync(join(site, path)), "base64")]),
  );
}

function sha256(content, encoding) {
  return createHash("sha256").update(content).digest(encoding);
}
