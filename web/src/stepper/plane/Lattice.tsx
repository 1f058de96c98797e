import type { JSX } from "preact";
import type { SpaceView } from "#wasm";
import type { Point } from "./geometry";
import { type Axes, type Scene, slice } from "./scene";

/** Closer than this on the screen, the points would be a blur. */
const LEAST_GAP = 5;
const TOLERANCE = 1e-9;

function wholeNumbers(low: number, high: number, room: number): number[] {
  if (!(Math.abs(room) / (high - low) >= LEAST_GAP)) return [];
  const first = Math.ceil(low);
  return Array.from({ length: Math.floor(high) - first + 1 }, (_, index) => first + index);
}

function isInRegion({ constraints }: SpaceView, axes: Axes, { x, y }: Point): boolean {
  return constraints.every(({ boundary, strict, proposed }) => {
    const { a, b, c } = slice(boundary, axes, []);
    return proposed || a * x + b * y - c < (strict ? -TOLERANCE : TOLERANCE);
  });
}

/** Where the integer variables are whole: points for two of them, lines for one. */
export function Lattice({
  scene,
  space,
  axes,
}: {
  scene: Scene;
  space: SpaceView;
  axes: Axes;
}): JSX.Element | null {
  const { view, toScreen } = scene;
  const from = toScreen({ x: view.left, y: view.low });
  const to = toScreen({ x: view.right, y: view.high });
  const xs = wholeNumbers(view.left, view.right, to.x - from.x);
  const ys = wholeNumbers(view.low, view.high, to.y - from.y);
  const [across, up] = axes.map((axis) => space.variables[axis]?.integer);
  if (across && up) {
    const points = xs.flatMap((x) => ys.map((y) => ({ x, y })));
    const dots = (some: Point[]): string =>
      some
        .map(toScreen)
        .map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`)
        .join("");
    // In a slice, the other variables need not be whole.
    const isPlane =
      space.variables.length + space.omittedVariables + space.omittedConstraints === 2;
    const hasRoom = (to.x - from.x) / xs.length >= 2 * LEAST_GAP;
    const inside =
      isPlane && hasRoom ? points.filter((point) => isInRegion(space, axes, point)) : [];
    return (
      <>
        <path class="lattice points" d={dots(points)} />
        <path class="lattice-inside" d={dots(inside)} />
      </>
    );
  }
  const lines = across
    ? xs.map((x) => `M${toScreen({ x, y: 0 }).x} ${from.y}V${to.y}`)
    : ys.map((y) => `M${from.x} ${toScreen({ x: 0, y }).y}H${to.x}`);
  return across || up ? <path class="lattice" d={lines.join("")} /> : null;
}
