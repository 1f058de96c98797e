// Convex polytopes in floating point, for drawing only.

export type Vector = readonly [number, number, number];

/** The plane `normal · p = limit`, or the half-space `normal · p ≤ limit`. */
export interface Plane {
  readonly normal: Vector;
  readonly limit: number;
}

export interface Block {
  readonly low: Vector;
  readonly high: Vector;
}

/** Relative to the numbers involved, so that the problem's units do not matter. */
const TOLERANCE = 1e-9;

export const vector = (part: (axis: 0 | 1 | 2) => number): Vector => [part(0), part(1), part(2)];
export const dot = (p: Vector, q: Vector): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
export const minus = (p: Vector, q: Vector): Vector => vector((axis) => p[axis] - q[axis]);

function cross([a, b, c]: Vector, [x, y, z]: Vector): Vector {
  return [b * z - c * y, c * x - a * z, a * y - b * x];
}

export function centre(points: readonly Vector[]): Vector {
  return vector((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

export function isPlane({ normal, limit }: Plane): boolean {
  return normal.some((size) => size !== 0) && [...normal, limit].every(Number.isFinite);
}

/** 1 outside the half-space, −1 inside, 0 on its plane. */
function sideOf({ normal, limit }: Plane, point: Vector): number {
  const excess = dot(normal, point) - limit;
  const size = Math.abs(limit) + Math.hypot(...normal) * Math.hypot(...point);
  return Math.abs(excess) <= TOLERANCE * size ? 0 : Math.sign(excess);
}

/** By Cramer's rule. */
function meeting(p: Plane, q: Plane, r: Plane): Vector | null {
  const [a, b, c] = [
    cross(q.normal, r.normal),
    cross(r.normal, p.normal),
    cross(p.normal, q.normal),
  ];
  const determinant = dot(p.normal, a);
  const size = vector((axis) => p.normal[axis] * a[axis]);
  if (Math.abs(determinant) <= TOLERANCE * Math.hypot(...size)) return null;
  return vector((i) => (p.limit * a[i] + q.limit * b[i] + r.limit * c[i]) / determinant + 0);
}

/** The points in all the half-spaces at which three of their planes meet, each once. */
export function vertices(halves: readonly Plane[]): Vector[] {
  const found: Vector[] = [];
  halves.forEach((p, i) =>
    halves.slice(0, i).forEach((q, j) =>
      halves.slice(0, j).forEach((r) => {
        const point = meeting(p, q, r);
        if (!point || halves.some((half) => sideOf(half, point) > 0)) return;
        const isKnown = (known: Vector): boolean => [p, q, r].every((it) => !sideOf(it, known));
        if (!found.some(isKnown)) found.push(point);
      }),
    ),
  );
  return found;
}

/** Those of a polytope's vertices that lie on a plane, in order around it. */
export function face(plane: Plane, all: readonly Vector[]): Vector[] {
  const points = all.filter((point) => sideOf(plane, point) === 0);
  const middle = centre(points);
  const across = minus(points[0] ?? middle, middle);
  const up = cross(plane.normal, across);
  const angle = (point: Vector): number =>
    Math.atan2(dot(minus(point, middle), up), dot(minus(point, middle), across));
  return points.sort((p, q) => angle(p) - angle(q));
}

/** The polygon that a plane cuts from a polytope. */
export function section(plane: Plane, halves: readonly Plane[]): Vector[] {
  const back = { normal: vector((axis) => -plane.normal[axis]), limit: -plane.limit };
  return face(plane, vertices([plane, back, ...halves]));
}

export function walls({ low, high }: Block): Plane[] {
  return ([0, 1, 2] as const).flatMap((axis) => [
    { normal: vector((it) => (it === axis ? -1 : 0)), limit: -low[axis] },
    { normal: vector((it) => (it === axis ? 1 : 0)), limit: high[axis] },
  ]);
}
