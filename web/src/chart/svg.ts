import { count, decimal } from "../ui/numbers";
import type { ChartPoint } from "./series";

const [LEFT, RIGHT, TOP, BOTTOM] = [70, 460, 30, 230];

/** The chart against steps as a file. On the page it is a canvas, which holds more points. */
export function chartAsSvg(all: readonly ChartPoint[], end: number): string {
  const points = all.filter(({ value }) => Number.isFinite(value));
  const values = points.map(({ value }) => value).sort((a, b) => a - b);
  const [low, high] = [values[0] ?? 0, values.at(-1) ?? 0];
  const x = (at: number): number => LEFT + ((RIGHT - LEFT) * at) / (end || 1);
  const y = (value: number): number =>
    BOTTOM - ((BOTTOM - TOP) * (value - low)) / (high - low || 1);
  const text = (
    left: number,
    top: number,
    anchor: string,
    words: string,
    fill = "#5c6679",
  ): string =>
    `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;
  function line(proved: boolean, style: string): string {
    const corners = points
      .filter((point) => point.proved === proved)
      .map(({ at, value }, index) => (index ? `H${x(at)}V${y(value)}` : `M${x(at)} ${y(value)}`));
    if (corners.length === 0) return "";
    return `<path d="${corners.join("")}H${RIGHT}" fill="none" stroke-width="2" ${style}/>`;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="270" viewBox="0 0 480 270" font-family="sans-serif" font-size="12" style="background:#fff">`,
    `<path d="M${LEFT} ${TOP - 8}V${BOTTOM + 10}H${RIGHT}" fill="none" stroke="#ccd2dc"/>`,
    line(false, 'stroke="#0b7544"'),
    line(true, 'stroke="#2456d6" stroke-dasharray="6 3"'),
    ...[...new Set([low, high])].map((value) =>
      text(LEFT - 8, y(value) + 4, "end", decimal(value)),
    ),
    text(LEFT, BOTTOM + 28, "middle", "step 0"),
    text(RIGHT, BOTTOM + 28, "end", count(end)),
    text(RIGHT - 150, 14, "end", "best found", "#0b7544"),
    text(RIGHT, 14, "end", "proved bound (dashed)", "#2456d6"),
    "</svg>",
  ].join("\n");
}
