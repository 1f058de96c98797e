// Seeded problems of the kinds that the playground does not generate.

/** `roll(n)` is the seed's next number in 1..n. */
export type Roll = (sides: number) => number;
export type Writer = (size: number, roll: Roll) => string;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: Math.round(count) }, (_, index) => make(index + 1));
const lines = (...parts: (string | string[])[]): string => `${parts.flat().join("\n")}\n`;

function distinct(count: number, most: number, roll: Roll): number[] {
  const chosen = new Set<number>();
  while (chosen.size < count) chosen.add(roll(most));
  return [...chosen];
}

function difference(points: number, roll: Roll): string {
  const [from, to] = distinct(2, points, roll);
  return `x[${from}] - x[${to}] <= ${roll(201) - 101}`;
}

/** At the ratio of clauses to variables where half of them have a model. */
export const threeSat: Writer = (variables, roll) => {
  const clause = (): number[] => distinct(3, variables, roll).map((v) => (roll(2) === 1 ? v : -v));
  const clauses = times(4.26 * variables, () => `${clause().join(" ")} 0`);
  return lines(`p cnf ${variables} ${clauses.length}`, clauses);
};

export const differences: Writer = (points, roll) =>
  lines(
    `real x[1..${points}]`,
    times(6 * points, () => `${difference(points, roll)} or ${difference(points, roll)}`),
  );

export const softDifferences: Writer = (points, roll) =>
  lines(
    `real x[1..${points}]`,
    times(2 * points, () => `${difference(points, roll)} or ${difference(points, roll)}`),
    times(3 * points, () => `soft ${roll(20)}: ${difference(points, roll)}`),
  );

export const linearClauses: Writer = (variables, roll) => {
  const term = (variable: number): string =>
    `${roll(2) === 1 ? "+" : "-"} ${roll(9)} x[${variable}]`;
  const atom = (): string =>
    `0 ${distinct(3, variables, roll).map(term).join(" ")} <= ${roll(60) - 40}`;
  return lines(
    `real x[1..${variables}] in -20..20`,
    times(4 * variables, () => `${atom()} or ${atom()}`),
  );
};

/** A system unrolled for some steps, as in bounded model checking, with a cost. */
export const tanks: Writer = (steps, roll) => {
  const pour = (mine: string, other: string): string =>
    `(${mine}[k+1] = ${mine}[k] + ${1 + roll(4)} t[k] and ${other}[k+1] = ${other}[k] - ${roll(2)} t[k])`;
  return lines(
    `real a[1..${steps + 1}], b[1..${steps + 1}] in 0..${2 * steps + 10 + roll(10)}`,
    `real t[1..${steps}] in 1..${3 + roll(3)}`,
    `a[1] = ${roll(10)} and b[1] = ${roll(10)}`,
    `for k in 1..${steps}: ${pour("a", "b")} or ${pour("b", "a")}`,
    `maximize sum(t) - a[${steps + 1}]`,
  );
};

export const functions: Writer = (constants, roll) => {
  const constant = (): string => `c${roll(constants)}`;
  const term = (): string =>
    [constant, () => `(f ${constant()})`, () => `(g ${constant()} ${constant()})`][
      roll(3) - 1
    ]?.() ?? "";
  const equation = (): string => `(= ${term()} ${term()})`;
  const literal = (): string => (roll(2) === 1 ? equation() : `(not ${equation()})`);
  const isElement = (of: string): string =>
    `(assert (or ${times(4, (e) => `(= ${of} e${e})`).join(" ")}))`;
  return lines(
    "(set-logic QF_UF) (declare-sort U 0) (declare-fun f (U) U) (declare-fun g (U U) U)",
    times(4, (e) => `(declare-const e${e} U)`),
    times(constants, (c) => `(declare-const c${c} U) ${isElement(`c${c}`)}`),
    times(4, (e) => [`(f e${e})`, ...times(4, (d) => `(g e${e} e${d})`)].map(isElement)).flat(),
    times(6 * constants, () => `(assert (or ${literal()} ${literal()} ${literal()}))`),
    "(check-sat)",
  );
};

/** Writes to distinct places give the same array in any order, so there is no model. */
export const stores: Writer = (writes, roll) => {
  const inOrder = times(writes, (write) => write);
  const written = (order: number[]): string =>
    order.reduce((array, write) => `(store ${array} i${write} v${write})`, "a");
  return lines(
    "(set-logic QF_AX) (declare-sort Index 0) (declare-sort Value 0)",
    "(declare-const a (Array Index Value))",
    inOrder.map((write) => `(declare-const i${write} Index) (declare-const v${write} Value)`),
    `(assert (distinct ${inOrder.map((write) => `i${write}`).join(" ")}))`,
    `(assert (not (= ${written(inOrder)} ${written(distinct(writes, writes, roll))})))`,
    "(check-sat)",
  );
};

/** Meet each row's demand from a few of the columns, at the least cost. */
function covering(declaration: string, columns: number, rows: string[], roll: Roll): string {
  const cost = times(columns, (column) => `${10 + roll(20)} x[${column}]`);
  return lines(declaration, rows, `minimize ${cost.join(" + ")}`);
}

export const diet: Writer = (rows, roll) => {
  const columns = 2 * rows;
  const terms = (): string[] =>
    distinct(6, columns, roll).map((column) => `${roll(9)} x[${column}]`);
  const demands = times(rows, () => `${terms().join(" + ")} >= ${roll(100)}`);
  return covering(`real x[1..${columns}] >= 0`, columns, demands, roll);
};

export const setCover: Writer = (sets, roll) => {
  const terms = (): string[] => distinct(5, sets, roll).map((set) => `x[${set}]`);
  const demands = times(2 * sets, () => `${terms().join(" + ")} >= 1`);
  return covering(`int x[1..${sets}] in 0..1`, sets, demands, roll);
};
