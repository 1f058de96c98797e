// The generated families, each with one number for its size.
import { dice } from "../../web/src/generators/dice";
import { jobShop } from "../../web/src/generators/jobShop";
import { knapsack } from "../../web/src/generators/knapsack";
import { pigeonhole } from "../../web/src/generators/pigeonhole";
import { primeCone } from "../../web/src/generators/primeCone";
import { randomSystem } from "../../web/src/generators/randomSystem";
import { stripPacking } from "../../web/src/generators/stripPacking";
import * as own from "./writers";

export interface Family {
  /** What its size counts. */
  readonly unit: string;
  readonly usual: number;
  readonly write: own.Writer;
  /** The format that all solvers are given. */
  readonly format: "smt2" | "cnf" | "mps";
  /** It is written in that format, and not in the modelling language. */
  readonly isDirect?: true;
  /** In place of the wider logic that conversion declares, since peers choose their method by it. */
  readonly logic?: string;
  /** Every seed gives the same problem. */
  readonly isFixed?: true;
}

export const FAMILIES = {
  "strip-packing": {
    unit: "rectangles",
    usual: 9,
    format: "smt2",
    write: (rectangles, roll) => stripPacking.write({ rectangles, height: 150 }, roll),
  },
  "job-shop": {
    unit: "jobs",
    usual: 9,
    format: "smt2",
    write: (jobs, roll) => jobShop.write({ jobs, stages: 8 }, roll),
  },
  tanks: { unit: "steps", usual: 12, format: "smt2", write: own.tanks },
  "soft-differences": { unit: "variables", usual: 25, format: "smt2", write: own.softDifferences },
  "linear-clauses": { unit: "variables", usual: 8, format: "smt2", write: own.linearClauses },
  "integer-system": {
    unit: "variables",
    usual: 12,
    format: "smt2",
    write: (variables, roll) =>
      randomSystem.write({ variables, constraints: Math.round(2.5 * variables), range: 10 }, roll),
  },
  differences: {
    unit: "variables",
    usual: 30,
    format: "smt2",
    logic: "QF_RDL",
    write: own.differences,
  },
  functions: { unit: "constants", usual: 30, format: "smt2", isDirect: true, write: own.functions },
  arrays: { unit: "writes", usual: 60, format: "smt2", isDirect: true, write: own.stores },
  "3-sat": { unit: "variables", usual: 200, format: "cnf", isDirect: true, write: own.threeSat },
  diet: { unit: "rows", usual: 1000, format: "mps", write: own.diet },
  "set-cover": { unit: "sets", usual: 45, format: "mps", write: own.setCover },
  knapsack: {
    unit: "items",
    usual: 25,
    format: "mps",
    write: (items, roll) => knapsack.write({ items, limits: 5 }, roll),
  },
  pigeonhole: {
    unit: "holes",
    usual: 10,
    format: "mps",
    isFixed: true,
    write: (holes, roll) => pigeonhole.write({ pigeons: holes + 1, holes }, roll),
  },
  "prime-cone": {
    unit: "primes",
    usual: 8,
    format: "mps",
    isFixed: true,
    write: (primes, roll) => primeCone.write({ primes, short: 1 }, roll),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];
export const familyOf = (name: FamilyName): Family => FAMILIES[name];

export const textOf = (name: FamilyName, size: number, seed = 1): string =>
  familyOf(name).write(size, dice(seed));
