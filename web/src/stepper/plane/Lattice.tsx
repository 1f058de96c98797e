import type { JSX } from "preact";
import type { Scene } from "./scene";

/** Closer than this on the screen, the points would be a blur. */
const LEAST_GAP = 5;

function wholeNumbers(low: number, high: number, room: number): number[] {
  if (!(Math.abs(room) / (high - low) >= LEAST_GAP)) return [];
  const first = Math.ceil(low);
  return Array.from({ length: Math.floor(high) - first + 1 }, (_, index) => first + index);
}

/** Where the integer variables are whole: points for two of them, lines for one. */
export function Lattice({ scene, whole }: { scene: Scene; whole: boolean[] }): JSX.Element | null {
  const { view, toScreen } = scene;
  const from = toScreen({ x: view.left, y: view.low });
  const to = toScreen({ x: view.right, y: view.high });
  const xs = wholeNumbers(view.left, view.right, to.x - from.x).map((x) => toScreen({ x, y: 0 }).x);
  const ys = wholeNumbers(view.low, view.high, to.y - from.y).map((y) => toScreen({ x: 0, y }).y);
  const [across, up] = whole;
  if (across && up) {
    const points = xs.flatMap((x) => ys.map((y) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`));
    return <path class="lattice points" d={points.join("")} />;
  }
  if (across) return <path class="lattice" d={xs.map((x) => `M${x} ${from.y}V${to.y}`).join("")} />;
  return up ? <path class="lattice" d={ys.map((y) => `M${from.x} ${y}H${to.x}`).join("")} /> : null;
}
