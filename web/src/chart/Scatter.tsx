import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { decimal } from "../ui/numbers";
import { rangeOf, ticksIn } from "./axes";
import "./scatter.css";

const MARGIN = { top: 28, right: 20, bottom: 40 };
const DIGIT_WIDTH = 7.5;

export interface Dot {
  readonly x: number;
  readonly y: number;
  readonly label: string;
}

interface Props {
  dots: readonly Dot[];
  titles: readonly [across: string, up: string];
  chosen: number;
  choose: (index: number) => void;
}

/** Points of which one is chosen: by a click, or with the arrow keys from left to right. */
export function Scatter({ dots, titles, chosen, choose }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const [[width, height], setSize] = useState<[number, number]>([300, 200]);
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    const sizes = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]));
    sizes.observe(element);
    return () => sizes.disconnect();
  }, []);

  const drawn = dots
    .map((dot, index) => ({ ...dot, index }))
    .filter((dot) => Number.isFinite(dot.x) && Number.isFinite(dot.y))
    .sort((a, b) => a.x - b.x);
  const [across, up] = [rangeOf(drawn.map((dot) => dot.x)), rangeOf(drawn.map((dot) => dot.y))];
  const left = 16 + DIGIT_WIDTH * Math.max(1, ...ticksIn(up).map((tick) => decimal(tick).length));
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = (value: number): number =>
    left + ((right - left) * (value - across[0])) / (across[1] - across[0]);
  const y = (value: number): number =>
    bottom - ((bottom - MARGIN.top) * (value - up[0])) / (up[1] - up[0]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    choose(drawn[drawn.findIndex(({ index }) => index === chosen) + move]?.index ?? chosen);
  }
  return (
    <div
      class="chart scatter"
      ref={host}
      role="listbox"
      tabIndex={0}
      aria-label="Points"
      aria-activedescendant={`dot-${chosen}`}
      onKeyDown={onKeyDown}
    >
      <svg viewBox={`0 0 ${width} ${height}`} role="none">
        <g aria-hidden="true">
          {ticksIn(up).map((tick) => (
            <>
              <path d={`M${left} ${y(tick)}H${right}`} />
              <text x={left - 8} y={y(tick) + 4} text-anchor="end">
                {decimal(tick)}
              </text>
            </>
          ))}
          {ticksIn(across).map((tick) => (
            <>
              <path d={`M${x(tick)} ${MARGIN.top}V${bottom}`} />
              <text x={x(tick)} y={bottom + 16} text-anchor="middle">
                {decimal(tick)}
              </text>
            </>
          ))}
          <text x={right} y={height - 4} text-anchor="end">
            {titles[0]}
          </text>
          <text x={4} y={14}>
            {titles[1]}
          </text>
        </g>
        {drawn.map((dot) => (
          <g
            key={dot.index}
            id={`dot-${dot.index}`}
            role="option"
            aria-selected={dot.index === chosen}
            onClick={() => choose(dot.index)}
          >
            <title>{dot.label}</title>
            <circle class="ring" cx={x(dot.x)} cy={y(dot.y)} r={11} />
            <circle class="dot" cx={x(dot.x)} cy={y(dot.y)} r={5} />
          </g>
        ))}
      </svg>
    </div>
  );
}
