// The tree of a solve. It only grows, and in place: a copy for each batch of news would be too slow.
import type { NodeFate, NodeNews } from "#wasm";

export const NO_NODE = -1;

export class LiveTree {
  // By node. A parent comes before its children, and siblings are neighbours.
  readonly parents: number[] = [];
  readonly depths: number[] = [];
  readonly firstChildren: number[] = [];
  readonly restrictions: string[] = [];
  readonly bounds: (number | null)[] = [];
  readonly fates: NodeFate[] = [];
  /** The value of the best solution found at a node, in the order of finding. */
  readonly finds = new Map<number, number | null>();
  best = NO_NODE;
  readonly counts: Record<NodeFate, number> = {
    open: 0,
    branched: 0,
    pruned: 0,
    dropped: 0,
    solved: 0,
    unbounded: 0,
  };
  /** The search has more nodes than the solver sends. */
  isCutShort = false;

  get size(): number {
    return this.parents.length;
  }

  childrenOf(node: number): number[] {
    const children = [];
    let child = this.firstChildren[node] ?? NO_NODE;
    while (this.parents[child] === node) children.push(child++);
    return children;
  }

  /** From a child of the root down to the node, or only the last of those. */
  pathTo(node: number, most = Infinity): number[] {
    const path = [];
    for (let at = node; at > 0 && path.length < most; at = this.parents[at] ?? 0) path.push(at);
    return path.reverse();
  }

  take(news: NodeNews): void {
    if (news.kind === "opened") return this.open(news.parent ?? NO_NODE, news);
    if (news.kind === "improved") {
      this.finds.set((this.best = news.node), news.value);
      return;
    }
    this.counts[this.fates[news.node] ?? "open"]--;
    this.counts[(this.fates[news.node] = news.fate)]++;
    this.bounds[news.node] = news.bound;
  }

  private open(parent: number, news: Extract<NodeNews, { kind: "opened" }>): void {
    if (this.firstChildren[parent] === NO_NODE) this.firstChildren[parent] = this.size;
    this.parents.push(parent);
    this.depths.push((this.depths[parent] ?? -1) + 1);
    this.firstChildren.push(NO_NODE);
    this.restrictions.push(news.restriction);
    this.bounds.push(news.bound);
    this.fates.push("open");
    this.counts.open++;
  }
}

/** The tree after a batch of news, which may start another. */
export function grown(tree: LiveTree | null, batch: readonly NodeNews[]): LiveTree | null {
  for (const news of batch) {
    if (news.kind === "opened" && news.parent === null) tree = new LiveTree();
    tree?.take(news);
  }
  return tree;
}
