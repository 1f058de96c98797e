// Puts labels where they cover no other label, and as few lines as may be.
import {
  type Box,
  type Line,
  type Point,
  type Segment,
  between,
  boxAround,
  corners,
  excess,
  overlap,
} from "./geometry";

/** Of the code font at the diagram's size. */
const LETTER_WIDTH = 6.7;
const HEIGHT = 13;
const GAP = 3;
const NEAR = 6;
const SHARES = [0.85, 0.15, 0.7, 0.3, 0.5, 0.95, 0.05, 0.6, 0.4, 0.78, 0.22];

function widthOf(text: string): number {
  return [...text].length * LETTER_WIDTH;
}

/** Places along a line, those on its allowed side first. */
export function beside(text: string, line: Line, [from, to]: Segment): Box[] {
  const [width, length] = [widthOf(text), Math.hypot(line.a, line.b)];
  const [dx, dy] = [line.a / length, line.b / length];
  const distance = (Math.abs(dx) * width + Math.abs(dy) * HEIGHT) / 2 + GAP;
  return [-distance, distance].flatMap((offset) =>
    SHARES.map((share) => between(from, to, share)).map(({ x, y }) =>
      boxAround({ x: x + dx * offset, y: y + dy * offset }, width, HEIGHT),
    ),
  );
}

/** Places around a dot. */
export function around(text: string, { x, y }: Point): Box[] {
  const width = widthOf(text);
  const directions = [
    [1, -1],
    [1, 1],
    [-1, -1],
    [-1, 1],
    [0, -1.3],
    [0, 1.3],
  ] as const;
  return directions.map(([dx, dy]) =>
    boxAround(
      { x: x + dx * (width / 2 + 2 * GAP), y: y + dy * (HEIGHT / 2 + 2 * GAP) },
      width,
      HEIGHT,
    ),
  );
}

/** Takes each label's possible places, the most important label first. One with no room gets null. */
export function place(
  wishes: readonly Box[][],
  frame: Box,
  lines: readonly Line[],
  obstacles: readonly Box[],
): (Box | null)[] {
  const taken = [...obstacles];
  const fits = (box: Box): boolean =>
    box.left >= frame.left &&
    box.right <= frame.right &&
    box.low >= frame.low &&
    box.high <= frame.high &&
    !taken.some((other) => overlap(box, other));
  const cuts = (box: Box): number => {
    // A label close to another line would seem to be that line's.
    const points = corners({
      left: box.left - NEAR,
      right: box.right + NEAR,
      low: box.low - NEAR,
      high: box.high + NEAR,
    });
    return lines.filter(
      (line) =>
        points.some((it) => excess(line, it) > 0) && points.some((it) => excess(line, it) < 0),
    ).length;
  };
  return wishes.map((places) => {
    const free = places.filter(fits);
    // Later places are less apt, which is worth about one line through the label.
    const costs = free.map((box) => cuts(box) + (2.2 * places.indexOf(box)) / places.length);
    const best = free[costs.indexOf(Math.min(...costs))] ?? null;
    if (best) taken.push(best);
    return best;
  });
}
