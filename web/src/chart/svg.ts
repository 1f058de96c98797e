// A chart as a file. On the page it is a canvas, which holds more points.
import { decimal } from "../ui/numbers";
import { type Axis, rangeOf, tickLabel, ticksIn } from "./axes";
import { type ChartPoint, type Line, type Phase, toSeries } from "./series";

const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [640, 80, 610, 50, 300];
const KEY = { top: BOTTOM + 60, pitch: 18 };

export interface Curve {
  readonly label: string;
  readonly colour: string;
  /** As `stroke-dasharray`. */
  readonly dash: string;
  readonly at: readonly number[];
  readonly values: Line;
}

export function boundCurves(points: readonly ChartPoint[], end: number): Curve[] {
  const [at, best, proved, , pivot] = toSeries(points, end);
  return [
    { label: "best found", colour: "#0b7544", dash: "none", at, values: best },
    { label: "proved bound", colour: "#2456d6", dash: "6 3", at, values: proved },
    { label: "pivot", colour: "#b97800", dash: "2 2", at, values: pivot },
  ];
}

function text(left: number, top: number, anchor: string, words: string): string {
  const safe = words
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="#3b4353">${safe}</text>`;
}

function path(course: string, colour: string, dash = "none", width = 1): string {
  return `<path d="${course}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${dash}"/>`;
}

export function chartAsSvg(
  title: string,
  all: readonly Curve[],
  axis: Axis,
  phases: readonly Phase[] = [],
): string {
  const curves = all.filter(({ values }) => values.some((value) => value !== null));
  const [low, high] = rangeOf(curves.flatMap(({ values }) => values.map((value) => value ?? NaN)));
  const end = Math.max(0, ...all.map(({ at }) => at.at(-1) ?? 0)) || 1;
  const round = (place: number): number => Number(place.toFixed(2));
  const x = (at: number): number => round(LEFT + ((RIGHT - LEFT) * at) / end);
  const y = (value: number): number =>
    round(BOTTOM - ((BOTTOM - TOP) * (value - low)) / (high - low));
  function steps({ at, values }: Curve): string {
    const pieces = at.map((position, index) => {
      const [before = null, value = null] = [values[index - 1], values[index]];
      if (before === null) return value === null ? "" : `M${x(position)} ${y(value)}`;
      return `H${x(position)}${value === null ? "" : `V${y(value)}`}`;
    });
    return pieces.join("");
  }
  const height = KEY.top + KEY.pitch * curves.length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" style="background:#fff">`,
    text(LEFT, 20, "start", title),
    ...ticksIn([low, high]).flatMap((value) => [
      path(`M${LEFT} ${y(value)}H${RIGHT}`, "#e1e4ea"),
      text(LEFT - 8, y(value) + 4, "end", decimal(value)),
    ]),
    path(`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}`, "#9aa4b6"),
    ...ticksIn([0, end]).map((at) => text(x(at), BOTTOM + 18, "middle", tickLabel(axis, at))),
    text(RIGHT, BOTTOM + 36, "end", axis === "seconds" ? "time" : axis),
    ...phases.flatMap(({ name, from, to }) => [
      path(`M${x(from)} ${TOP - 16}V${BOTTOM}`, "#ccd2dc"),
      x(to) - x(from) > 7 * name.length ? text(x(from) + 4, TOP - 6, "start", name) : "",
    ]),
    ...curves.flatMap((curve, index) => {
      const top = KEY.top + KEY.pitch * index;
      return [
        path(`${steps(curve)}M${LEFT} ${top - 4}h24`, curve.colour, curve.dash, 2),
        text(LEFT + 32, top, "start", curve.label),
      ];
    }),
    "</svg>",
  ].join("\n");
}
