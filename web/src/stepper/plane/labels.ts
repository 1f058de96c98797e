// Puts labels where they cover no other label, and as few lines as may be.
import {
  type Box,
  type Line,
  type Point,
  type Segment,
  between,
  corners,
  excess,
} from "./geometry";

/** The room of a label: a rectangle that is turned about its centre by `angle` radians. */
export interface Spot {
  readonly centre: Point;
  readonly width: number;
  readonly angle: number;
}

/** Of the code font at the diagram's size. */
const LETTER_WIDTH = 6.7;
const HEIGHT = 13;
const GAP = 3;
const NEAR = 6;
const SHARES = [0.85, 0.15, 0.7, 0.3, 0.5, 0.95, 0.05, 0.6, 0.4, 0.78, 0.22, 0.9, 0.1];
/** A label this short may stand level beside a slope, and still be seen to belong to it. */
const SHORT = 9 * LETTER_WIDTH;
/** What it costs to lie on a line, to be close to one, and to take the last place wished for. */
const COST = { crossing: 4, near: 1, last: 1.5 };

const widthOf = (text: string): number => [...text].length * LETTER_WIDTH;

export function outline({ centre, width, angle }: Spot, margin = 0): Point[] {
  const [right, high] = [width / 2 + margin, HEIGHT / 2 + margin];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return corners({ left: -right, right, low: -high, high }).map(({ x, y }) => ({
    x: centre.x + x * cos - y * sin,
    y: centre.y + x * sin + y * cos,
  }));
}

/** Places along a line, those on its allowed side first. */
export function beside(text: string, line: Line, [from, to]: Segment): Spot[] {
  const [width, length] = [widthOf(text), Math.hypot(line.a, line.b)];
  const [dx, dy] = [line.a / length, line.b / length];
  // A long label may fit only where it is flush with an end.
  const flush = Math.min(0.5, (width / 2 + HEIGHT) / Math.hypot(to.x - from.x, to.y - from.y));
  const shares = [...SHARES, 1 - flush, flush];
  const row = (angle: number, distance: number): Spot[] =>
    [-distance, distance].flatMap((offset) =>
      shares
        .map((share) => between(from, to, share))
        .map(({ x, y }) => ({
          centre: { x: x + dx * offset, y: y + dy * offset },
          width,
          angle,
        })),
    );
  const sloping = row(dy === 0 ? -Math.PI / 2 : Math.atan(-dx / dy), HEIGHT / 2 + GAP);
  const level = row(0, (Math.abs(dx) * width + Math.abs(dy) * HEIGHT) / 2 + GAP);
  const isSteep = Math.abs(dx) > 0.95;
  return isSteep && width <= SHORT ? [...level, ...sloping] : sloping;
}

/** Places around a dot. */
export function around(text: string, { x, y }: Point): Spot[] {
  const width = widthOf(text);
  const directions = [
    [1, -1],
    [1, 1],
    [-1, -1],
    [-1, 1],
    [0, -1.3],
    [0, 1.3],
    [1.1, 0],
    [-1.1, 0],
  ] as const;
  return [2 * GAP, 5 * GAP].flatMap((gap) =>
    directions.map(([dx, dy]) => ({
      centre: { x: x + dx * (width / 2 + gap), y: y + dy * (HEIGHT / 2 + gap) },
      width,
      angle: 0,
    })),
  );
}

/** Whether a side of the first rectangle has all of the second beyond it. Both run as `corners` do. */
function shutsOut(first: readonly Point[], second: readonly Point[]): boolean {
  return first.some((from, index) => {
    const to = first[(index + 1) % first.length] ?? from;
    return second.every(
      ({ x, y }) => (to.x - from.x) * (y - from.y) <= (to.y - from.y) * (x - from.x),
    );
  });
}

/** Takes each label's possible places, the most important label first. One with no room gets null. */
export function place(
  wishes: readonly Spot[][],
  frame: Box,
  lines: readonly Line[],
  obstacles: readonly Box[],
): (Spot | null)[] {
  const taken = obstacles.map(corners);
  const isInside = ({ x, y }: Point): boolean =>
    x >= frame.left && x <= frame.right && y >= frame.low && y <= frame.high;
  const fits = (points: Point[]): boolean =>
    points.every(isInside) &&
    taken.every((other) => shutsOut(points, other) || shutsOut(other, points));
  const cuts = (points: Point[]): number =>
    lines.filter(
      (line) =>
        points.some((it) => excess(line, it) > 0) && points.some((it) => excess(line, it) < 0),
    ).length;
  return wishes.map((spots) => {
    const costs = spots.map((spot, index) =>
      fits(outline(spot))
        ? COST.crossing * cuts(outline(spot)) +
          COST.near * cuts(outline(spot, NEAR)) +
          (COST.last * index) / spots.length
        : Infinity,
    );
    const least = Math.min(...costs);
    const best = least < Infinity ? spots[costs.indexOf(least)] : undefined;
    if (best) taken.push(outline(best, 1));
    return best ?? null;
  });
}
