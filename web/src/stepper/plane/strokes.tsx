// What the plane and the polytope both draw with.
import type { JSX } from "preact";
import type { Point, Segment } from "./geometry";
import type { Label } from "./scene";

export const spell = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

export function Caption({ label: { text, spot } }: { label: Label }): JSX.Element | null {
  if (!spot) return null;
  const { centre, width, angle } = spot;
  const transform = `translate(${spell([centre])}) rotate(${((180 * angle) / Math.PI).toFixed(1)})`;
  return (
    <text x={-width / 2} y={3.5} transform={transform}>
      {text}
    </text>
  );
}

export function Arrow({
  along: [from, to],
  short = 0,
}: {
  along: Segment;
  short?: number;
}): JSX.Element | null {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (!(length > short + 4)) return null;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const at = (back: number, aside: number): Point => ({
    x: to.x - dx * (short + back) - dy * aside,
    y: to.y - dy * (short + back) + dx * aside,
  });
  return (
    <g class="arrow">
      <polyline points={spell([from, at(4, 0)])} />
      <polygon points={spell([at(0, 0), at(7, 3.2), at(7, -3.2)])} />
    </g>
  );
}
