// Prints a generated problem: node scripts/generate.js job-shop jobs=9 stages=8 seed=3
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const source = fileURLToPath(new URL("../web/src/generators/index.ts", import.meta.url));

/** `generate(family, { size, seed })` returns a name and a text. */
export const { generate } = (await runnerImport(source)).module;

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [family, ...settings] = process.argv.slice(2);
  const pairs = settings.map((setting) => setting.split("="));
  try {
    const chosen = Object.fromEntries(pairs.map(([name, value]) => [name, Number(value || NaN)]));
    process.stdout.write(generate(family, chosen).text);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
