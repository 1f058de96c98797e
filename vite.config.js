import { defineConfig } from "vite";
import { addServiceWorker } from "./scripts/lib/offline.js";

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "connect-src 'self'",
  "font-src 'self'",
  // CodeMirror writes its own style sheet, and draws its underlines as data.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** A tag, since the host sends no special headers. Vite's own server needs more than it allows. */
const contentSecurityPolicy = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

const offline = {
  name: "offline",
  writeBundle: { order: "post", sequential: true, handler: ({ dir }) => addServiceWorker(dir) },
};

export default defineConfig({
  plugins: [contentSecurityPolicy, offline],
  root: "web",
  publicDir: "../static",
  // Relative addresses let dist/ work under any sub-path.
  base: "./",
  worker: { format: "es" },
  esbuild: { jsx: "automatic", jsxImportSource: "preact" },
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022", assetsInlineLimit: 0 },
  test: {
    root: ".",
    testTimeout: 120_000,
    include: ["web/src/**/*.test.ts", "tests/*.test.ts", "tests/wasm/*.test.ts", "bench/*.test.ts"],
  },
});
