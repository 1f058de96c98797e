import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Drawing } from "#wasm";
import { standalone } from "../ui/standalone";
import { Card } from "../ui/Card";
import { count } from "../ui/numbers";
import { download } from "../work/files";
import { Picture } from "./Picture";
import "./drawing.css";
import { type Extent, place, steadyFrame } from "./layout";

/** What the `draw` statements show in a solution. It lasts for one run, and so does its frame. */
export function DrawingCard({ drawing }: { drawing: Drawing }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const frame = useRef<Extent | null>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const sizes = new ResizeObserver(() => setWidth(room.current?.clientWidth ?? 0));
    if (room.current) sizes.observe(room.current);
    return () => sizes.disconnect();
  }, []);

  const picture = useMemo(() => {
    const boxes = place(drawing.boxes);
    const total = drawing.boxes.length + drawing.omitted;
    if (total === 0) return <p class="empty">No box is drawn in this solution.</p>;
    if (boxes.length === 0) return <p class="empty">The numbers are too large to draw.</p>;
    frame.current = steadyFrame(boxes, frame.current);
    return (
      <>
        {width > 0 && <Picture boxes={boxes} frame={frame.current} width={width} />}
        {boxes.length < total && (
          <p class="note">
            Only {count(boxes.length)} of the {count(total)} boxes are shown.
          </p>
        )}
      </>
    );
  }, [drawing, width]);

  function save(): void {
    const svg = room.current?.querySelector("svg");
    if (svg) download("drawing.svg", standalone(svg));
  }
  const saving = drawing.boxes.length > 0 && (
    <button class="button quiet" onClick={save}>
      Download SVG
    </button>
  );
  return (
    <Card title="Drawing" class="drawing" testId="drawing" note={saving}>
      <div ref={room}>{picture}</div>
    </Card>
  );
}
