// What the implication graph, the search tree and the term graph are drawn with.
import type { ComponentChildren, JSX } from "preact";
import type { LiteralView } from "#wasm";
import type { Point } from "./layers";
import { marks } from "./literals";
import { useKeptInView } from "./panel";

export const HALF_HEIGHT = 11;
const ARROW = 6;
/** Of the code font, at the size that search.css gives it. */
const CHARACTER_WIDTH = 7.2;
const LONGEST_LABEL = 22;
const [LEAST_SCALE, GREATEST_SCALE] = [0.8, 1.3];

export function label({ text }: { text: string }, longest = LONGEST_LABEL): string {
  const characters = [...text];
  if (characters.length <= longest) return text;
  const tail = Math.floor((longest + 3) / 3);
  return [...characters.slice(0, longest - tail - 1), "…", ...characters.slice(-tail)].join("");
}

export function boxWidth(content: { text: string }): number {
  return [...label(content)].length * CHARACTER_WIDTH + 14;
}

export function Box({ literal }: { literal: LiteralView }): JSX.Element {
  const width = boxWidth(literal);
  return (
    <g class="box" {...marks(literal)}>
      <title>{literal.text}</title>
      <rect x={-width / 2} y={-HALF_HEIGHT} width={width} height={2 * HALF_HEIGHT} rx={5} />
      <text y={4}>{label(literal)}</text>
    </g>
  );
}

export function Disc({ sign, meaning }: { sign: string; meaning: string }): JSX.Element {
  return (
    <g class="disc">
      <title>{meaning}</title>
      <circle r={HALF_HEIGHT} />
      <text y={4}>{sign}</text>
    </g>
  );
}

function curve(points: Point[]): string {
  const [start = { x: 0, y: 0 }, ...rest] = points;
  let [path, last] = [`M${start.x} ${start.y + HALF_HEIGHT}`, start];
  for (const [position, next] of rest.entries()) {
    const isEnd = position === rest.length - 1;
    const [top, bottom] = [last.y + HALF_HEIGHT, next.y - HALF_HEIGHT - (isEnd ? ARROW : 0)];
    const middle = (top + bottom) / 2;
    path += `V${top}C${last.x} ${middle} ${next.x} ${middle} ${next.x} ${bottom}`;
    last = next;
  }
  return path;
}

/** All edges of one kind make one path, which is much quicker to draw than many. */
export function Edges({ routes, kind }: { routes: Point[][]; kind: string }): JSX.Element {
  const head = ({ x, y }: Point): string => `M${x} ${y - HALF_HEIGHT}l-3.5 -${ARROW}h7z`;
  return (
    <g class={`edge ${kind}`}>
      <path d={routes.map(curve).join("")} />
      <path class="head" d={routes.flatMap((route) => route.slice(-1).map(head)).join("")} />
    </g>
  );
}

interface Props {
  width: number;
  height: number;
  description: string;
  /** `group` if it holds controls. */
  role?: "img" | "group";
  children: ComponentChildren;
}

/** Fits its card while the text stays legible; beyond that the card scrolls to the `.latest` part. */
export function Sketch({ width, height, description, role = "img", children }: Props): JSX.Element {
  const frame = useKeptInView<HTMLDivElement>(".latest");
  const style = {
    minWidth: `${(width * LEAST_SCALE) / 16}rem`,
    minHeight: `${(height * LEAST_SCALE) / 16}rem`,
    maxWidth: `${(width * GREATEST_SCALE) / 16}rem`,
    maxHeight: `${(height * GREATEST_SCALE) / 16}rem`,
  };
  return (
    <div class="sketch" ref={frame}>
      <svg
        class="diagram"
        viewBox={`0 0 ${width} ${height}`}
        style={style}
        role={role}
        aria-label={description}
      >
        {children}
      </svg>
    </div>
  );
}
