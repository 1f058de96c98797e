import { type Generator, list } from "./generator";

/** Sebastiani and Tomasi's family, in hundredths: each side is uniform in 1..100. */
export const stripPacking: Generator<"rectangles" | "height"> = {
  id: "strip-packing",
  title: "Strip packing",
  sizes: {
    rectangles: { label: "Rectangles", least: 2, most: 60, usual: 9 },
    height: { label: "Strip height", least: 100, most: 1000, usual: 150 },
  },
  write({ rectangles, height }, roll) {
    const sides = (): number[] => Array.from({ length: rectangles }, () => roll(100));
    return `# Pack the rectangles, unturned, into the shortest
# strip. Rectangle i is w[i] by h[i], with its corner
# at (x[i], y[i]).
param n = ${rectangles}
param height = ${height}
param w = ${list(sides(), 10)}
param h = ${list(sides(), 10)}
real length, x[1..n], y[1..n] >= 0
length <= sum(w[i] for i in 1..n)

for i in 1..n:
  x[i] + w[i] <= length and y[i] + h[i] <= height
for i in 1..n, j in i+1..n:
  x[i] + w[i] <= x[j] or x[j] + w[j] <= x[i] or
  y[i] + h[i] <= y[j] or y[j] + h[j] <= y[i]

minimize length

draw box(0, 0, length, height)
for i in 1..n:
  draw box(x[i], y[i], w[i], h[i]) label i color i
`;
  },
};
