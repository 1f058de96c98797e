import type { Comparison } from "../native/compare";
import { PEERS, SOLVERS, type Solver } from "../native/solvers";
import { byFamily, nameOf } from "../problems/files";
import { type Run, meanRatio, sum } from "../runs";
import { fixed, section, table } from "./markdown";
import { plot } from "./plot";

/** Our run and the peer's, on each file that the peer could read. */
const pairsWith = (peer: Solver, all: readonly Comparison[]): [Run, Run][] =>
  all.flatMap(({ runs: { Farkas, [peer]: theirs } }) =>
    Farkas && theirs && theirs.outcome !== "failed" ? [[Farkas, theirs]] : [],
  );

function unsolved(files: readonly Comparison[]): string {
  const counts = SOLVERS.map((solver) => ({
    solver,
    count: files.filter(({ runs }) => runs[solver]?.outcome === "unsolved").length,
  }));
  return counts.flatMap(({ solver, count }) => (count ? `${solver} ${count}` : [])).join(", ");
}

export function timesSection(all: readonly Comparison[], limit: number): string {
  const rows = byFamily(all).map(([family, files]) => [
    family,
    files.length,
    ...PEERS.map((peer) =>
      fixed(meanRatio(pairsWith(peer, files).map(([a, b]) => [a.seconds, b.seconds]))),
    ),
    fixed(sum(files.map(({ runs }) => runs.Farkas?.seconds ?? 0))),
    unsolved(files),
  ]);
  const refusals = all.flatMap((file) =>
    PEERS.filter((peer) => file.runs[peer]?.outcome === "failed").map(
      (peer) => `${peer} on \`${nameOf(file)}\``,
    ),
  );
  const bothSolved = PEERS.flatMap((peer) => pairsWith(peer, all)).filter((pair) =>
    pair.every(({ outcome }) => outcome === "solved"),
  );
  const withOptima = bothSolved.filter((pair) =>
    pair.every(({ verdicts }) => verdicts.some(({ optima }) => optima.length > 0)),
  );
  return section(
    "Against other solvers",
    `A ratio is our time over the peer's: the geometric mean over the files, with 10 ms added to both sides. Below 1, Farkas is faster. An unsolved file counts as the limit of ${limit} s. HiGHS is timed inside its process, on one thread and with a gap of zero. The seconds are our total.`,
    table(["Family", "Files", ...PEERS, "Seconds", "Unsolved"], rows),
    `${bothSolved.length} answers of peers were compared with ours, ${withOptima.length} of them with optima.`,
    refusals.length > 0 ? `Left out, as the peer reported an error: ${refusals.join(", ")}.` : "",
    ...all.map((file) =>
      file.overruled
        ? `**On \`${nameOf(file)}\`, ${file.overruled}.** Z3 confirms our answer exactly, so the file is left out of the ratio.`
        : "",
    ),
    "![Files solved within a time](cactus.svg)",
  );
}

export function memorySection(all: readonly Comparison[]): string {
  const rows = byFamily(all).flatMap(([family, files]) => {
    const peaks = pairsWith("Z3", files).flatMap(([ours, theirs]) =>
      ours.megabytes && theirs.megabytes ? { ours: ours.megabytes, theirs: theirs.megabytes } : [],
    );
    if (peaks.length === 0) return [];
    const most = (side: "ours" | "theirs"): string =>
      fixed(Math.max(...peaks.map((peak) => peak[side])), 0, " MB");
    const worst = Math.max(...peaks.map(({ ours, theirs }) => ours / theirs));
    return [[family, most("ours"), most("theirs"), fixed(worst)]];
  });
  if (rows.length === 0) return "";
  return section(
    "Peak memory",
    "The most resident memory on any file that both finished, and our highest ratio to Z3 on one file.",
    table(["Family", "Farkas", "Z3", "Highest ratio"], rows),
  );
}

/** A chart for each peer, over the files that it was given. */
export function cactusPlot(all: readonly Comparison[]): string {
  return plot(
    PEERS.map((peer) => {
      const pairs = pairsWith(peer, all);
      const curves = (["Farkas", peer] as const).map((solver, side) => ({
        label: solver,
        style: SOLVERS.indexOf(solver),
        points: pairs
          .flatMap((pair) => (pair[side]?.outcome === "solved" ? pair[side].seconds : []))
          .sort((a, b) => a - b)
          .map((seconds, index) => [index + 1, seconds] as const),
      }));
      return {
        title: `Against ${peer}, on ${pairs.length} files`,
        across: "files solved, each within that time",
        up: "seconds",
        curves,
      };
    }),
  );
}
