import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { keysOf } from "../links/exercise";
import { Card } from "../ui/Card";
import { count, decimal } from "../ui/numbers";
import type { LiveTree } from "./LiveTree";
import { TreeCanvas } from "./TreeCanvas";
import { BEST, FATES, nodeName } from "./fates";
import { layOut } from "./layout";
import "./tree.css";

const MOST_RESTRICTIONS = 4;

function Selected({ tree, node }: { tree: LiveTree; node: number }): JSX.Element {
  const [fate, depth] = [tree.fates[node] ?? "open", tree.depths[node] ?? 0];
  const [bound, found] = [tree.bounds[node] ?? null, tree.finds.get(node) ?? null];
  const path = tree.pathTo(node, MOST_RESTRICTIONS).map((step) => tree.restrictions[step]);
  return (
    <>
      <strong class="math">{nodeName(node)}</strong>
      {bound !== null && fate !== "dropped" && `, bound ${decimal(bound)}`}, {FATES[fate].word}:{" "}
      {FATES[fate].meaning}.{found !== null && ` A solution of ${decimal(found)} was found here.`}{" "}
      {depth > 0 && (
        <>
          Depth {count(depth)}:{" "}
          <span class="math">{(depth > path.length ? ["…", ...path] : path).join(", ")}</span>
        </>
      )}
    </>
  );
}

/** The tree of branch-and-cut. It grows in place, so only the time of the latest news tells when to draw. */
export function TreeCard({ tree, seconds }: { tree: LiveTree; seconds: number }): JSX.Element {
  const layout = useMemo(() => layOut(tree), [tree, tree.size, seconds]);
  const selected = useSignal<number | null>(null);
  const fates = keysOf(FATES).filter((fate) => tree.counts[fate] > 0);
  const size = `${tree.isCutShort ? "The first " : ""}${count(tree.size)} node${tree.size > 1 ? "s" : ""}`;
  const legend = (
    <span class="tree-legend" data-nodes={tree.size}>
      <b>{size}</b>
      {fates.map((fate) => (
        <span key={fate} title={FATES[fate].meaning}>
          <i class={`fate-${fate}`}>{FATES[fate].sign}</i> {count(tree.counts[fate])}{" "}
          {FATES[fate].word}
        </span>
      ))}
      {tree.finds.size > 0 && (
        <span>
          <i class="fate-solved">{BEST}</i> best solution
        </span>
      )}
    </span>
  );
  if (tree.size === 1) {
    return (
      <Card title="Branch-and-cut tree" class="root-only" testId="live-tree" note={legend}>
        <p class="empty">The tree has only its root.</p>
      </Card>
    );
  }
  return (
    <Card title="Branch-and-cut tree" class="live-tree" testId="live-tree" note={legend}>
      <TreeCanvas layout={layout} selected={selected} description={`A tree. ${size}.`} />
      <p class={`tree-selected ${selected.value === null ? "note" : ""}`} role="status">
        {selected.value === null ? (
          "Click a node for its bound and its fate, and double-click to close in."
        ) : (
          <Selected tree={tree} node={selected.value} />
        )}
      </p>
    </Card>
  );
}
