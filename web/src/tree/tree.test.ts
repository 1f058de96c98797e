import { expect, test } from "vitest";
import type { NodeNews } from "#wasm";
import { LiveTree, grown } from "./LiveTree";
import { fitted, holding, nearest, placeOf, viewOf, zoomed } from "./camera";
import { beside, layOut } from "./layout";

const ROOM = { width: 600, height: 300 };
const opened = (parent: number | null): NodeNews => ({
  kind: "opened",
  parent,
  restriction: "",
  bound: null,
});
const treeOf = (parents: (number | null)[]): LiveTree =>
  grown(null, parents.map(opened)) ?? new LiveTree();

test("leaves get a column each, and parents stand over their children", () => {
  const tree = treeOf([null, 0, 0, 1, 1, 1]);
  for (const node of [3, 4, 5]) tree.take({ kind: "closed", node, fate: "pruned", bound: 1 });
  const layout = layOut(tree);
  expect([...layout.xs]).toEqual([2.5, 1.5, 3.5, 0.5, 1.5, 2.5]);
  expect([...layout.unfinished]).toEqual([1, 0, 1, 0, 0, 0]);
  expect([beside(layout, 1, 1), beside(layout, 1, -1), beside(layout, 5, -1)]).toEqual([2, 1, 4]);
  expect([tree.childrenOf(1), tree.childrenOf(2), tree.pathTo(4)]).toEqual([[3, 4, 5], [], [1, 4]]);
});

test("a new root starts a new tree", () => {
  expect(grown(treeOf([null, 0, 0]), [opened(null)])?.size).toBe(1);
});

test("zooming keeps a node in its place, however deep the tree", () => {
  const chain = Array.from({ length: 100_000 }, (_, at) => at - (at % 2));
  const layout = layOut(treeOf([null, ...chain]));
  const whole = fitted(layout, ROOM);
  const camera = zoomed(layout, ROOM, holding(layout, whole, 777), 1e6);
  const [before, close] = [placeOf(layout, whole, 777), viewOf(layout, ROOM, camera)];
  expect(nearest(layout, close, before)).toBe(777);
  expect(camera && zoomed(layout, ROOM, camera, 1e-9)).toBeNull();
});
