import type { JSX } from "preact";
import type { DrawnBox } from "#wasm";
import { approximate, brief } from "../ui/numbers";
import { type Extent, type Placed, fits, layOut, length, middle } from "./layout";

/** Steps of this many degrees keep the hues of nearby numbers apart. */
const GOLDEN_ANGLE = 137.5;

function hueOf(color: string): number {
  return (80 + approximate(color) * GOLDEN_ANGLE) % 360 || 0;
}

function describe({ x, y, width, height, label, row }: DrawnBox): string {
  const name = [label, row].filter(Boolean).join(", ");
  return `${name && `${name}: `}${brief(width)} × ${brief(height)} at (${brief(x)}, ${brief(y)})`;
}

function Box({ box, at }: { box: DrawnBox; at: Extent }): JSX.Element {
  return (
    <g
      class={`drawn ${box.color ? "coloured" : ""}`}
      style={box.color ? { "--hue": hueOf(box.color) } : {}}
    >
      <title>{describe(box)}</title>
      <rect
        x={at.x[0]}
        y={at.y[0]}
        width={Math.max(length(at.x), 1)}
        height={Math.max(length(at.y), 1)}
      />
      {box.label && fits(box.label, at) && (
        <text x={middle(at.x)} y={middle(at.y)}>
          {box.label}
        </text>
      )}
    </g>
  );
}

interface Props {
  boxes: readonly Placed[];
  frame: Extent;
  width: number;
}

export function Picture({ boxes, frame, width }: Props): JSX.Element {
  const { plot, height, toPixels, xTicks, yTicks } = layOut(boxes, frame, width);
  const [[left, right], [top, bottom]] = [plot.x, plot.y];
  return (
    <svg
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`The solution, drawn as ${boxes.length === 1 ? "a box" : `${boxes.length} boxes`}`}
    >
      <path class="drawing-grid" d={xTicks.map(({ at }) => `M${at} ${top}V${bottom}`).join("")} />
      <path
        class="drawing-axes"
        d={[
          `M${left} ${top}V${bottom}H${right}`,
          ...xTicks.map(({ at }) => `M${at} ${bottom}v4`),
          ...yTicks.map(({ at }) => `M${left} ${at}h-4`),
        ].join("")}
      />
      {xTicks.map(({ at, text }) => (
        <text key={at} x={at} y={bottom + 14}>
          {text}
        </text>
      ))}
      {yTicks.map(({ at, text }) => (
        <text key={at} class="beside-axis" x={left - 8} y={at}>
          {text}
        </text>
      ))}
      {boxes.map((placed, position) => (
        <Box key={position} box={placed.box} at={toPixels(placed)} />
      ))}
    </svg>
  );
}
