// Which part of the tree is seen. The camera holds on to a node, as columns shift while the tree grows.
import type { Layout } from "./layout";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Room {
  readonly width: number;
  readonly height: number;
}

export interface Camera extends Point {
  /** The node that is at this point of the screen. */
  readonly node: number;
  /** Pixels a column. */
  readonly unit: number;
}

/** Column 0 and level 0 are at this point of the screen. */
export interface View extends Point {
  readonly unit: number;
  /** Pixels a level. */
  readonly row: number;
}

/** The most room that a node gets. */
export const CELL = { unit: 124, row: 76 };
const MARGIN = { x: 12, y: 26 };

/** Shows the whole tree. */
export function fitted({ widths, deepest }: Layout, { width, height }: Room): View {
  const [columns, levels] = [widths[0] ?? 1, deepest[0] ?? 0];
  const unit = Math.min(CELL.unit, Math.max(1, width - 2 * MARGIN.x) / columns);
  const row = Math.min(CELL.row, Math.max(1, height - 2 * MARGIN.y) / Math.max(1, levels));
  return { x: (width - columns * unit) / 2, y: (height - levels * row) / 2, unit, row };
}

/** Without a camera, the whole tree. Levels move apart only once the columns have. */
export function viewOf(layout: Layout, room: Room, camera: Camera | null): View {
  const whole = fitted(layout, room);
  if (!camera) return whole;
  const { node, unit } = camera;
  const row = Math.max(whole.row, (unit * CELL.row) / CELL.unit);
  const [column, level] = [layout.xs[node] ?? 0, layout.tree.depths[node] ?? 0];
  return { x: camera.x - column * unit, y: camera.y - level * row, unit, row };
}

export function placeOf({ xs, tree }: Layout, view: View, node: number): Point {
  return {
    x: view.x + (xs[node] ?? 0) * view.unit,
    y: view.y + (tree.depths[node] ?? 0) * view.row,
  };
}

export function nearest(layout: Layout, view: View, { x, y }: Point): number {
  let [found, least] = [0, Infinity];
  for (let node = 0; node < layout.xs.length; node++) {
    const across = view.x + (layout.xs[node] ?? 0) * view.unit - x;
    const down = view.y + (layout.tree.depths[node] ?? 0) * view.row - y;
    if (across * across + down * down < least)
      [found, least] = [node, across * across + down * down];
  }
  return found;
}

export function holding(layout: Layout, view: View, node: number): Camera {
  return { node, unit: view.unit, ...placeOf(layout, view, node) };
}

/** Keeps a node where it is. Null once the whole tree would fit. */
export function zoomed(layout: Layout, room: Room, camera: Camera, factor: number): Camera | null {
  const unit = camera.unit * factor;
  if (factor < 1 && unit <= fitted(layout, room).unit) return null;
  return { ...camera, unit: Math.min(unit, CELL.unit) };
}

/** Moves no further than it takes to have the camera's node well inside the room. */
export function inSight(camera: Camera, { width, height }: Room): Camera {
  const within = (at: number, length: number, margin: number): number =>
    Math.max(margin, Math.min(length - margin, at));
  return {
    ...camera,
    x: within(camera.x, width, CELL.unit / 2),
    y: within(camera.y, height, CELL.row / 2 + MARGIN.y),
  };
}
