import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SpaceView } from "#wasm";
import { type Point, boxAround } from "../plane/geometry";
import { around, place } from "../plane/labels";
import { Arrow, Caption, spell } from "../plane/strokes";
import { shortened } from "../plane/scene";
import { type Vector, vector } from "./polytope";
import { type Face, type Turn, project, shapeOf } from "./shape";

/** Half the cube's diagonal, less what a polytope seldom fills. */
const RADIUS = 1.65;
const AXIS_END = 1.15;
const ARROW = 0.4;

interface Props {
  space: SpaceView;
  turn: Turn;
  width: number;
  height: number;
}

export function Polytope({ space, turn, width, height }: Props): JSX.Element {
  const { faces, corners, origin, path, level } = useMemo(() => shapeOf(space), [space]);
  const unit = Math.min(width, height) / 2 / RADIUS;
  const at = (point: Vector): Point => {
    const { x, y } = project(point, turn);
    return { x: width / 2 + x * unit, y: height / 2 + y * unit };
  };
  const isFront = ({ normal }: Face): boolean => project(normal, turn).depth > 0;
  const drawn = (it: Face): JSX.Element => (
    <polygon
      class={`face ${isFront(it) ? "front" : "back"} ${it.text === null ? "cut" : ""}`}
      points={spell(it.points.map(at))}
    >
      <title>{it.text ?? "The region goes on beyond this cut"}</title>
    </polygon>
  );

  const here = path.at(-1) ?? origin;
  const point = at(here);
  const reach = level ? ARROW / Math.hypot(...level.normal) : 0;
  const better = at(vector((axis) => here[axis] + reach * (level?.normal[axis] ?? 0)));
  const axes = space.variables.map(({ name, quantity }, index) => ({
    name: shortened(name),
    quantity,
    end: at(vector((axis) => (axis === index ? AXIS_END : origin[axis]))),
  }));
  const pointText = shortened(`(${space.variables.map(({ value }) => value).join(", ")})`);
  const levelText = shortened(space.objective?.text ?? "");
  const [pointSpot = null, ...spots] = place(
    [
      around(pointText, point),
      ...axes.map(({ name, end }) => around(name, end)),
      around(levelText, better),
    ],
    { left: 0, right: width, low: 0, high: height },
    [],
    [point, better].map((it) => boxAround(it, 9, 9)),
  );
  return (
    <svg
      class="diagram plane polytope"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`A region with ${corners.length} vertices. The point is at ${pointText}.`}
    >
      {axes.map(({ name, quantity, end }, index) => (
        <g class="solid-axis" key={quantity} data-quantity={quantity}>
          <Arrow along={[at(origin), end]} />
          <Caption label={{ text: name, spot: spots[index] ?? null }} />
        </g>
      ))}
      {faces.filter((it) => !isFront(it)).map(drawn)}
      {level && <polygon class="level-sheet" points={spell(level.sheet.map(at))} />}
      {level && <polygon class="level-inside" points={spell(level.inside.map(at))} />}
      {faces.filter(isFront).map(drawn)}
      {corners.map(at).map(({ x, y }) => (
        <circle class="corner" cx={x} cy={y} r={2} />
      ))}
      <g class="path">
        {path.slice(1).map((to, index) => (
          <Arrow along={[at(path[index] ?? to), at(to)]} short={4} />
        ))}
      </g>
      {level && (
        <g class="objective" data-quantity={space.objective?.quantity}>
          <title>The objective improves this way</title>
          <Arrow along={[point, better]} />
          <Caption label={{ text: levelText, spot: spots[3] ?? null }} />
        </g>
      )}
      {faces.length + corners.length === 0 && (
        <text class="undrawn" x={width - 2} y={10}>
          No point is feasible
        </text>
      )}
      <g class={`point ${space.constraints.every(({ holds }) => holds) ? "" : "outside"}`}>
        <circle cx={point.x} cy={point.y} r={4.5} />
        <Caption label={{ text: pointText, spot: pointSpot }} />
      </g>
    </svg>
  );
}
