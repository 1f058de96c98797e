import { expect, test } from "vitest";
import type { SpaceView } from "#wasm";
import { type Plane, dot, face, minus, section, vertices, walls } from "./polytope";
import { project, shapeOf } from "./shape";

type Row = [number, number, number, number];

const half = ([a, b, c, limit]: Row): Plane => ({ normal: [a, b, c], limit });
const SIGNS: Row[] = [
  [-1, 0, 0, 0],
  [0, -1, 0, 0],
  [0, 0, -1, 0],
];
const CUBE = walls({ low: [0, 0, 0], high: [1, 1, 1] });

function space(...rows: Row[]): SpaceView {
  const outline = rows.map((row) => ({ coefficients: row.slice(0, 3), limit: row[3] }));
  return {
    variables: [0, 0, 0].map((approximate) => ({ approximate })),
    constraints: outline.map((boundary, index) => ({ boundary, text: `${index}`, holds: true })),
    outline,
    path: [],
  } as unknown as SpaceView;
}

test("the Klee–Minty cube has eight vertices and six faces of four", () => {
  const rows: Row[] = [...SIGNS, [1, 0, 0, 1], [20, 1, 0, 100], [200, 20, 1, 10000]];
  expect(vertices(rows.map(half)).map(String).sort()).toEqual(
    "0,0,0 0,0,10000 0,100,0 0,100,8000 1,0,0 1,0,9800 1,80,0 1,80,8200".split(" ").sort(),
  );
  expect(shapeOf(space(...rows)).faces.map(({ points }) => points.length)).toEqual([
    4, 4, 4, 4, 4, 4,
  ]);
});

test("a vertex on four planes counts once", () => {
  const pyramid: Row[] = [...SIGNS, [1, 0, 1, 1], [0, 1, 1, 1]];
  expect(vertices(pyramid.map(half))).toHaveLength(5);
});

test("a face goes round along its edges", () => {
  const points = face(half([0, 0, 1, 1]), vertices(CUBE));
  const sides = points.map((point, index) => minus(point, points.at(index - 1) ?? point));
  expect(sides.map((side) => dot(side, side))).toEqual([1, 1, 1, 1]);
});

test("a plane cuts a hexagon, a point or nothing from a cube", () => {
  const sizes = [1.5, 3, 4].map((limit) => section(half([1, 1, 1, limit]), CUBE).length);
  expect(sizes).toEqual([6, 1, 0]);
});

test("an open region is cut off, and the cut has no corners", () => {
  const { faces, corners } = shapeOf(space(...SIGNS, [1, 1, 0, 4]));
  expect(faces.map(({ text }) => text)).toEqual(["0", "1", "2", "3", null]);
  expect(corners).toHaveLength(3);
  expect(shapeOf(space([1, 1, 1, 4])).faces[0]?.text).toBe("0");
});

test("a region that outgrows its outline is not cut off", () => {
  const { outline } = space(...SIGNS, [1, 1, 1, 1]);
  const { faces } = shapeOf({ ...space(...SIGNS, [1, 1, 1, 9]), outline });
  expect(faces.map(({ text }) => text)).toEqual(["0", "1", "2", "3"]);
});

test("an empty region has no faces", () => {
  expect(shapeOf(space(...SIGNS, [1, 1, 1, -1])).faces).toEqual([]);
});

test("turning keeps lengths, and the third axis points up", () => {
  const { x, y, depth } = project([1, 2, 2], { around: 0.7, above: 0.4 });
  expect(Math.hypot(x, y, depth)).toBeCloseTo(3);
  expect(project([0, 0, 1], { around: 2, above: 0 }).y).toBe(-1);
});
