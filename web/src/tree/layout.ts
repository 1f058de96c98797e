// Each leaf has a column of its own, and a parent stands midway over its children.
import { type LiveTree, NO_NODE } from "./LiveTree";

/** By node, in columns and levels. */
export interface Layout {
  readonly tree: LiveTree;
  readonly xs: Float32Array;
  /** The first column of its subtree, and how many that has. */
  readonly lefts: Int32Array;
  readonly widths: Int32Array;
  /** The last level of its subtree. */
  readonly deepest: Int32Array;
  /** 1 if its subtree has an open node. */
  readonly unfinished: Uint8Array;
}

export function layOut(tree: LiveTree): Layout {
  const { size, parents, depths, firstChildren, fates } = tree;
  const [lefts, widths, deepest] = [
    new Int32Array(size),
    new Int32Array(size),
    new Int32Array(size),
  ];
  const [xs, unfinished] = [new Float32Array(size), new Uint8Array(size)];
  for (let node = size - 1; node >= 0; node--) {
    const parent = parents[node] ?? NO_NODE;
    if (firstChildren[node] === NO_NODE) {
      widths[node] = 1;
      deepest[node] = depths[node] ?? 0;
      unfinished[node] = fates[node] === "open" ? 1 : 0;
    }
    if (parent === NO_NODE) break;
    widths[parent] = (widths[parent] ?? 0) + (widths[node] ?? 0);
    deepest[parent] = Math.max(deepest[parent] ?? 0, deepest[node] ?? 0);
    if (unfinished[node]) unfinished[parent] = 1;
  }
  for (let node = 1; node < size; node++) {
    const parent = parents[node] ?? 0;
    lefts[node] =
      firstChildren[parent] === node
        ? (lefts[parent] ?? 0)
        : (lefts[node - 1] ?? 0) + (widths[node - 1] ?? 0);
  }
  for (let node = size - 1; node >= 0; node--) {
    const first = firstChildren[node] ?? NO_NODE;
    let last = first;
    while (first !== NO_NODE && parents[last + 1] === node) last++;
    xs[node] =
      first === NO_NODE ? (lefts[node] ?? 0) + 0.5 : ((xs[first] ?? 0) + (xs[last] ?? 0)) / 2;
  }
  return { tree, xs, lefts, widths, deepest, unfinished };
}

/** The next node of the same level to the left (−1) or the right (1), or the node itself. */
export function beside({ tree, xs }: Layout, node: number, side: -1 | 1): number {
  let [nearest, least] = [node, Infinity];
  for (let other = 0; other < xs.length; other++) {
    const gap = side * ((xs[other] ?? 0) - (xs[node] ?? 0));
    if (gap > 0 && gap < least && tree.depths[other] === tree.depths[node])
      [nearest, least] = [other, gap];
  }
  return nearest;
}
