// Seeds one target from the project's own texts, and fuzzes it: `node tests/fuzz/run.js TARGET [SECONDS]`.
import { Buffer } from "node:buffer";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { output, run } from "../../scripts/lib/shell.js";

const [target, seconds = "600"] = process.argv.slice(2);
const corpus = join("tests/fuzz/corpus", target);

function filesIn(...folders) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => extname(path) !== "")
    .map((path) => ({ path, format: extname(path).slice(1), text: readFileSync(path, "utf8") }));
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
    .map((text) =>
      text
        .replace(/\\\n\s*/g, "")
        .replaceAll("\\n", "\n")
        .replace(/\\(.)/g, "$1"),
    ),
];
const encodings = ({ text }) => [
  gzipSync(text),
  Buffer.from(text, "latin1"),
  Buffer.from(`\ufeff${text}`, "utf16le"),
];
const withProofs = ({ path, text }) =>
  ["auto", "cdcl", "intsat"].flatMap((engine) => {
    const kept = join(corpus, "last");
    const flags = ["--engine", engine, "--timeout", "1", "--proof-file", kept];
    const isProved = output("target/debug/farkas", [...flags, path]) !== null;
    return isProved ? [`${text}\0${readFileSync(kept, "utf8")}`] : [];
  });
const seeds = {
  bytes: () => filesIn("solver/tests/samples").flatMap(encodings),
  proof: () => filesIn("solver/tests/cases", "static/examples").flatMap(withProofs),
};

mkdirSync(corpus, { recursive: true });
(seeds[target]?.() ?? texts).forEach((seed, position) =>
  writeFileSync(join(corpus, `seed-${position}`), seed),
);

copyFileSync("tests/fuzz/manifest.toml", "tests/fuzz/Cargo.toml");
const build = "--fuzz-dir tests/fuzz --dev --sanitizer none --codegen-units 4";
const limits = `-max_total_time=${seconds} -max_len=${target === "proof" ? 4096 : 2048} -timeout=20 -rss_limit_mb=4096`;
run("cargo", `fuzz run ${build} ${target} -- ${limits}`.split(" "));
