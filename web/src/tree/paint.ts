// The work follows the pixels and not the nodes: a subtree too narrow to make out is one bar.
import { decimal } from "../ui/numbers";
import { NO_NODE } from "./LiveTree";
import { type Point, type Room, type View, placeOf } from "./camera";
import { BEST, FATES } from "./fates";
import type { Layout } from "./layout";

const NARROWEST_SUBTREE = 4;
/** The room that a node needs for a sign, and for a box with words. */
const FOR_SIGN = { unit: 11, row: 11 };
const FOR_BOX = { unit: 84, row: 46 };
const BOX_HEIGHT = 36;
const CHARACTER_WIDTH = 7.2;
const LONGEST_PATH = 2000;

interface Brush {
  readonly context: CanvasRenderingContext2D;
  readonly colour: (name: string) => string;
  readonly layout: Layout;
  readonly view: View;
}

/** Draws the edges and the bars, and returns the nodes that are left to draw. */
function branches({ context, colour, layout, view }: Brush, room: Room): number[] {
  const { tree, lefts, widths, deepest, unfinished } = layout;
  const [shown, bars, edges] = [[] as number[], [] as number[], new Path2D()];
  const waiting: [number, Point][] = [[0, placeOf(layout, view, 0)]];
  for (let next; (next = waiting.pop());) {
    const [node, from] = next;
    const at = placeOf(layout, view, node);
    const isApart = node === 0 || Math.abs(at.x - from.x) + Math.abs(at.y - from.y) >= 2;
    if (isApart && at.y >= 0) {
      edges.moveTo(from.x, from.y);
      edges.lineTo(at.x, at.y);
    }
    const [left, width] = [
      view.x + (lefts[node] ?? 0) * view.unit,
      (widths[node] ?? 0) * view.unit,
    ];
    if (left > room.width || left + width < 0 || at.y > room.height + BOX_HEIGHT) continue;
    if (width < NARROWEST_SUBTREE && tree.firstChildren[node] !== NO_NODE) {
      bars.push(node);
      continue;
    }
    if (isApart && at.y > -BOX_HEIGHT) shown.push(node);
    for (const child of tree.childrenOf(node)) waiting.push([child, isApart ? at : from]);
  }
  context.strokeStyle = colour("muted");
  context.globalAlpha = 0.55;
  context.stroke(edges);
  for (const node of bars) {
    const { y } = placeOf(layout, view, node);
    context.fillStyle = colour(unfinished[node] ? "decision" : "muted");
    const [left, bottom] = [(lefts[node] ?? 0) * view.unit, (deepest[node] ?? 0) * view.row];
    const width = Math.max(0.6, (widths[node] ?? 0) * view.unit - 0.4);
    context.fillRect(view.x + left, y, width, view.y + bottom - y);
  }
  context.globalAlpha = 1;
  return shown;
}

function box({ context, colour, layout, view }: Brush, node: number, isSelected: boolean): void {
  const { tree } = layout;
  const [{ x, y }, look] = [placeOf(layout, view, node), FATES[tree.fates[node] ?? "open"]];
  const [width, bound] = [view.unit - 8, tree.bounds[node] ?? null];
  const most = Math.floor((width - 4) / CHARACTER_WIDTH);
  const fit = (text: string): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
  const isTinted = look.colour !== "ink" && look.colour !== "muted";
  context.beginPath();
  context.roundRect(x - width / 2, y - BOX_HEIGHT / 2, width, BOX_HEIGHT, 6);
  context.fillStyle = colour(isTinted ? `${look.colour}-soft` : "surface");
  context.fill();
  context.strokeStyle = colour(isSelected ? "pointed-line" : look.colour);
  context.lineWidth = isSelected ? 3 : 1;
  context.stroke();
  context.fillStyle = colour("ink");
  context.fillText(fit(node === 0 ? "root" : (tree.restrictions[node] ?? "")), x, y - 7);
  context.fillStyle = colour(node === tree.best ? "solution" : look.colour);
  const amount = bound === null || tree.fates[node] === "dropped" ? "" : ` ${decimal(bound)}`;
  context.fillText(fit((node === tree.best ? BEST : look.sign) + amount), x, y + 9);
}

function mark({ context, colour, layout, view }: Brush, node: number, hasSign: boolean): void {
  const [{ x, y }, fate] = [placeOf(layout, view, node), layout.tree.fates[node] ?? "open"];
  if (hasSign && fate !== "branched") {
    context.fillStyle = colour("surface");
    context.fillRect(x - 4, y - 4, 8, 8);
    context.fillStyle = colour(FATES[fate].colour);
    return context.fillText(FATES[fate].sign, x, y + 1);
  }
  if (fate === "branched" && !hasSign) return;
  const size = hasSign ? 4 : Math.max(1.5, Math.min(4, view.unit));
  context.fillStyle = colour(FATES[fate].colour);
  context.fillRect(x - size / 2, y - size / 2, size, size);
}

function path({ context, colour, layout, view }: Brush, node: number, name: string): void {
  const nodes = layout.tree.pathTo(node, LONGEST_PATH);
  context.beginPath();
  for (const step of [layout.tree.parents[nodes[0] ?? NO_NODE] ?? 0, ...nodes]) {
    const { x, y } = placeOf(layout, view, step);
    context.lineTo(x, y);
  }
  [context.strokeStyle, context.lineWidth] = [colour(name), 2];
  context.stroke();
}

function ring(brush: Brush, node: number, radius: number, stroke: string, fill?: string): void {
  const { context, colour, layout, view } = brush;
  const { x, y } = placeOf(layout, view, node);
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  if (fill) context.fillStyle = colour(fill);
  if (fill) context.fill();
  [context.strokeStyle, context.lineWidth] = [colour(stroke), fill ? 1.5 : 2.5];
  context.stroke();
}

export function paint(
  canvas: HTMLCanvasElement,
  room: Room,
  layout: Layout,
  view: View,
  selected: number | null,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  [canvas.width, canvas.height] = [room.width * devicePixelRatio, room.height * devicePixelRatio];
  context.scale(devicePixelRatio, devicePixelRatio);
  const [style, colours] = [getComputedStyle(canvas), new Map<string, string>()];
  function colour(name: string): string {
    if (!colours.has(name)) colours.set(name, style.getPropertyValue(`--${name}`));
    return colours.get(name) ?? "";
  }
  context.font = `12px ${style.getPropertyValue("--mono")}`;
  [context.textAlign, context.textBaseline] = ["center", "middle"];

  const [brush, { best, finds }] = [{ context, colour, layout, view }, layout.tree];
  const has = ({ unit, row }: typeof FOR_BOX): boolean => view.unit >= unit && view.row >= row;
  const shown = branches(brush, room);
  if (best !== NO_NODE) path(brush, best, "solution");
  if (selected !== null) path(brush, selected, "pointed-line");
  if (has(FOR_BOX)) return shown.forEach((node) => box(brush, node, node === selected));
  for (const node of shown) mark(brush, node, has(FOR_SIGN));
  for (const node of finds.keys()) ring(brush, node, 3.5, "surface", "solution");
  if (best !== NO_NODE) {
    const { x, y } = placeOf(layout, view, best);
    ring(brush, best, 8, "surface", "solution");
    context.fillStyle = colour("surface");
    context.fillText(BEST, x, y + 1);
  }
  if (selected !== null) ring(brush, selected, 9, "pointed-line");
}
