import { hierarchy, tree as tidyTree } from "d3-hierarchy";
import type { JSX } from "preact";
import type { TreeNode, TreeNodeKind } from "#wasm";
import { Card } from "../../ui/Card";
import { leftOut } from "./literals";
import type { Panel, PanelProps } from "./panel";
import { Box, Disc, HALF_HEIGHT, Sketch, boxWidth } from "./sketch";

const ROW = 38;
const GAP = 10;

const SIGNS: Partial<Record<TreeNodeKind, string>> = { conflict: "⊥", model: "✓", restart: "↺" };

function widthOf({ literal }: TreeNode): number {
  return literal ? boxWidth(literal) : 2 * HALF_HEIGHT;
}

function Drawing({ root, nodes }: { root: TreeNode; nodes: TreeNode[] }): JSX.Element {
  const childrenOf = (node: TreeNode): TreeNode[] =>
    nodes.filter(({ parent }) => nodes[parent ?? -1] === node);
  const laidOut = tidyTree<TreeNode>()
    .nodeSize([1, ROW])
    .separation((a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + GAP)(
    hierarchy(root, childrenOf),
  );
  const placed = laidOut.descendants();
  const left = Math.min(...placed.map(({ x, data }) => x - widthOf(data) / 2)) - GAP;
  const right = Math.max(...placed.map(({ x, data }) => x + widthOf(data) / 2)) + GAP;
  const branch = nodes.filter(({ current }) => current).map((it) => it.literal?.text ?? it.kind);
  return (
    <Sketch
      width={right - left}
      height={laidOut.height * ROW + 2 * GAP + HALF_HEIGHT}
      description={`The current branch: ${branch.join(", ")}`}
    >
      <g transform={`translate(${-left} ${GAP - 2})`}>
        {laidOut.links().map(({ source, target }) => (
          <path
            class={`branch ${target.data.current ? "current" : ""} ${target.data.distant ? "distant" : ""}`}
            d={`M${source.x} ${source.y + (source.parent ? HALF_HEIGHT : 0)}L${target.x} ${target.y - HALF_HEIGHT}`}
          />
        ))}
        {placed.map(({ x, y, data }) => (
          <g
            key={`${data.kind} ${data.step}`}
            class={`node by-${data.kind} ${data.current ? "" : "past"} ${data === nodes.at(-1) ? "latest" : ""}`}
            transform={`translate(${x} ${y})`}
          >
            {data.literal && <Box literal={data.literal} />}
            {data === root && <circle r={4} />}
            {SIGNS[data.kind] && <Disc sign={SIGNS[data.kind] ?? ""} meaning={data.kind} />}
          </g>
        ))}
      </g>
    </Sketch>
  );
}

function Tree({ frame: { tree } }: PanelProps): JSX.Element {
  const [root, first] = tree?.nodes ?? [];
  const drawing = tree && root && first && <Drawing root={root} nodes={tree.nodes} />;
  return (
    <Card
      title="Search tree"
      class="panel-tree"
      testId="tree"
      note={leftOut(tree?.omitted, "earlier")}
    >
      {drawing ?? (
        <p class="empty">Each decision opens a branch, which ends in a conflict or a model.</p>
      )}
    </Card>
  );
}

export const treePanel: Panel = {
  View: Tree,
  hasContent: ({ frame }) => Boolean(frame.tree?.nodes.some(({ kind }) => kind === "decision")),
  reads: ({ tree }) => tree,
};
