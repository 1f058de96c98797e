// Plane geometry in floating point, for drawing only.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The line `a·x + b·y = c`, or the half-plane `a·x + b·y ≤ c`. */
export interface Line {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly low: number;
  readonly high: number;
}

export type Segment = readonly [Point, Point];

/** Lets a region that is only a segment or a point survive rounding. */
const SLACK = 1e-7;

export function isLine({ a, b, c }: Line): boolean {
  return (a !== 0 || b !== 0) && [a, b, c].every(Number.isFinite);
}

export function corners({ left, right, low, high }: Box): Point[] {
  return [
    { x: left, y: low },
    { x: right, y: low },
    { x: right, y: high },
    { x: left, y: high },
  ];
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** How far outside the half-plane a point lies; negative inside. */
export function excess({ a, b, c }: Line, { x, y }: Point): number {
  return (a * x + b * y - c) / Math.hypot(a, b);
}

/** The part of a convex polygon inside a half-plane. */
export function clip(polygon: readonly Point[], half: Line): Point[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    const [here, there] = [excess(half, from) - SLACK, excess(half, to) - SLACK];
    const kept = here <= 0 ? [from] : [];
    return here <= 0 === there <= 0 ? kept : [...kept, between(from, to, here / (here - there))];
  });
}

/** The strip of this width along the inside of a half-plane. */
export function rim(box: Box, half: Line, width: number): Point[] {
  const inner = { a: -half.a, b: -half.b, c: width * Math.hypot(half.a, half.b) - half.c };
  return clip(clip(corners(box), half), inner);
}

/** The part of a line inside a box. */
export function segmentIn(box: Box, line: Line): Segment | null {
  const along = ({ x, y }: Point): number => line.a * y - line.b * x;
  const points = rim(box, line, 0).sort((p, q) => along(p) - along(q));
  const [first, last] = [points[0], points.at(-1)];
  return first && last ? [first, last] : null;
}

export function crossing(p: Line, q: Line): Point | null {
  const determinant = p.a * q.b - p.b * q.a;
  if (determinant === 0) return null;
  return { x: (p.c * q.b - p.b * q.c) / determinant, y: (p.a * q.c - p.c * q.a) / determinant };
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, low: y - height / 2, high: y + height / 2 };
}
