import { type Generator, list } from "./generator";

/** An item is worth about what it weighs, so the relaxation tells little and the tree grows large. */
export const knapsack: Generator<"items" | "limits"> = {
  id: "knapsack",
  title: "Knapsack",
  engine: "branch-and-cut",
  sizes: {
    items: { label: "Items", least: 2, most: 200, usual: 40 },
    limits: { label: "Limits", least: 1, most: 20, usual: 7 },
  },
  write({ items, limits }, roll) {
    const total = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size, 0);
    const weights = Array.from({ length: limits }, () =>
      Array.from({ length: items }, () => roll(100)),
    );
    const worth = (item: number): number =>
      Math.floor(total(weights.map((row) => row[item] ?? 0)) / limits) + roll(20);
    const values = Array.from({ length: items }, (_, item) => worth(item));
    return `# Take the items that are worth most together. Under
# each limit there is room for half of the weight.
param items = ${items}
param limits = ${limits}
param worth =
  ${list(values, 2)}
param weight = [
  ${weights.map((row) => list(row, 2)).join(",\n  ")}]
param room =
  ${list(
    weights.map((row) => Math.floor(total(row) / 2)),
    2,
  )}
int take[1..items] in 0..1

for k in 1..limits:
  sum(weight[k, i] * take[i] for i in 1..items) <= room[k]

maximize sum(worth[i] * take[i] for i in 1..items)
`;
  },
};
