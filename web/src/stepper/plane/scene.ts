// From a frame's space to shapes on the screen.
import type { HalfSpace, Hyperplane, SpaceView } from "#wasm";
import {
  type Box,
  type Line,
  type Point,
  type Segment,
  boxAround,
  clip,
  corners,
  excess,
  isLine,
  rim,
  segmentIn,
} from "./geometry";
import { type Spot, around, beside, place } from "./labels";
import { viewport } from "./viewport";

/** The positions of the variables that run across and up. */
export type Axes = readonly [number, number];

export interface Label {
  readonly text: string;
  readonly spot: Spot | null;
}

export interface Edge {
  readonly of: HalfSpace;
  readonly segment: Segment;
  /** A strip along the allowed side. */
  readonly rim: Point[];
  readonly label: Label;
}

export interface Scene {
  /** In the problem's units; all the rest is in the screen's. */
  readonly view: Box;
  readonly toScreen: (point: Point) => Point;
  readonly region: Point[];
  /** At a conflict, the half-plane that the region misses. */
  readonly missed: Point[];
  /** The part of the region that a split or a cut is about to take away. */
  readonly cutOff: Point[];
  readonly edges: Edge[];
  /** How many more lines cross the view. */
  readonly undrawn: number;
  /** Ends at the present point. */
  readonly path: Point[];
  readonly point: Point;
  readonly pointLabel: Label;
  readonly level: { segment: Segment; arrow: Segment; label: Label } | null;
}

const RIM = 5;
const ARROW = 26;
/** Of more lines, those nearest to the region and the point are drawn. All of them shape the region. */
const MOST_LINES = 8;
const LONGEST_LABEL = 26;

export function shortened(text: string): string {
  const letters = [...text];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : text;
}

/** The line that a hyperplane leaves in the plane of two variables, with the others at `values`. */
export function slice(
  { coefficients, limit }: Hyperplane,
  [across, up]: Axes,
  values: readonly number[],
): Line {
  const fixed = coefficients.reduce(
    (sum, size, index) =>
      index === across || index === up || size === 0 ? sum : sum + size * (values[index] ?? 0),
    0,
  );
  return { a: coefficients[across] ?? 0, b: coefficients[up] ?? 0, c: limit - fixed };
}

export function compose(
  space: SpaceView,
  axes: Axes,
  frame: Box,
  focus: ReadonlySet<number>,
): Scene {
  const values = space.variables.map(({ approximate }) => approximate);
  const project = (place: readonly number[]): Point => ({
    x: place[axes[0]] ?? 0,
    y: place[axes[1]] ?? 0,
  });
  const visited = [...space.path, values].map(project);
  const view = viewport(
    space.outline.map((it) => slice(it, axes, [])),
    visited,
  );
  const unitX = (frame.right - frame.left) / (view.right - view.left);
  const unitY = (frame.low - frame.high) / (view.high - view.low);
  const origin = { x: frame.left - view.left * unitX, y: frame.high - view.low * unitY };
  const toScreen = ({ x, y }: Point): Point => ({
    x: origin.x + x * unitX,
    y: origin.y + y * unitY,
  });
  const lineOnScreen = (plane: Hyperplane): Line => {
    const line = slice(plane, axes, values);
    const [a, b] = [line.a / unitX, line.b / unitY];
    return { a, b, c: line.c + a * origin.x + b * origin.y };
  };
  const point = toScreen(project(values));

  const halves = space.constraints.map((of) => ({ of, line: lineOnScreen(of.boundary) }));
  const culprit = halves.find(({ of }) => of.clashing && !of.holds);
  // A constraint on other variables alone holds everywhere in the slice, or nowhere.
  const within = (polygon: Point[], { of, line }: (typeof halves)[number]): Point[] =>
    isLine(line) ? clip(polygon, line) : of.holds ? polygon : [];
  const inForce = halves.filter((half) => half !== culprit && !half.of.proposed);
  const region = inForce.reduce(within, corners(frame));
  const beyond = halves
    .filter(({ of, line }) => of.proposed && isLine(line))
    .map(({ line: { a, b, c } }) => ({ a: -a, b: -b, c: -c }));
  const inView = halves.flatMap(({ of, line }) => {
    const segment = isLine(line) && segmentIn(frame, line);
    if (!segment) return [];
    const isChief = of.clashing || focus.has(of.literal?.atom ?? -1);
    const distance = Math.min(...[point, ...region].map((it) => Math.abs(excess(line, it))));
    return {
      of,
      line,
      segment,
      text: shortened(of.text),
      rank: isChief ? -1 : Math.round(distance),
    };
  });
  const visible = inView.sort((p, q) => p.rank - q.rank).slice(0, MOST_LINES);
  const level =
    !culprit &&
    space.objective &&
    levelThrough(point, lineOnScreen({ coefficients: space.objective.improving, limit: 0 }), frame);

  const pointText = shortened(`(${axes.map((axis) => space.variables[axis]?.value).join(", ")})`);
  const levelText = shortened(space.objective?.text ?? "");
  const wishes = visible.map(({ text, line, segment }) => beside(text, line, segment));
  const spots = place(
    [
      around(pointText, point),
      ...wishes,
      level ? beside(levelText, level.line, level.segment) : [],
    ],
    frame,
    [...visible, ...(level ? [level] : [])].map(({ line }) => line),
    [
      ...[point, ...(level ? [level.arrow[1]] : [])].map((it) => boxAround(it, 11, 11)),
      ...(inView.length > MOST_LINES
        ? [{ ...frame, left: frame.right - 100, high: frame.low + 13 }]
        : []),
    ],
  );
  const levelSpot = spots.pop() ?? null;
  return {
    view,
    toScreen,
    region,
    undrawn: inView.length - visible.length,
    cutOff: beyond.length ? beyond.reduce((polygon, line) => clip(polygon, line), region) : [],
    missed: culprit ? within(corners(frame), culprit) : [],
    edges: visible
      .map(({ of, line, segment, text }, index) => ({
        of,
        segment,
        rim: rim(frame, line, RIM),
        label: { text, spot: spots[index + 1] ?? null },
      }))
      .reverse(),
    path: visited.map(toScreen),
    point,
    pointLabel: { text: pointText, spot: spots[0] ?? null },
    level: level ? { ...level, label: { text: levelText, spot: levelSpot } } : null,
  };
}

/** The objective's level line through a point, and an arrow to its better side. */
function levelThrough(
  point: Point,
  { a, b }: Line,
  frame: Box,
): { line: Line; segment: Segment; arrow: Segment } | null {
  const line = { a, b, c: a * point.x + b * point.y };
  const segment = isLine(line) && segmentIn(frame, line);
  const scale = ARROW / Math.hypot(a, b);
  return segment
    ? { line, segment, arrow: [point, { x: point.x + a * scale, y: point.y + b * scale }] }
    : null;
}
