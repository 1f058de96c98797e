import type { JSX } from "preact";
import type { DifferenceEdge, DifferencesView } from "#wasm";
import "./differences.css";
import { Card } from "../../ui/Card";
import { leftOut, marks } from "./literals";
import type { Panel, PanelProps } from "./panel";
import { type Box, arrange } from "./ring";
import { Sketch, label as shortened } from "./sketch";

const LONGEST_NAME = 12;
/** Of more edges, only those of the step show their weights until they are pointed at. */
const MOST_WEIGHTS = 18;

function describe({ nodes, edges }: DifferencesView): string {
  const words = ({ from, to, weight }: DifferenceEdge): string =>
    `${nodes[from]?.name} to ${nodes[to]?.name}, weight ${weight}`;
  return edges.map(words).join("; ") || "No edges yet";
}

function Label({ box, text }: { box: Box; text: string }): JSX.Element {
  const { x, y, width, height } = box;
  return (
    <>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
      <text x={x} y={y + 4}>
        {text}
      </text>
    </>
  );
}

function Drawing({ view }: { view: DifferencesView }): JSX.Element {
  const nodes = view.nodes.map((node) => ({
    ...node,
    text: shortened({ text: node.name }, LONGEST_NAME),
  }));
  // The edges of the step get the best places for their weights, and are drawn last.
  const edges = view.edges
    .map((edge) => ({ ...edge, text: edge.weight, isWide: edge.role === "implied" }))
    .sort((a, b) => Number(a.role === "plain") - Number(b.role === "plain"));
  const ring = arrange(nodes, edges);
  const arrows = ring.arrows.reverse();
  const hasFocus = view.total !== undefined && view.total !== null;
  return (
    <Sketch width={ring.width} height={ring.height} description={describe(view)}>
      <g
        class={`differences ${hasFocus ? "has-focus" : ""} ${edges.length > MOST_WEIGHTS ? "crowded" : ""}`}
      >
        {arrows.map(({ edge, line, head }) => (
          <g key={edge.literal.text} class={`difference-edge role-${edge.role}`}>
            <path d={line} />
            <path class="head" d={head} />
          </g>
        ))}
        {arrows.map(({ edge, label }) => (
          <g
            key={`weight ${edge.literal.text}`}
            class={`difference-weight role-${edge.role}`}
            {...marks(edge.literal)}
          >
            <title>{edge.literal.text}</title>
            <Label box={label} text={edge.text} />
          </g>
        ))}
        {ring.nodes.map(({ node, box }) => (
          <g class="difference-node" data-quantity={node.quantity}>
            <title>{node.name}</title>
            <Label box={box} text={node.text} />
          </g>
        ))}
      </g>
    </Sketch>
  );
}

function Caption({ view: { edges, total } }: { view: DifferencesView }): JSX.Element {
  if (!total) {
    return (
      <p class="note">
        <span class="math">u → v</span> of weight <span class="math">c</span> says{" "}
        <span class="math">v − u ≤ c</span>
      </p>
    );
  }
  const isCycle = edges.some(({ role }) => role === "cycle");
  return (
    <p class={`note role-${isCycle ? "cycle" : "path"}`}>
      {isCycle ? "Negative cycle" : "Path"}: <span class="math">{total}</span>
    </p>
  );
}

function Differences({ frame: { differences } }: PanelProps): JSX.Element {
  return (
    <Card
      title="Difference graph"
      class="panel-differences"
      testId="differences"
      note={leftOut(differences?.omitted)}
    >
      {differences ? (
        <div class="difference-figure">
          <Drawing view={differences} />
          <Caption view={differences} />
        </div>
      ) : (
        <p class="empty">The graph is not in use at this step.</p>
      )}
    </Card>
  );
}

export const differencesPanel: Panel = {
  View: Differences,
  hasContent: ({ frame }) => Boolean(frame.differences),
  reads: ({ differences }) => differences,
  isUrgent: ({ differences }) => Boolean(differences?.edges.some(({ role }) => role === "cycle")),
};
