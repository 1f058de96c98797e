import type { JSX } from "preact";
import type { TermGraphView } from "#wasm";
import "./terms.css";
import { Card } from "../../ui/Card";
import { classNumber, classesOf } from "./classes";
import { type Point, layOut } from "./layers";
import { leftOut, marks } from "./literals";
import type { Panel, PanelProps } from "./panel";
import { Edges, HALF_HEIGHT, Sketch, boxWidth, label } from "./sketch";

/** Room beside each term for its class, and for the arcs that pass. */
const SIDE = 14;
const BOW = 40;
const TOP = 8;

type Placed = Point & { width: number };

/** Within a row an arc passes over the terms between; within a column it swings out to the right. */
function arc(one: Placed, other: Placed): string {
  if (one.y === other.y) {
    const [y, lift] = [one.y - HALF_HEIGHT, Math.min(26, 10 + Math.abs(one.x - other.x) / 10)];
    const [left, right] = [Math.min(one.x, other.x) + 4, Math.max(one.x, other.x) - 4];
    return `M${left} ${y}C${left} ${y - lift} ${right} ${y - lift} ${right} ${y}`;
  }
  const [upper, lower] = one.y < other.y ? [one, other] : [other, one];
  const rightOf = ({ x, width }: Placed): number => x + width / 2;
  if (Math.abs(upper.x - lower.x) < SIDE) {
    const right = Math.max(rightOf(upper), rightOf(lower)) + Math.min(BOW, (lower.y - upper.y) / 4);
    return `M${rightOf(upper)} ${upper.y}C${right} ${upper.y} ${right} ${lower.y} ${rightOf(lower)} ${lower.y}`;
  }
  // Off centre, to keep clear of the arrows.
  const aside = lower.x < upper.x ? -1 : 1;
  const [from, to] = [upper.x + (aside * upper.width) / 3, lower.x + lower.width / 4];
  return `M${from} ${upper.y + HALF_HEIGHT}L${to} ${lower.y - HALF_HEIGHT}`;
}

function Drawing({ graph }: { graph: TermGraphView }): JSX.Element {
  const { terms, merges, clashing } = graph;
  // The layout wants each application before its arguments.
  const flip = (position: number): number => terms.length - 1 - position;
  const vertices = terms.map((term, position) => ({
    width: boxWidth(term) + 2 * SIDE,
    causes: terms.flatMap((parent, at) => (parent.arguments.includes(position) ? flip(at) : [])),
    isBelow: false,
  }));
  const { centres, edges, width, height } = layOut(vertices.reverse());
  const at = (position: number): Placed => {
    const { x, y } = centres[flip(position)] ?? { x: 0, y: 0 };
    return { x, y, width: boxWidth(terms[position] ?? { text: "" }) };
  };
  const classes = classesOf(graph);
  const description = classes.map((members) => members.map(({ text }) => text).join(" = "));
  return (
    <Sketch
      width={width + BOW}
      height={height + TOP}
      description={`Classes: ${description.join("; ")}`}
    >
      <g
        class={`term-graph ${clashing ? "clashing" : ""}`}
        transform={`translate(${BOW / 4} ${TOP})`}
      >
        <Edges
          kind="argument"
          routes={edges.map(({ from, to, via }) => [at(flip(from)), ...via, at(flip(to))])}
        />
        {merges.map(({ left, right, literal, focused }) => (
          <path
            key={`${terms[left]?.node} ${terms[right]?.node}`}
            class={`merge ${literal ? "" : "congruent"} ${focused ? "focused" : ""}`}
            d={arc(at(left), at(right))}
            {...(literal && marks(literal))}
          >
            <title>{literal?.text ?? "by congruence"}</title>
          </path>
        ))}
        {terms.map((term, position) => {
          const { x, y, width } = at(position);
          const hasCompany = classes.some((them) => them.length > 1 && them.includes(term));
          return (
            <g
              key={term.node}
              class={`box term ${term.focused ? "latest" : ""}`}
              data-atom={term.atom}
              transform={`translate(${x} ${y})`}
            >
              <title>{term.text}</title>
              <rect x={-width / 2} y={-HALF_HEIGHT} width={width} height={2 * HALF_HEIGHT} rx={5} />
              <text y={4}>{label(term)}</text>
              {hasCompany && (
                <g
                  class="class-mark"
                  transform={`translate(${-width / 2 - 3} ${-HALF_HEIGHT + 2})`}
                >
                  <circle r={7.5} />
                  <text y={3.3}>{classNumber(term)}</text>
                </g>
              )}
            </g>
          );
        })}
      </g>
    </Sketch>
  );
}

function Terms({ frame: { terms } }: PanelProps): JSX.Element {
  return (
    <Card title="Term graph" testId="terms" note={leftOut(terms?.omitted)}>
      {terms?.terms.length ? (
        <Drawing graph={terms} />
      ) : (
        <p class="empty">There are no functions or arrays at this step.</p>
      )}
    </Card>
  );
}

export const termsPanel: Panel = { View: Terms, hasContent: ({ frame }) => Boolean(frame.terms) };
