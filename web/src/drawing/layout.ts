// Where boxes and axes go on the screen.
import type { DrawnBox } from "#wasm";
import { approximate, decimal } from "../ui/numbers";

export type Interval = readonly [low: number, high: number];

export interface Extent {
  readonly x: Interval;
  readonly y: Interval;
}

export interface Placed extends Extent {
  readonly box: DrawnBox;
}

export interface Tick {
  readonly at: number;
  readonly text: string;
}

export interface Layout {
  /** The room for the boxes, in pixels. */
  readonly plot: Extent;
  readonly height: number;
  readonly toPixels: (extent: Extent) => Extent;
  readonly xTicks: readonly Tick[];
  readonly yTicks: readonly Tick[];
}

const CHARACTER_WIDTH = 7;
const LINE_HEIGHT = 13;
const MARGIN = { top: 8, right: 16, bottom: 24, label: 12 };
const TALLEST = 300;
const ROW_HEIGHT = 38;
const LONGEST_ROW_NAME = 16;
/** Past this ratio of its sides, a drawing is stretched. */
const THINNEST = 12;
/** A frame is given up once the drawing fills less of a side than this. */
const LEAST_FILL = 1 / 3;
const FARTHEST = 1e300;

export const length = ([low, high]: Interval): number => high - low;
export const middle = ([low, high]: Interval): number => (low + high) / 2;
const ordered = (a: number, b: number): Interval => [Math.min(a, b), Math.max(a, b)];

/** Leaves out the boxes that floating point cannot place. */
export function place(boxes: readonly DrawnBox[]): Placed[] {
  const side = (start: string, size: string): Interval =>
    ordered(approximate(start), approximate(start) + approximate(size));
  return boxes
    .map((box) => ({ box, x: side(box.x, box.width), y: side(box.y, box.height) }))
    .filter(({ x, y }) => [...x, ...y].every((end) => Math.abs(end) < FARTHEST));
}

function hull(intervals: readonly Interval[]): Interval {
  return [Math.min(...intervals.flat()), Math.max(...intervals.flat())];
}

/** The frame for some boxes. It grows to hold them, and shrinks only when they get lost in it. */
export function steadyFrame(boxes: readonly Placed[], before: Extent | null): Extent {
  const along = (axis: keyof Extent): Interval => {
    const [low, high] = hull(boxes.map((box) => box[axis]));
    const needed: Interval = [low, high > low ? high : low + Math.max(1, Math.abs(low))];
    const kept = hull([needed, before?.[axis] ?? needed]);
    return length(needed) < LEAST_FILL * length(kept) ? needed : kept;
  };
  return { x: along("x"), y: along("y") };
}

/** Multiples of 1, 2 or 5 times a power of ten: at most `most` steps. */
export function roundValues([low, high]: Interval, most: number): number[] {
  const least = (high - low) / Math.max(most, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  const steps = Array.from({ length: Math.max(most, 1) + 1 }, (_, index) => (first + index) * step);
  return [...new Set(steps)].filter((value) => value <= high + step * 1e-9);
}

/** One name for each height at which a named row lies, in order. */
function rowsOf(boxes: readonly Placed[]): Tick[] {
  const names = new Map<number, string>();
  for (const { box, y } of boxes) {
    if (box.row === null) continue;
    const letters = [...box.row];
    const isLong = letters.length > LONGEST_ROW_NAME;
    names.set(middle(y), isLong ? `${letters.slice(0, LONGEST_ROW_NAME - 1).join("")}…` : box.row);
  }
  return [...names].map(([at, text]) => ({ at, text })).sort((a, b) => a.at - b.at);
}

function withoutOverlap(ticks: readonly Tick[]): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) {
    if (Math.abs(tick.at - (kept.at(-1)?.at ?? Infinity)) >= LINE_HEIGHT) kept.push(tick);
  }
  return kept;
}

/** Both axes have one scale, so that a square looks square, unless the rows have names. */
export function layOut(boxes: readonly Placed[], frame: Extent, width: number): Layout {
  const numbered = (value: number): Tick => ({ at: value, text: decimal(value) });
  const rows = rowsOf(boxes);
  const yMarks = rows.length > 0 ? rows : roundValues(frame.y, 5).map(numbered);
  const left = MARGIN.label + CHARACTER_WIDTH * Math.max(1, ...yMarks.map((it) => it.text.length));
  const ratio = length(frame.x) / length(frame.y);
  let across = Math.max(width - left - MARGIN.right, 1);
  let down = rows.length > 0 ? Math.min(ROW_HEIGHT * rows.length, TALLEST) : TALLEST / 2;
  if (rows.length === 0 && ratio < THINNEST && ratio > 1 / THINNEST) {
    down = Math.min(across / ratio, TALLEST);
    across = down * ratio;
  }
  const share = (value: number, of: Interval): number => (value - of[0]) / length(of);
  const x = (value: number): number => left + across * share(value, frame.x);
  const y = (value: number): number =>
    MARGIN.top + down * (rows.length > 0 ? share(value, frame.y) : 1 - share(value, frame.y));
  const toPixels = (extent: Extent): Extent => ({
    x: ordered(x(extent.x[0]), x(extent.x[1])),
    y: ordered(y(extent.y[0]), y(extent.y[1])),
  });
  const xMarks = roundValues(frame.x, Math.floor(across / 50)).map(numbered);
  return {
    plot: toPixels(frame),
    height: MARGIN.top + down + MARGIN.bottom,
    toPixels,
    xTicks: xMarks.map(({ at, text }) => ({ at: x(at), text })),
    yTicks: withoutOverlap(yMarks.map(({ at, text }) => ({ at: y(at), text }))),
  };
}

export function fits(text: string, { x, y }: Extent): boolean {
  return text.length * CHARACTER_WIDTH <= length(x) && LINE_HEIGHT <= length(y);
}
