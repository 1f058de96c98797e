// What the implication graph and the search tree are both drawn with.
import type { ComponentChildren, JSX } from "preact";
import type { LiteralView } from "#wasm";
import { marks } from "./literals";
import { useKeptInView } from "./panel";

export const HALF_HEIGHT = 11;
/** Of the code font, at the size that search.css gives it. */
const CHARACTER_WIDTH = 7.2;
const LONGEST_LABEL = 22;
const [LEAST_SCALE, GREATEST_SCALE] = [0.8, 1.3];

function label({ text }: LiteralView): string {
  const characters = [...text];
  if (characters.length <= LONGEST_LABEL) return text;
  return [...characters.slice(0, LONGEST_LABEL - 9), "…", ...characters.slice(-8)].join("");
}

export function boxWidth(literal: LiteralView): number {
  return [...label(literal)].length * CHARACTER_WIDTH + 14;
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

interface Props {
  width: number;
  height: number;
  description: string;
  children: ComponentChildren;
}

/** Fits its card while the text stays legible; beyond that the card scrolls to the `.latest` part. */
export function Sketch({ width, height, description, children }: Props): JSX.Element {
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
        role="img"
        aria-label={description}
      >
        {children}
      </svg>
    </div>
  );
}
