import type { Soak } from "../native/soak";
import { familyOf } from "../problems/families";
import { fixed, section, table } from "./markdown";
import { plot } from "./plot";

const SHARES = [0.1, 0.25, 0.5, 0.75, 1];

const titleOf = ({ engine, family, size }: Soak): string =>
  `${engine}: ${family}, ${size} ${familyOf(family).unit}`;

export function soakSection(all: readonly Soak[], length: number): string {
  const moments = SHARES.map((share) => share * length);
  const rows = all.map((soak) => [
    titleOf(soak),
    ...moments.map(
      (moment) =>
        fixed(soak.samples.find(([seconds]) => seconds >= moment)?.[1], 0, " MB") || "ended",
    ),
  ]);
  return section(
    "Memory over a long run",
    "The resident memory of the binary. The runs share the machine's cores.",
    table(["Run", ...moments.map((moment) => `${Number(moment.toFixed(1))} s`)], rows),
    "![Memory against time](soak.svg)",
  );
}

export function soakPlot(all: readonly Soak[]): string {
  return plot(
    all.map((soak) => ({
      title: titleOf(soak),
      across: "seconds",
      up: "MB",
      curves: [{ label: "", style: 0, points: soak.samples }],
    })),
  );
}
