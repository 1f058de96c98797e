import type { JSX } from "preact";
import type { SpaceView } from "#wasm";
import { decimal } from "../../ui/numbers";
import { Lattice } from "./Lattice";
import type { Box } from "./geometry";
import { type Axes, type Edge, type Scene, compose } from "./scene";
import { Arrow, Caption, spell } from "./strokes";
import { ticks } from "./viewport";

const MARGIN = { left: 30, right: 2, top: 2, bottom: 17 };

function tickText(value: number): string {
  const text = decimal(value);
  return text.length > 5
    ? Number(value.toPrecision(2)).toExponential().replace("+", "").replace(/-/g, "−")
    : text;
}

function Grid({ scene: { view, toScreen }, frame }: { scene: Scene; frame: Box }): JSX.Element {
  return (
    <g class="plane-grid">
      {ticks(view.left, view.right, (frame.right - frame.left) / 40).map((value) => {
        const { x } = toScreen({ x: value, y: 0 });
        return (
          <>
            <line class={value === 0 ? "axis" : ""} x1={x} x2={x} y1={frame.low} y2={frame.high} />
            {x < frame.right - 10 && (
              <text class="across" x={x} y={frame.high + 13}>
                {tickText(value)}
              </text>
            )}
          </>
        );
      })}
      {ticks(view.low, view.high, (frame.high - frame.low) / 26).map((value) => {
        const { y } = toScreen({ x: 0, y: value });
        return (
          <>
            <line
              class={value === 0 ? "axis" : ""}
              x1={frame.left}
              x2={frame.right}
              y1={y}
              y2={y}
            />
            {y > frame.low + 4 && (
              <text class="up" x={frame.left - 4} y={y + 3.5}>
                {tickText(value)}
              </text>
            )}
          </>
        );
      })}
    </g>
  );
}

interface Props {
  space: SpaceView;
  axes: Axes;
  width: number;
  height: number;
  /** The atoms that the step is about. */
  focus: ReadonlySet<number>;
}

export function Drawing({ space, axes, width, height, focus }: Props): JSX.Element {
  const frame = {
    left: MARGIN.left,
    right: width - MARGIN.right,
    low: MARGIN.top,
    high: height - MARGIN.bottom,
  };
  const scene = compose(space, axes, frame, focus);
  const { edges, level, path, point } = scene;
  const hasPoint = space.variables.every(({ value }) => value !== "");
  const [across, up] = axes.map((axis) => space.variables[axis]?.name);
  const marks = ({
    of: { literal, strict, clashing, proposed },
  }: Edge): Record<string, string | number | undefined> => ({
    class: `half-plane ${strict ? "strict" : ""} ${clashing ? "clashing" : ""} ${proposed ? "proposed" : ""} ${literal && focus.has(literal.atom) ? "focused" : ""}`,
    "data-atom": literal?.atom,
    "data-positive": literal ? String(literal.positive) : undefined,
  });
  return (
    <svg
      class={`diagram plane ${space.constraints.some(({ clashing }) => clashing) ? "in-conflict" : ""}`}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`${up} against ${across}. ${hasPoint ? `The point is at ${scene.pointLabel.text}. ` : ""}Bounds: ${edges.map(({ of }) => of.text).join("; ") || "none"}.`}
    >
      <Grid scene={scene} frame={frame} />
      <polygon class="region" points={spell(scene.region)} />
      <polygon class="missed" points={spell(scene.missed)} />
      <polygon class="cut-off" points={spell(scene.cutOff)} />
      <Lattice scene={scene} space={space} axes={axes} />
      {level && <polyline class="level-line" points={spell(level.segment)} />}
      {edges.map((edge) => (
        <g key={edge.of.text} {...marks(edge)}>
          <title>{edge.of.text}</title>
          <polygon class="rim" points={spell(edge.rim)} />
          <polyline points={spell(edge.segment)} />
        </g>
      ))}
      <g class="path">
        {path.slice(0, -1).map((from, index) => (
          <>
            <Arrow along={[from, path[index + 1] ?? from]} short={4} />
            <circle cx={from.x} cy={from.y} r={2.2} />
          </>
        ))}
      </g>
      {edges.map((edge) => (
        <g key={`label ${edge.of.text}`} {...marks(edge)}>
          <Caption label={edge.label} />
        </g>
      ))}
      {level && (
        <g class="objective" data-quantity={space.objective?.quantity}>
          <title>The objective improves this way</title>
          <Arrow along={level.arrow} />
          <Caption label={level.label} />
        </g>
      )}
      {scene.undrawn > 0 && (
        <text class="undrawn" x={frame.right - 2} y={frame.low + 10}>
          {scene.undrawn} more not drawn
        </text>
      )}
      {hasPoint && (
        <g class={`point ${space.constraints.every(({ holds }) => holds) ? "" : "outside"}`}>
          {Number.isFinite(point.x + point.y) && <circle cx={point.x} cy={point.y} r={4.5} />}
          <Caption label={scene.pointLabel} />
        </g>
      )}
    </svg>
  );
}
