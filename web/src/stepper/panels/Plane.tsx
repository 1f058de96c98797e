import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Frame, SpaceView } from "#wasm";
import "./plane.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { Drawing } from "../plane/Drawing";
import type { Axes } from "../plane/scene";
import type { Panel } from "./panel";

/** The size of the diagram's type in its own units, so that it grows with the page's type. */
const TYPE_SIZE = 11;
const MOST_FIXED = 5;

export function useRoom(): [RefObject<HTMLDivElement | null>, { width: number; height: number }] {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 300, height: 200 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const observer = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = target;
      const zoom = Math.min(1.4, Math.max(1, clientHeight / 380));
      const unit = (zoom * parseFloat(getComputedStyle(target).fontSize)) / TYPE_SIZE;
      if (clientWidth > 0 && clientHeight > 0)
        setRoom({ width: clientWidth / unit, height: clientHeight / unit });
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, []);
  return [element, room];
}

/** The picked variables where this frame has them, else the first that it has. */
function axesOf({ variables }: SpaceView, picked: readonly string[]): Axes {
  const [across = -1, up = -1] = picked.map((wanted) =>
    variables.findIndex(({ name }) => name === wanted),
  );
  const other = (axis: number): number => (axis === 0 ? 1 : 0);
  const first = across >= 0 ? across : other(up);
  return [first, up >= 0 && up !== first ? up : other(first)];
}

function Slice({ space, axes }: { space: SpaceView; axes: Axes }): JSX.Element | null {
  const fixed = space.variables.filter((_, index) => !axes.includes(index));
  const more = Math.max(0, fixed.length - MOST_FIXED) + space.omittedVariables;
  if (fixed.length === 0) return null;
  return (
    <p class="note slice" tabIndex={0}>
      A slice at{" "}
      {fixed.slice(0, MOST_FIXED).map(({ quantity, name, value }, index) => (
        <>
          {index > 0 && ", "}
          <span class="math" data-quantity={quantity}>
            {name} = {value}
          </span>
        </>
      ))}
      {more > 0 && ` and ${count(more)} more`}
      {space.omittedConstraints > 0 && `; ${count(space.omittedConstraints)} bounds not drawn`}
    </p>
  );
}

export function PlaneCard({ space, focus }: Pick<Frame, "space" | "focus">): JSX.Element {
  const [picked, setPicked] = useState<readonly string[]>([]);
  const [element, room] = useRoom();
  const axes = space ? axesOf(space, picked) : ([0, 1] as const);
  const names = axes.map((axis) => space?.variables[axis]?.name ?? "");
  const picker = (axis: 0 | 1): JSX.Element => (
    <select
      class="math axis-picker"
      aria-label={axis === 0 ? "Horizontal axis" : "Vertical axis"}
      value={names[axis]}
      onChange={({ currentTarget: { value } }) =>
        setPicked(
          names.includes(value)
            ? [...names].reverse()
            : names.map((name, index) => (index === axis ? value : name)),
        )
      }
    >
      {space?.variables.map(({ name }) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <Card
      title="Plane"
      class="panel-plane"
      testId="plane"
      note={
        space && (
          <>
            → {picker(0)} ↑ {picker(1)}
          </>
        )
      }
    >
      <div class="plane-room" ref={element}>
        {space ? (
          <Drawing
            space={space}
            axes={axes}
            {...room}
            focus={new Set(focus.map(({ atom }) => atom))}
          />
        ) : (
          <p class="empty">There are no two variables to draw at this step.</p>
        )}
      </div>
      {space && <Slice space={space} axes={axes} />}
    </Card>
  );
}

export const planePanel: Panel = {
  View: ({ frame }) => <PlaneCard space={frame.space} focus={frame.focus} />,
  hasContent: ({ frame }) => Boolean(frame.space),
  reads: ({ space, focus }) => [
    space,
    focus.filter(({ atom }) => space?.constraints.some(({ literal }) => literal?.atom === atom)),
  ],
};
