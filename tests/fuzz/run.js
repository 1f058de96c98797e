// Seeds one target from the project's own texts, and fuzzes it: `node tests/fuzz/run.js TARGET [SECONDS]`.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { run } from "../../scripts/lib/shell.js";

const [target, seconds = "600"] = process.argv.slice(2);

function filesIn(...folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => extname(path) !== "")
    .map((path) => ({ format: extname(path).slice(1), text: readFileSync(path, "utf8") }));
}

const files = filesIn("static/examples", "solver/tests", "docs");
const quoted = (format, pattern) =>
  files
    .filter((file) => file.format === format)
    .flatMap(({ text }) => [...text.matchAll(pattern)].map((match) => match[1]));
// libFuzzer keeps only the seeds that reach new code, so it may be offered texts in any format.
const texts = [
  ...files.filter(({ format }) => format === target).map(({ text }) => text),
  ...quoted("md", /^```\w*\n([^]*?)^```/gm),
  ...quoted("rs", /"((?:[^"\\]|\\[^])*)"/g)
    .filter((text) => text.length > 20)
    .map((text) => text.replace(/\\\n\s*/g, "").replaceAll("\\n", "\n").replace(/\\(.)/g, "$1")),
];
const encodings = ({ text }) => [
  gzipSync(text),
  Buffer.from(text, "latin1"),
  Buffer.from(`\ufeff${text}`, "utf16le"),
];
const seeds = target === "bytes" ? filesIn("solver/tests/samples").flatMap(encodings) : texts;

const corpus = join("tests/fuzz/corpus", target);
mkdirSync(corpus, { recursive: true });
seeds.forEach((seed, position) => writeFileSync(join(corpus, `seed-${position}`), seed));

const build = "--fuzz-dir tests/fuzz --dev --sanitizer none --codegen-units 4";
const limits = `-max_total_time=${seconds} -max_len=2048 -timeout=20 -rss_limit_mb=4096`;
run("cargo", `fuzz run ${build} ${target} -- ${limits}`.split(" "));
