import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { NO_NODE } from "./LiveTree";
import { CELL, type Camera, type Point, holding, inSight, nearest, viewOf, zoomed } from "./camera";
import { type Layout, beside } from "./layout";
import { paint } from "./paint";

/** A press that moves less than this is a click. */
const LEAST_DRAG = 4;
const ZOOM = 2;

interface Props {
  layout: Layout;
  selected: Signal<number | null>;
  description: string;
}

export function TreeCanvas({ layout, selected, description }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [camera, setCamera] = useState<Camera | null>(null);
  const drag = useRef<{ from: Point; camera: Camera; hasMoved: boolean } | null>(null);
  const [{ tree }, view, node] = [layout, viewOf(layout, room, camera), selected.value];

  useEffect(() => {
    const [element, theme] = [canvas.current, matchMedia("(prefers-color-scheme: dark)")];
    if (!element) return;
    const measure = (): void =>
      setRoom({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    theme.addEventListener("change", measure);
    return () => {
      observer.disconnect();
      theme.removeEventListener("change", measure);
    };
  }, []);
  useEffect(() => {
    if (canvas.current && room.width > 0) paint(canvas.current, room, layout, view, node);
  }, [layout, room, camera, node]);

  const at = ({ offsetX: x, offsetY: y }: MouseEvent): Point => ({ x, y });
  const middle = { x: room.width / 2, y: room.height / 2 };
  const zoom = (factor: number, around = node ?? nearest(layout, view, middle)): void =>
    setCamera(zoomed(layout, room, holding(layout, view, around), factor));
  function select(wanted: number | undefined): void {
    if (wanted === undefined || wanted === NO_NODE) return;
    selected.value = wanted;
    if (camera) setCamera(inSight(holding(layout, view, wanted), room));
  }
  function closeIn(wanted: number): void {
    if (wanted === NO_NODE) return;
    selected.value = wanted;
    setCamera({
      node: wanted,
      unit: CELL.unit,
      x: middle.x,
      y: Math.min(0.7 * room.height, ((tree.depths[wanted] ?? 0) + 0.5) * CELL.row),
    });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const walk = (to: (from: number) => number | undefined) => () =>
      select(node === null ? 0 : to(node));
    const action = {
      ArrowUp: walk((from) => tree.parents[from]),
      ArrowDown: walk((from) => tree.firstChildren[from]),
      ArrowLeft: walk((from) => beside(layout, from, -1)),
      ArrowRight: walk((from) => beside(layout, from, 1)),
      Enter: () => closeIn(node ?? 0),
      "+": () => zoom(ZOOM),
      "=": () => zoom(ZOOM),
      "-": () => zoom(1 / ZOOM),
      "0": () => setCamera(null),
      b: () => closeIn(tree.best),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
  function onWheel(event: WheelEvent): void {
    // Until the tree has the focus, the wheel scrolls the page.
    if (!event.ctrlKey && document.activeElement !== canvas.current) return;
    event.preventDefault();
    zoom(ZOOM ** Math.max(-1, Math.min(1, -event.deltaY / 150)), nearest(layout, view, at(event)));
  }
  function onPointerDown(event: PointerEvent): void {
    canvas.current?.setPointerCapture(event.pointerId);
    const held = holding(layout, view, nearest(layout, view, at(event)));
    drag.current = { from: at(event), camera: held, hasMoved: false };
  }
  function onPointerMove(event: PointerEvent): void {
    if (!drag.current || !camera) return;
    const { from, camera: held } = drag.current;
    const [across, down] = [event.offsetX - from.x, event.offsetY - from.y];
    drag.current.hasMoved ||= Math.hypot(across, down) >= LEAST_DRAG;
    if (drag.current.hasMoved) setCamera({ ...held, x: held.x + across, y: held.y + down });
  }
  function onPointerUp(): void {
    if (drag.current && !drag.current.hasMoved) selected.value = drag.current.camera.node;
    drag.current = null;
  }

  return (
    <>
      <canvas
        ref={canvas}
        class={camera ? "zoomed" : ""}
        tabIndex={0}
        role="application"
        aria-label={`${description} The arrow keys walk the tree, + and − zoom, 0 shows all of it and B the best solution.`}
        onDblClick={() => closeIn(node ?? 0)}
        onPointerCancel={() => (drag.current = null)}
        {...{ onKeyDown, onWheel, onPointerDown, onPointerMove, onPointerUp }}
      />
      <div class="tree-tools" role="group" aria-label="Zoom">
        <button class="button" aria-label="Zoom in" onClick={() => zoom(ZOOM)}>
          +
        </button>
        <button
          class="button"
          aria-label="Zoom out"
          disabled={!camera}
          onClick={() => zoom(1 / ZOOM)}
        >
          −
        </button>
        <button class="button" disabled={!camera} onClick={() => setCamera(null)}>
          Whole tree
        </button>
        <button class="button" disabled={tree.best === NO_NODE} onClick={() => closeIn(tree.best)}>
          Best solution
        </button>
      </div>
    </>
  );
}
