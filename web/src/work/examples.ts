import { type Bundled, fetchBundled } from "./bundled";
import type { Problem } from "./problem";

export interface Example extends Bundled {
  /** The name in links. It never changes. */
  readonly id: string;
  /** tests/wasm/examples.test.ts holds the run to it. */
  readonly watchFor: string;
}

export const BY_TOPIC: Readonly<Record<string, readonly Example[]>> = {
  Modelling: [
    {
      id: "two-cases",
      file: "two-cases.fk",
      title: "Two cases",
      watchFor: "The first model found need not be the cheapest",
    },
    {
      id: "clashing-plans",
      file: "clashing-plans.fk",
      title: "Clashing plans",
      watchFor: "The editor marks the wishes that cannot all hold",
    },
    {
      id: "assignment",
      file: "assignment.fk",
      title: "Who does what",
      watchFor: "Loops, a model as a matrix, and more than one best solution",
    },
    {
      id: "plant-design",
      file: "plant-design.fk",
      title: "Plant design",
      watchFor: "A disjunctive program: each choice brings its own cost",
    },
    {
      id: "strip-packing",
      file: "strip-packing.fk",
      title: "Strip packing",
      watchFor: "Watch better packings arrive, then the proof",
    },
    {
      id: "job-shop",
      file: "job-shop.fk",
      title: "Zero-wait job shop",
      watchFor: "Watch the schedule shorten",
    },
  ],
  "SAT and MaxSAT": [
    {
      id: "pigeons",
      file: "pigeons.cnf",
      title: "Four pigeons, three holes",
      watchFor: "Pure SAT, in DIMACS: decide, propagate, learn, backjump",
    },
    {
      id: "guards",
      file: "guards.wcnf",
      title: "Guards on a ring road",
      watchFor: "MaxSAT: each core is a set of wishes of which one must go",
    },
    {
      id: "committee",
      file: "committee.opb",
      title: "A committee",
      watchFor: "Pseudo-Boolean: weighted sums of literals, and the cheapest model",
    },
  ],
  "SMT with arithmetic": [
    {
      id: "two-lemmas",
      file: "two-lemmas.smt2",
      title: "Two lemmas",
      watchFor: "In SMT-LIB: the logic allows it, the arithmetic does not",
    },
    {
      id: "three-talks",
      file: "three-talks.fk",
      title: "Three talks, one room",
      watchFor: "Compare ideas: from naive lazy SMT to CDCL(T)",
    },
    {
      id: "dinner",
      file: "dinner.fk",
      title: "Dinner from one oven",
      watchFor: "Difference logic: shortest paths and a negative cycle",
    },
    {
      id: "whole-numbers",
      file: "whole-numbers.fk",
      title: "Whole numbers",
      watchFor: "Integers inside SMT: a split and a cut take fractional corners away",
      options: { engine: "cdcl" },
    },
  ],
  "Functions and arrays": [
    {
      id: "congruence",
      file: "congruence.smt2",
      title: "Three steps and five",
      watchFor: "Congruence closure: classes merge until a disequality breaks",
    },
    {
      id: "eager",
      file: "eager.smt2",
      title: "Translate first",
      watchFor: "The eager method: functions and equations become plain SAT",
      options: { engine: "eager" },
    },
    {
      id: "read-over-write",
      file: "read-over-write.smt2",
      title: "Read over write",
      watchFor: "Arrays: a read either hits a write or passes it",
    },
    {
      id: "extensionality",
      file: "extensionality.smt2",
      title: "Writing back",
      watchFor: "Arrays that differ must differ somewhere",
    },
    {
      id: "two-theories",
      file: "two-theories.fk",
      title: "Two theories",
      watchFor: "Equations pass between functions and arithmetic",
    },
    {
      id: "non-convex",
      file: "non-convex.fk",
      title: "One or the other",
      watchFor: "A non-convex theory: no equation follows, so the search splits",
    },
    {
      id: "monotone",
      file: "monotone.fk",
      title: "A falling demand",
      watchFor: "An axiom is instantiated only where the values break it",
    },
  ],
  "Kinds of optimum": [
    {
      id: "never-reached",
      file: "never-reached.fk",
      title: "Never reached",
      watchFor: "A strict bound leaves a limit and no minimum",
    },
    {
      id: "wishes",
      file: "wishes.fk",
      title: "Too many wishes",
      watchFor: "Soft constraints: each core raises the proved bound",
    },
    {
      id: "trade-off",
      file: "trade-off.smt2",
      title: "Value against weight",
      watchFor: "A Pareto front: click a point to see its model",
    },
  ],
  "Linear programming": [
    {
      id: "brewery",
      file: "brewery.fk",
      title: "The brewery",
      watchFor: "A linear program: the simplex pivots to the best corner",
    },
    {
      id: "two-phase",
      file: "two-phase.fk",
      title: "Two phases",
      watchFor: "Artificial variables find a first corner, and a redundant row",
    },
    {
      id: "cycling",
      file: "cycling.fk",
      title: "Going in circles",
      watchFor: "Six degenerate pivots lead back to the start; Bland's rule gets out",
    },
    {
      id: "klee-minty",
      file: "klee-minty.fk",
      title: "The Klee–Minty cube",
      watchFor: "The greedy rule visits all eight corners",
    },
    {
      id: "feed",
      file: "feed.lp",
      title: "Cattle feed",
      watchFor: "The Evidence tab gives each nutrient its shadow price",
    },
    {
      id: "no-plan",
      file: "no-plan.fk",
      title: "No plan at all",
      watchFor: "Farkas's lemma: multiples of the constraints add up to a contradiction",
    },
    {
      id: "shadows",
      file: "shadows.fk",
      title: "Shadows",
      watchFor: "Fourier–Motzkin: each lower bound meets each upper bound",
      options: { engine: "fourier-motzkin" },
    },
  ],
  "Integer programming": [
    {
      id: "bakery",
      file: "bakery.fk",
      title: "The bakery",
      watchFor: "Branch-and-bound: one split, two whole solutions, and the better one wins",
      options: { engine: "branch-and-cut" },
    },
    {
      id: "gomory",
      file: "gomory.fk",
      title: "Cuts alone",
      watchFor: "Each Gomory cut comes from a row of the tableau, and none costs a lattice point",
      options: { engine: "branch-and-cut", cutting: "fractional" },
    },
    {
      id: "lorries",
      file: "lorries.mps",
      title: "Hiring lorries",
      watchFor: "The relaxation hires part of a lorry, so the search branches",
    },
    {
      id: "linearise",
      file: "linearise.fk",
      title: "Chairs or tables",
      watchFor: "Convert…, Show as MILP: an “or” becomes big-M rows or a convex hull",
      options: { engine: "branch-and-cut" },
    },
    {
      id: "depots",
      file: "depots.fk",
      title: "Depots",
      watchFor: "Benders: each choice of depots comes back to the master as a cut",
      options: { engine: "benders" },
    },
    {
      id: "narrowing",
      file: "narrowing.fk",
      title: "Narrowing domains",
      watchFor: "IntSat: bounds propagate, and a conflict teaches a cut",
      options: { engine: "intsat" },
    },
    {
      id: "counting",
      file: "counting.fk",
      title: "Twelve pigeons, eleven holes",
      watchFor: "IntSat adds constraints up and is done, where clause learning stalls",
      options: { engine: "intsat" },
    },
    {
      id: "modulo-functions",
      file: "modulo-functions.fk",
      title: "Modulo functions",
      watchFor: "Branch-and-cut with an unknown function: an axiom cuts off the best point",
      options: { engine: "branch-and-cut" },
    },
  ],
  "Tables and data": [
    {
      id: "diagonal",
      file: "diagonal.fk",
      title: "Its own double",
      watchFor: "Bounds and a table narrow each other until no row is left",
    },
    {
      id: "portfolio",
      file: "portfolio.fk",
      title: "A portfolio",
      watchFor: "Rows of a CSV file, chosen under constraints",
      attachments: ["stocks.csv"],
    },
    {
      id: "how-to",
      file: "how-to.fk",
      title: "How-to analysis",
      watchFor: "Cells that hold variables: what must change for a query to find a row",
    },
    {
      id: "test-data",
      file: "test-data.fk",
      title: "Test data",
      watchFor: "The solver fills in a table under a foreign key",
    },
    {
      id: "birds",
      file: "birds.fk",
      title: "Bird watching",
      watchFor: "A box shrinks around three sightings",
    },
  ],
};

export const EXAMPLES: readonly Example[] = Object.values(BY_TOPIC).flat();

/** Throws an error that is fit to show. */
export async function fetchExample(id: string): Promise<Problem> {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example called “${id}”. Examples lists them all.`);
  return fetchBundled(example);
}
