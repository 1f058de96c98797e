import type { Generator } from "./generator";

export const pigeonhole: Generator<"pigeons" | "holes"> = {
  id: "pigeonhole",
  title: "Pigeonhole",
  engine: "intsat",
  sizes: {
    pigeons: { label: "Pigeons", least: 2, most: 60, usual: 11 },
    holes: { label: "Holes", least: 1, most: 60, usual: 10 },
  },
  isFixed: true,
  write: ({ pigeons, holes }) => `# Every pigeon needs a hole of its own.
param pigeons = ${pigeons}
param holes = ${holes}
bool sits[1..pigeons, 1..holes]

for p in 1..pigeons:
  any(sits[p, h] for h in 1..holes)
for h in 1..holes:
  count(sits[p, h] for p in 1..pigeons) <= 1
`,
};
