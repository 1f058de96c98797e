import { expect, test } from "vitest";
import { type Point, clip, corners, excess, segmentIn } from "./geometry";
import { beside, outline, place } from "./labels";
import { slice } from "./scene";
import { ticks, viewport } from "./viewport";

const BOX = { left: 0, right: 10, low: 0, high: 10 };

function area(polygon: Point[]): number {
  const cross = (p: Point, q = p): number => p.x * q.y - p.y * q.x;
  return (
    polygon.reduce((sum, p, index) => sum + cross(p, polygon[(index + 1) % polygon.length]), 0) / 2
  );
}

test("a line cuts a box into two parts that make up the whole", () => {
  expect(area(clip(corners(BOX), { a: 1, b: 1, c: 4 }))).toBeCloseTo(8);
  for (let turn = 0; turn < 50; turn++) {
    const [a, b, c] = [Math.cos(turn), Math.sin(turn), (turn % 13) - 4];
    const [inside, outside] = [
      clip(corners(BOX), { a, b, c }),
      clip(corners(BOX), { a: -a, b: -b, c: -c }),
    ];
    expect(area(inside) + area(outside)).toBeCloseTo(100);
    expect(inside.filter((point) => excess({ a, b, c }, point) > 1e-6)).toEqual([]);
  }
});

test("an equation leaves a segment, and opposite bounds leave nothing", () => {
  const below = clip(corners(BOX), { a: 0.1, b: 0.2, c: 0.3 });
  expect(clip(below, { a: -0.1, b: -0.2, c: -0.3 }).length).toBeGreaterThan(1);
  expect(clip(below, { a: -0.1, b: -0.2, c: -0.31 })).toEqual([]);
});

test("a line is cut to the box", () => {
  const ends = segmentIn(BOX, { a: 2, b: 1, c: 8 })?.map(({ x, y }) => [
    x.toFixed(3),
    y.toFixed(3),
  ]);
  expect(ends).toEqual([
    ["4.000", "0.000"],
    ["0.000", "8.000"],
  ]);
  expect(segmentIn(BOX, { a: 1, b: 0, c: 11 })).toBeNull();
});

test("a slice fixes the other variables", () => {
  expect(slice({ coefficients: [1, 2, 3], limit: 10 }, [2, 0], [7, 4, 9])).toEqual({
    a: 3,
    b: 1,
    c: 2,
  });
});

test("the view holds still for points inside it, and grows for one outside", () => {
  const lines = [
    { a: 1, b: 1, c: 4 },
    { a: 1, b: 1.001, c: 5 },
  ];
  const view = viewport(lines, []);
  expect(view.right).toBeLessThan(10);
  expect(
    viewport(lines, [
      { x: 4, y: 0 },
      { x: 1, y: 3 },
    ]),
  ).toEqual(view);
  expect(viewport(lines, [{ x: 100, y: Infinity }]).right).toBeGreaterThan(100);
  expect(ticks(-0.7, 5.7, 4)).toEqual([0, 2, 4]);
});

test("labels of one line keep apart, until there is no room", () => {
  const [frame, line] = [
    { left: 0, right: 200, low: 0, high: 100 },
    { a: 0, b: 1, c: 50 },
  ];
  const wishes = Array.from({ length: 12 }, () =>
    beside("x + y ≥ 4", line, [
      { x: 0, y: 50 },
      { x: 200, y: 50 },
    ]),
  );
  const placed = place(wishes, frame, [line], []).flatMap((spot) => spot?.centre ?? []);
  expect(placed.length).toBeGreaterThan(3);
  expect(placed.length).toBeLessThan(12);
  const touch = (p: Point, q: Point): boolean =>
    Math.abs(p.x - q.x) < 60 && Math.abs(p.y - q.y) < 13;
  expect(placed.filter((p) => placed.some((q) => p !== q && touch(p, q)))).toEqual([]);
});

test("in a narrow frame, long labels lie along their own lines and on no other", () => {
  const frame = { left: 0, right: 240, low: 0, high: 400 };
  const lines = [
    { a: 2, b: -1, c: 20 },
    { a: 4, b: -1, c: 250 },
    { a: 2, b: -3, c: -270 },
  ];
  const wishes = lines.map((line) => {
    const segment = segmentIn(frame, line);
    return segment ? beside("5·ale + 15·beer ≤ 480", line, segment) : [];
  });
  const spots = place(wishes, frame, lines, []);
  lines.forEach((own, index) => {
    const points = spots[index] ? outline(spots[index]) : [];
    expect(points).toHaveLength(4);
    expect(Math.max(...points.map((it) => Math.abs(excess(own, it))))).toBeLessThan(17);
    for (const line of lines)
      expect(new Set(points.map((it) => excess(line, it) > 0)).size).toBe(1);
  });
});
