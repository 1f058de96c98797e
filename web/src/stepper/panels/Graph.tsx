import type { JSX } from "preact";
import type { Frame, GraphNode, GraphView } from "#wasm";
import { Card } from "../../ui/Card";
import { type Point, layOut } from "./layers";
import { leftOut } from "./literals";
import type { Panel, PanelProps } from "./panel";
import { Box, Disc, Edges, HALF_HEIGHT, Sketch, boxWidth } from "./sketch";

/** Room for the remark to the right of a node, a character. */
const REMARK_WIDTH = 5.6;

function remark({ level, firstUip, omittedCauses }: GraphNode): string {
  const more = omittedCauses ? ` +${omittedCauses}` : "";
  return `@${level}${more}${firstUip ? " first UIP" : ""}`;
}

function remarkWidth(node: GraphNode): number {
  return remark(node).length * REMARK_WIDTH + 6;
}

function describe({ nodes, conflict }: GraphView): string {
  const names = (causes: number[]): string =>
    causes.map((cause) => nodes[cause]?.literal.text).join(" and ");
  return [
    ...nodes.map(({ literal, causes, level }) =>
      causes.length ? `${literal.text} from ${names(causes)}` : `${literal.text} at level ${level}`,
    ),
    ...(conflict ? [`a conflict from ${names(conflict)}`] : []),
  ].join("; ");
}

function Drawing({ graph, chief }: { graph: GraphView; chief?: number }): JSX.Element {
  const { nodes, conflict } = graph;
  const hasCut = nodes.some(({ side }) => side);
  const vertices = nodes.map((node) => ({
    width: boxWidth(node.literal) + remarkWidth(node),
    causes: node.causes,
    isBelow: node.side === "conflict",
  }));
  if (conflict) vertices.push({ width: 2 * HALF_HEIGHT, causes: conflict, isBelow: true });
  const { centres, edges, lineY, width: inner, height } = layOut(vertices);
  const width = inner + (hasCut ? 16 : 0);
  const at = (position: number): Point => {
    const [{ x, y } = { x: 0, y: 0 }, node] = [centres[position], nodes[position]];
    return { x: x - (node ? remarkWidth(node) / 2 : 0), y };
  };
  const place = (position: number): string => `translate(${at(position).x} ${at(position).y})`;
  const edgeKind = (from: number, to: number): string => {
    if (hasCut && nodes[from]?.level === 0) return "settled";
    return nodes[from]?.side === "frontier" && vertices[to]?.isBelow ? "crossing" : "plain";
  };
  const hasChief = nodes.some(({ literal }) => literal.atom === chief);
  return (
    <Sketch width={width} height={height} description={describe(graph)}>
      {hasCut && (
        <g class="cut">
          <rect y={lineY} width={width} height={height - lineY} />
          <path d={`M0 ${lineY}H${width}`} />
          <text x={width - 3} y={lineY + 11}>
            cut
          </text>
        </g>
      )}
      {["settled", "plain", "crossing"].map((kind) => (
        <Edges
          kind={kind}
          routes={edges
            .filter(({ from, to }) => edgeKind(from, to) === kind)
            .map(({ from, to, via }) => [at(from), ...via, at(to)])}
        />
      ))}
      {nodes.map((node, position) => (
        <g
          key={node.literal.atom}
          class={`node by-${node.cause} ${node.firstUip ? "uip" : ""} ${node.literal.atom === chief ? "latest" : ""}`}
          data-side={node.side}
          transform={place(position)}
        >
          <Box literal={node.literal} />
          <text class="remark" x={boxWidth(node.literal) / 2 + 4} y={4}>
            {remark(node)}
          </text>
        </g>
      ))}
      {conflict && (
        <g class={`node by-conflict ${hasChief ? "" : "latest"}`} transform={place(nodes.length)}>
          <Disc sign="⊥" meaning="conflict" />
        </g>
      )}
    </Sketch>
  );
}

/** The atom that the step is about, if it is about one. */
function chiefOf({ focus, kind }: Frame): number | undefined {
  const isAboutClause = kind === "conflict" || kind === "theoryConflict" || kind === "fail";
  return isAboutClause ? undefined : focus[0]?.atom;
}

function Graph({ frame }: PanelProps): JSX.Element {
  const { graph } = frame;
  return (
    <Card
      title="Implication graph"
      class="panel-graph"
      testId="graph"
      note={graph?.nodes.length ? leftOut(graph.omitted) : null}
    >
      {graph?.nodes.length ? (
        <Drawing graph={graph} chief={chiefOf(frame)} />
      ) : (
        <p class="empty">Arrows will lead from literals to those that they force.</p>
      )}
    </Card>
  );
}

export const graphPanel: Panel = {
  View: Graph,
  hasContent: ({ frame }) => Boolean(frame.graph?.nodes.some(({ level }) => level > 0)),
  reads: (frame) => [frame.graph, chiefOf(frame)],
};
