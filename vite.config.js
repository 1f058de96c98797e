import { defineConfig } from "vite";

export default defineConfig({
  root: "web",
  publicDir: "../static",
  // Relative addresses let dist/ work under any sub-path.
  base: "./",
  worker: { format: "es" },
  esbuild: { jsx: "automatic", jsxImportSource: "preact" },
  build: { outDir: "../dist", emptyOutDir: true, target: "es2022" },
  test: {
    root: ".",
    testTimeout: 120_000,
    include: ["web/src/**/*.test.ts", "tests/wasm/*.test.ts"],
  },
});
