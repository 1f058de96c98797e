// Seeded families of problems. Nothing here needs a browser.
import { dice } from "./dice";
import type { Generator, Knob } from "./generator";
import { jobShop } from "./jobShop";
import { knapsack } from "./knapsack";
import { pigeonhole } from "./pigeonhole";
import { primeCone } from "./primeCone";
import { randomSystem } from "./randomSystem";
import { stripPacking } from "./stripPacking";

export const GENERATORS: readonly [Generator, ...Generator[]] = [
  stripPacking,
  jobShop,
  knapsack,
  pigeonhole,
  primeCone,
  randomSystem,
];

const SEED: Knob = { label: "Seed", least: 0, most: 999_999_999, usual: 1 };

export function knobsOf(generator: Generator): [name: string, knob: Knob][] {
  return Object.entries(generator.isFixed ? generator.sizes : { ...generator.sizes, seed: SEED });
}

/** A problem in the modelling language. What is not chosen is as usual. Throws an error that is fit to show. */
export function generate(
  id: string,
  chosen: Readonly<Record<string, number>> = {},
): { name: string; text: string } {
  const generator = GENERATORS.find((candidate) => candidate.id === id);
  if (!generator)
    throw new Error(`Choose a family: ${GENERATORS.map((known) => known.id).join(", ")}.`);
  const knobs = new Map(knobsOf(generator));
  const stray = Object.keys(chosen).find((name) => !knobs.has(name));
  if (stray !== undefined)
    throw new Error(`${id} has no “${stray}”. It takes ${[...knobs.keys()].join(", ")}.`);
  const values = [...knobs].map(([name, { label, least, most, usual }]): [string, number] => {
    const value = chosen[name] ?? usual;
    if (!Number.isInteger(value) || value < least || value > most)
      throw new Error(`${label} must be a whole number from ${least} to ${most}.`);
    return [name, value];
  });
  const text = generator.write(Object.fromEntries(values), dice(chosen.seed ?? SEED.usual));
  return {
    name: `${[id, ...values.map(([, value]) => value)].join("-")}.fk`,
    text: `# ${[id, ...values.map((entry) => entry.join("="))].join(" ")}\n${text}`,
  };
}
