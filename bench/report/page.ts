import { LINE, type Visit } from "../page/firstVisit";
import { WATCHED_SECONDS, type Watch } from "../page/mainThread";
import { familyOf } from "../problems/families";
import { sum } from "../runs";
import { fixed, section, table } from "./markdown";

const LONG_TASK_MS = 50;
const KINDS = { wasm: /\.wasm$/, scripts: /\.js$/, fonts: /\.woff2?$/ };

export function pageSection(visit: Visit, watches: readonly Watch[]): string {
  const kilobytes = (bytes: number): string => fixed(bytes / 1000, 0, " KB");
  const shares = Object.entries(KINDS).map(([kind, pattern]) => [
    `Of that, ${kind}`,
    kilobytes(
      sum(visit.downloads.filter(({ path }) => pattern.test(path)).map(({ bytes }) => bytes)),
    ),
  ]);
  return section(
    "The page",
    `The server gzips each file, and sends all over one line of ${LINE.megabits} Mbit/s with ${LINE.latency} ms before each response. Connecting takes no time. A file counts in full once it is requested.`,
    table(
      ["A first visit", ""],
      [
        ["Until the first answer", fixed(visit.seconds, 2, " s")],
        ["Requested by then", kilobytes(visit.bytes)],
        ...shares,
      ],
    ),
    `The main thread during the first ${WATCHED_SECONDS} s of a solve that is drawn live:`,
    table(
      ["Solve", "Longest task", "By processor time", `Tasks over ${LONG_TASK_MS} ms`, "Busy"],
      watches.map(({ engine, family, size, tasks }) => [
        `${engine}: ${family}, ${size} ${familyOf(family).unit}`,
        fixed(Math.max(...tasks.map(({ length }) => length)), 0, " ms"),
        fixed(Math.max(...tasks.map(({ processor }) => processor)), 0, " ms"),
        tasks.filter(({ length }) => length > LONG_TASK_MS).length,
        fixed(sum(tasks.map(({ length }) => length)) / (10 * WATCHED_SECONDS), 0, "%"),
      ]),
    ),
  );
}
