import type { Generator } from "./generator";

const TERMS_A_ROW = 4;

export const randomSystem: Generator<"variables" | "constraints" | "range"> = {
  id: "random-system",
  title: "Random integer system",
  engine: "intsat",
  sizes: {
    variables: { label: "Variables", least: TERMS_A_ROW, most: 200, usual: 20 },
    constraints: { label: "Constraints", least: 1, most: 600, usual: 50 },
    range: { label: "Range", least: 1, most: 1000, usual: 10 },
  },
  write({ variables, constraints, range }, roll) {
    function row(): string {
      const chosen = new Set<number>();
      while (chosen.size < TERMS_A_ROW) chosen.add(roll(variables));
      const terms = [...chosen]
        .sort((a, b) => a - b)
        .map((variable) => `${roll(2) === 1 ? "+" : "-"} ${roll(9)} x[${variable}]`);
      return `${terms.join(" ").replace(/^\+ /, "")} <= ${roll(6 * range) - 2 * range}`;
    }
    return `# Is there a whole point that meets them all?
int x[1..${variables}] in -${range}..${range}

${Array.from({ length: constraints }, row).join("\n")}
`;
  },
};
