import type { JSX } from "preact";
import type { Interval, IntervalEnd, TrailView } from "#wasm";
import "./intervals.css";
import { Card } from "../../ui/Card";
import { count } from "../../ui/numbers";
import { type Panel, type PanelProps, useKeptInView } from "./panel";

/** The share of a bar, in percent, that lies beyond the outermost atom on each side. */
const OVERHANG = 16;
const RELATIONS = { lower: ["≥", ">"], upper: ["≤", "<"] };

/** In percent. What lies beyond the scale is squeezed into the overhang, so the scale never moves. */
function position([least, greatest]: Interval["scale"], value: number): number {
  const width = greatest - least;
  const overhang = width > 0 ? OVERHANG : 50;
  const squeezed = (distance: number): number =>
    0.9 * overhang * (1 - 1 / (1 + distance / (width || Math.abs(least) || 1)));
  if (value <= least) return overhang - squeezed(least - value);
  if (value >= greatest) return 100 - overhang + squeezed(value - greatest);
  return overhang + ((value - least) / width) * (100 - 2 * overhang);
}

function End({
  end,
  side,
  trail,
}: {
  end?: IntervalEnd;
  side: "lower" | "upper";
  trail?: TrailView | null;
}): JSX.Element {
  if (!end) return <span />;
  const { literal, strict, value } = end;
  const entry = trail?.entries.find((it) => it.literal.atom === literal.atom);
  const reason = entry && <span class="note">{entry.reason}</span>;
  return (
    <span
      class={`end ${side} by-${entry?.cause}`}
      data-atom={literal.atom}
      data-positive={String(literal.positive)}
      title={`${literal.text}${entry ? `: ${entry.reason}` : ""}`}
    >
      <span class="math">
        {RELATIONS[side][Number(strict)]} {value}
      </span>
      {reason}
    </span>
  );
}

function Row({ interval, trail }: { interval: Interval; trail?: TrailView | null }): JSX.Element {
  const { of, scale, lower, upper, violated, focused } = interval;
  const at = (end: IntervalEnd | undefined, otherwise: number): number =>
    end ? position(scale, end.approximate) : otherwise;
  const [from, to] = [at(lower[0], 0), at(upper[0], 100)];
  const span = (left: number, right: number): Record<string, string> => ({
    left: `${Math.min(left, right)}%`,
    width: `${Math.abs(right - left)}%`,
  });
  const isEmpty = from > to || (from === to && (lower[0]?.strict || upper[0]?.strict));
  return (
    <li class={`interval ${focused ? "focused" : ""} ${violated ? "violated" : ""}`}>
      <span class="math interval-name" data-quantity={of.quantity}>
        {of.name} <span class="interval-value">= {of.value}</span>
        {violated && (
          <span role="img" aria-label="out of bounds">
            {" "}
            ✗
          </span>
        )}
      </span>
      <span class="interval-bar" aria-hidden="true">
        <i class={`allowed ${isEmpty ? "crossed" : ""}`} style={span(from, to)} />
        {[lower, upper].map((ends) => (
          <span>
            {ends.map((end, age) => (
              <i
                key={end.literal.atom}
                class={`stop ${age > 0 ? "replaced" : ""} ${end.strict ? "strict" : ""}`}
                style={{ left: `${at(end, 0)}%` }}
                data-atom={end.literal.atom}
                data-positive={String(end.literal.positive)}
                title={end.literal.text}
              />
            ))}
          </span>
        ))}
        <i class="dot" style={{ left: `${position(scale, of.approximate)}%` }} />
      </span>
      <span class="ends">
        <End end={lower[0]} side="lower" trail={trail} />
        <End end={upper[0]} side="upper" trail={trail} />
      </span>
    </li>
  );
}

function Intervals({ frame: { intervals, trail } }: PanelProps): JSX.Element {
  const list = useKeptInView<HTMLUListElement>(".interval.focused");
  return (
    <Card
      title="Intervals"
      testId="intervals"
      note={intervals?.omitted ? `${count(intervals.omitted)} more not shown` : null}
    >
      {!intervals && <p class="empty">Nothing can be bounded at this step.</p>}
      <ul ref={list}>
        {intervals?.intervals.map((interval) => (
          <Row key={interval.of.quantity} interval={interval} trail={trail} />
        ))}
      </ul>
    </Card>
  );
}

export const intervalsPanel: Panel = {
  View: Intervals,
  hasContent: ({ frame }) => Boolean(frame.intervals),
};
