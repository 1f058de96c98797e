// Which part of the plane to show. It follows the problem, not the step, so that it stays still.
import { type Box, type Line, type Point, crossing, isLine } from "./geometry";

type Range = readonly [number, number];

const AXES: readonly Line[] = [
  { a: 1, b: 0, c: 0 },
  { a: 0, b: 1, c: 0 },
];
/** Crossings further out than this many times the lines' own distance would dwarf the rest. */
const REACH = 1.6;
/** Beyond this, a range could not be doubled. */
const HUGE = 1e300;
const MARGIN = 0.15;

/** A point of the line near the origin, whatever the units of the axes. */
function anchor({ a, b, c }: Line): Point {
  const share = a !== 0 && b !== 0 ? c / 2 : c;
  return { x: a === 0 ? 0 : share / a, y: b === 0 ? 0 : share / b };
}

/** Holds the marks with a margin, and doubles as often as it must to hold the visitors too. */
function range(marks: number[], visitors: number[]): Range {
  let [low, high] = [Math.min(0, ...marks), Math.max(0, ...marks)];
  if (low === high) [low, high] = [-1, 1];
  const margin = (high - low) * MARGIN;
  [low, high] = [low - margin, high + margin];
  for (const visitor of visitors.filter((it) => Math.abs(it) < HUGE).sort((p, q) => p - q)) {
    while (visitor > high - margin / 4) high += high - low;
    while (visitor < low + margin / 4) low -= high - low;
  }
  return [low, high];
}

/** Shows every line, the corners that they make, and the points. */
export function viewport(outline: readonly Line[], points: readonly Point[]): Box {
  const lines = outline.filter(isLine);
  const anchors = lines.map(anchor).filter(({ x, y }) => Math.hypot(x, y) < HUGE);
  const isNear = (axis: keyof Point): ((point: Point) => boolean) => {
    const places = anchors.map((it) => it[axis]);
    const [low, high] = [REACH * Math.min(0, ...places), REACH * Math.max(0, ...places)];
    return (point) => low <= point[axis] && point[axis] <= high;
  };
  const crossings = lines
    .flatMap((p, index) => [...AXES, ...lines.slice(0, index)].flatMap((q) => crossing(p, q) ?? []))
    .filter(isNear("x"))
    .filter(isNear("y"));
  const along = (axis: keyof Point): Range => {
    // A slanted line meets an axis at twice its anchor; the nearest such place is always shown.
    const intercepts = anchors.filter(({ x, y }) => x !== 0 && y !== 0).map((it) => 2 * it[axis]);
    const nearest = intercepts.sort((p, q) => Math.abs(p) - Math.abs(q)).slice(0, 1);
    return range(
      [...anchors, ...crossings].map((it) => it[axis]).concat(nearest),
      points.map((it) => it[axis]),
    );
  };
  const [[left, right], [low, high]] = [along("x"), along("y")];
  return { left, right, low, high };
}

/** Round numbers in a range, at most `most` + 1 of them. */
export function ticks(low: number, high: number, most: number): number[] {
  const least = (high - low) / Math.max(1, most);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((size) => size * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, index) => (first + index) * step,
  );
}
