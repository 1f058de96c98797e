// From a space of three variables to shapes in the cube from −1 to 1, and from there to the screen.
import type { SpaceView } from "#wasm";
import type { Point } from "../plane/geometry";
import {
  type Block,
  type Plane,
  type Vector,
  dot,
  face,
  isPlane,
  section,
  vector,
  vertices,
  walls,
} from "./polytope";

export interface Face {
  /** The constraint; null where the region goes on and is only cut off. */
  readonly text: string | null;
  readonly normal: Vector;
  readonly points: Vector[];
}

export interface Shape {
  readonly faces: Face[];
  /** Without those that only the cut makes. */
  readonly corners: Vector[];
  readonly origin: Vector;
  /** Ends at the present point. */
  readonly path: Vector[];
  /** The objective's level set in the cube and in the region, and the way in which it improves. */
  readonly level: { sheet: Vector[]; inside: Vector[]; normal: Vector } | null;
}

/** In radians. */
export interface Turn {
  readonly around: number;
  readonly above: number;
}

const MARGIN = { bounded: 0.06, unbounded: 0.5 };
const CUBE = walls({ low: [-1, -1, -1], high: [1, 1, 1] });

const vectorOf = (numbers: readonly number[]): Vector => vector((axis) => numbers[axis] ?? 0);

function blockAround(points: readonly Vector[], margin: number): Block {
  const least = vector((axis) => Math.min(...points.map((point) => point[axis])));
  const most = vector((axis) => Math.max(...points.map((point) => point[axis])));
  const widths = vector((axis) => most[axis] - least[axis]);
  const room = vector((axis) => margin * (widths[axis] || Math.max(...widths) || 1));
  return {
    low: vector((axis) => least[axis] - room[axis]),
    high: vector((axis) => most[axis] + room[axis]),
  };
}

/** Holds every vertex, the origin and the visited points; for an open region, a stretch more. */
function blockFor(halves: readonly Plane[], visited: readonly Vector[]): Block {
  const corners = vertices(halves);
  const nearest = ({ normal, limit }: Plane): Vector =>
    vector((axis) => (normal[axis] * limit) / dot(normal, normal));
  const marks = [vector(() => 0), ...(corners.length ? corners : halves.map(nearest)), ...visited];
  const wide = blockAround(marks, MARGIN.unbounded);
  const cut = vertices([...halves, ...walls(wide)]);
  const isOpen = walls(wide).some((wall) => face(wall, cut).length > 0);
  return blockAround(isOpen ? [...marks, ...cut] : marks, isOpen ? 0 : MARGIN.bounded);
}

export function shapeOf({ variables, constraints, objective, outline, path }: SpaceView): Shape {
  const planeOf = (it: SpaceView["outline"][number]): Plane => ({
    normal: vectorOf(it.coefficients),
    limit: it.limit,
  });
  const here = variables.map(({ approximate }) => approximate);
  const visited = [...path, here].map(vectorOf).filter((it) => it.every(Number.isFinite));
  const inForce = constraints.map(({ boundary }) => planeOf(boundary)).filter(isPlane);
  const stated = vertices(outline.map(planeOf).filter(isPlane));
  const { low, high } = blockFor(inForce, [...visited, ...stated]);
  const middle = vector((axis) => (low[axis] + high[axis]) / 2);
  const half = vector((axis) => (high[axis] - low[axis]) / 2 || 1);
  const place = (point: Vector): Vector =>
    vector((axis) => (point[axis] - middle[axis]) / half[axis]);
  const placed = ({ normal, limit }: Plane): Plane => ({
    normal: vector((axis) => normal[axis] * half[axis]),
    limit: limit - dot(normal, middle),
  });

  const all = constraints.map((of) => ({ ...of, plane: placed(planeOf(of.boundary)) }));
  const own = all.filter(({ plane }) => isPlane(plane));
  const planes = own.map(({ plane }) => plane);
  // A wall that lies in a constraint's plane cuts nothing off.
  const isCut = (wall: Plane): boolean =>
    vertices([...planes, ...CUBE.map((it) => (it === wall ? { ...it, limit: 2 } : it))]).some(
      (point) => dot(wall.normal, point) > 1.001,
    );
  const halves = [...planes, ...CUBE];
  const isEmpty = all.some(({ plane, holds }) => !isPlane(plane) && !holds);
  const points = isEmpty ? [] : vertices(halves);
  const cuts = CUBE.filter((wall) => face(wall, points).length > 0 && isCut(wall));
  const faces = [...own, ...cuts.map((plane) => ({ plane, text: null }))]
    .map(({ plane, text }) => ({ text, normal: plane.normal, points: face(plane, points) }))
    .filter(({ points }) => points.length > 1);

  const improving = vectorOf(objective?.improving ?? []);
  const level = placed({ normal: improving, limit: dot(improving, vectorOf(here)) });
  return {
    faces,
    corners: points.filter((point) => cuts.every((wall) => face(wall, [point]).length === 0)),
    origin: place([0, 0, 0]),
    path: visited.map(place),
    level: isPlane(level)
      ? { sheet: section(level, CUBE), inside: section(level, halves), normal: level.normal }
      : null,
  };
}

/** As seen from far away, with the third axis up. `depth` grows towards the viewer. */
export function project([x, y, z]: Vector, { around, above }: Turn): Point & { depth: number } {
  const near = x * Math.cos(around) + y * Math.sin(around);
  return {
    x: y * Math.cos(around) - x * Math.sin(around),
    y: near * Math.sin(above) - z * Math.cos(above),
    depth: near * Math.cos(above) + z * Math.sin(above),
  };
}
