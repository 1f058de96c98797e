import { type BrowserComparison, LONG_SECONDS, isLong } from "../browser/compare";
import { byFamily } from "../problems/files";
import { meanRatio, sum } from "../runs";
import { fixed, section, table } from "./markdown";

const SOLVES = ["first", "fresh", "warm"] as const;
const HEADS = ["First solve", "Fresh worker", "Warm worker"];

type Files = readonly BrowserComparison[];

function againstNative(family: string, files: Files): (string | number)[] {
  const shares = files
    .flatMap(({ wasm }) => wasm.warm.observerShare ?? [])
    .map((share) => 100 * share);
  return [
    family,
    files.length,
    ...SOLVES.map((solve) =>
      fixed(
        meanRatio(
          files.map(({ wasm, runs }) => [wasm[solve].seconds, runs.Farkas?.seconds ?? NaN]),
        ),
      ),
    ),
    files.filter(({ wasm }) => wasm.fresh.outcome !== "solved").length || "",
    fixed(sum(shares) / shares.length, 1, "%"),
    fixed(Math.max(...shares), 1, "%"),
  ];
}

function againstZ3(family: string, files: Files): (string | number)[] {
  const read = files.filter(({ z3 }) => z3?.outcome !== "failed");
  const counts = {
    Farkas: files.filter(({ wasm }) => wasm.fresh.outcome !== "solved").length,
    Z3: read.filter(({ z3 }) => z3?.outcome === "unsolved").length,
    "left out for an error of Z3": files.length - read.length,
  };
  return [
    family,
    files.length,
    ...SOLVES.map((solve) =>
      fixed(meanRatio(read.map(({ wasm, z3 }) => [z3?.seconds ?? NaN, wasm[solve].seconds])), 1),
    ),
    Object.entries(counts)
      .flatMap(([who, count]) => (count ? `${who} ${count}` : []))
      .join(", "),
  ];
}

export function browserSection(all: Files): string {
  const [long, raced] = [all.filter(isLong), all.filter(({ z3 }) => z3)];
  const longRows = [...byFamily(long), ["All", long] as const].map(([family, files]) =>
    againstNative(family, files),
  );
  return section(
    "In the browser",
    "Each file is solved three times in a page of its own, by the whole wasm module in a worker that posts its progress. The first solve has a fresh worker and a module that is compiled but has never run. The second has another fresh worker over that module, and the third has that worker again. The start of a fresh worker is part of the time.",
    `Our time in wasm over our native time, on the files that take over ${LONG_SECONDS} s natively. The observer's share of the third solve is the time spent reading the clock, and turning messages into JavaScript values and posting them. It leaves out gathering their content in Rust.`,
    long.length > 0
      ? table(
          ["Family", "Files", ...HEADS, "Unsolved", "Observer, mean", "Observer, most"],
          longRows,
        )
      : "No file took that long.",
    ...(raced.length > 0
      ? [
          "How many times faster Farkas is than npm's `z3-solver`, by the same mean. Z3 stays loaded from file to file and warms up on each, and neither is counted.",
          table(
            ["Family", "Files", ...HEADS, "Unsolved"],
            byFamily(raced).map(([family, files]) => againstZ3(family, files)),
          ),
        ]
      : []),
  );
}
