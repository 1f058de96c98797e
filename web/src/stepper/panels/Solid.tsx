import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { SpaceView } from "#wasm";
import "./solid.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { Polytope } from "../solid/Polytope";
import type { Turn } from "../solid/shape";
import { useRoom } from "./Plane";
import type { Panel } from "./panel";

const FIRST_TURN: Turn = { around: 0.55, above: 0.35 };
const RADIANS_A_PIXEL = 0.01;
/** As a drag of so many pixels across and down. */
const KEYS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};

export function SolidCard({ space }: { space: SpaceView | null | undefined }): JSX.Element {
  const [turn, setTurn] = useState(FIRST_TURN);
  const [element, room] = useRoom();
  const grip = useRef({ x: 0, y: 0 });
  const drag = (across: number, down: number): void =>
    setTurn(({ around, above }) => ({
      around: around - across * RADIANS_A_PIXEL,
      above: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, above + down * RADIANS_A_PIXEL)),
    }));
  const omitted = space?.omittedConstraints;
  return (
    <Card
      title="Polytope"
      class="panel-plane"
      testId="polytope"
      note={omitted ? `${count(omitted)} bounds not drawn` : "drag to turn"}
    >
      <div
        class="plane-room turnable"
        ref={element}
        tabIndex={0}
        role="application"
        aria-label="The arrow keys turn the polytope, and Home turns it back"
        onPointerDown={({ currentTarget, pointerId, clientX: x, clientY: y }) => {
          currentTarget.setPointerCapture(pointerId);
          grip.current = { x, y };
        }}
        onPointerMove={({ currentTarget, pointerId, clientX: x, clientY: y }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          drag(x - grip.current.x, y - grip.current.y);
          grip.current = { x, y };
        }}
        onKeyDown={(event) => {
          const move = KEYS[event.key];
          if (move) drag(...move);
          else if (event.key === "Home") setTurn(FIRST_TURN);
          else return;
          event.preventDefault();
        }}
      >
        {space ? (
          <Polytope space={space} turn={turn} {...room} />
        ) : (
          <p class="empty">There is no point to draw at this step.</p>
        )}
      </div>
    </Card>
  );
}

export const solidPanel: Panel = {
  View: ({ frame }) => <SolidCard space={frame.solid} />,
  hasContent: ({ frame }) => Boolean(frame.solid),
  reads: ({ solid }) => solid,
};
