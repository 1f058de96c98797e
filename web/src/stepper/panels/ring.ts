// Nodes on an ellipse, where they stay put as edges come and go, and labelled arrows between them.
import type { Point } from "./layers";

/** Around its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

interface Labelled {
  readonly text: string;
}

interface Link extends Labelled {
  readonly from: number;
  readonly to: number;
  /** Swings out further, to clear another arrow with the same ends. */
  readonly isWide: boolean;
}

interface Ring<N, E> {
  width: number;
  height: number;
  nodes: { node: N; box: Box }[];
  arrows: { edge: E; line: string; head: string; label: Box }[];
}

const CHARACTER_WIDTH = 7.2;
const [NODE_HEIGHT, LABEL_HEIGHT, ARROW, MARGIN] = [22, 14, 7, 8];
const SAMPLES = Array.from({ length: 101 }, (_, position) => position / 100);
/** Where along an arrow its label may go, best first. */
const LABEL_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

function widthOf({ text }: Labelled, padding: number): number {
  return [...text].length * CHARACTER_WIDTH + padding;
}

function overlap(a: Box, b: Box): number {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const down = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** Bends to its left, so that the arrow back runs clear of it. */
function curve(from: Box, to: Box, bend: number): (share: number) => Point {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const at = (share: number): Point => {
    const aside = (4 * share * (1 - share) * bend) / length;
    return { x: from.x + share * dx + aside * dy, y: from.y + share * dy - aside * dx };
  };
  const isClear = (share: number): boolean =>
    [from, to].every((box) => overlap(box, { ...at(share), width: 3, height: 3 }) === 0);
  const clear = SAMPLES.filter(isClear);
  const [start, end] = [clear[0] ?? 0, clear.at(-1) ?? 1];
  return (share) => at(start + share * (end - start));
}

function paths(at: (share: number) => Point): { line: string; head: string } {
  const [start, middle, near, tip] = [at(0), at(0.5), at(0.95), at(1)];
  const control = {
    x: 2 * middle.x - (start.x + tip.x) / 2,
    y: 2 * middle.y - (start.y + tip.y) / 2,
  };
  const angle = Math.atan2(tip.y - near.y, tip.x - near.x);
  const back = (turn: number, length: number): string =>
    `${tip.x - length * Math.cos(angle + turn)} ${tip.y - length * Math.sin(angle + turn)}`;
  return {
    line: `M${start.x} ${start.y}Q${control.x} ${control.y} ${back(0, ARROW / 2)}`,
    head: `M${tip.x} ${tip.y}L${back(0.42, ARROW)}L${back(-0.42, ARROW)}z`,
  };
}

/** Earlier edges have the first pick of places for their labels. */
export function arrange<N extends Labelled, E extends Link>(nodes: N[], edges: E[]): Ring<N, E> {
  const widest = Math.max(...nodes.map((node) => widthOf(node, 16)));
  const growth = Math.max(1, nodes.length / 6);
  const [across, down] = [growth * (95 + widest / 2), growth * 75];
  const [width, height] = [2 * (across + MARGIN) + widest, 2 * (down + MARGIN) + NODE_HEIGHT];
  const placed = nodes.map((node, position) => {
    const angle = (2 * Math.PI * position) / nodes.length;
    const [x, y] = [width / 2 - across * Math.cos(angle), height / 2 - down * Math.sin(angle)];
    return { node, box: { x, y, width: widthOf(node, 16), height: NODE_HEIGHT } };
  });
  // Arrows cross in the middle, where a label could belong to any of them.
  const middle = { x: width / 2, y: height / 2, width: 2 * NODE_HEIGHT, height: NODE_HEIGHT };
  const taken: Box[] = [middle, ...placed.map(({ box }) => box)];
  const arrows = edges.flatMap((edge) => {
    const [from, to] = [placed[edge.from], placed[edge.to]];
    if (!from || !to) return [];
    const at = curve(from.box, to.box, edge.isWide ? 26 : 10);
    const crowding = (box: Box): number => taken.reduce((sum, it) => sum + overlap(box, it), 0);
    const label = LABEL_PLACES.map((share) => ({
      ...at(share),
      width: widthOf(edge, 6),
      height: LABEL_HEIGHT,
    })).reduce((best, box) => (crowding(box) < crowding(best) ? box : best));
    taken.push(label);
    return [{ edge, label, ...paths(at) }];
  });
  return { width, height, nodes: placed, arrows };
}
