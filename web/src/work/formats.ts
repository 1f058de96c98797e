import type { Format, Target } from "#wasm";

/** What each format is called. Its key is also its file extension. */
export const FORMAT_TITLES: Record<Format, string> = {
  fk: "Farkas",
  smt2: "SMT-LIB",
  cnf: "DIMACS",
  wcnf: "WCNF",
  opb: "OPB",
  lp: "CPLEX LP",
  mps: "MPS",
};

/** The formats that a problem can be converted to. */
export const TARGETS: readonly Target[] = ["smt2", "lp", "mps"];

export function isFormat(name: string | null): name is Format {
  return name !== null && Object.hasOwn(FORMAT_TITLES, name);
}

export function fileName(name: string, format: Format): string {
  return `${name.replace(/\.\w+$/, "")}.${format}`;
}
