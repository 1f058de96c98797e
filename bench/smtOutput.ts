// Reads what Z3 and Yices print.
import { type Run, failed, finished } from "./runs";
import type { Verdict } from "./verdicts";

type Tree = string | Tree[];
type Fraction = readonly [over: bigint, under: bigint];

const STATUSES = new Map<Tree, Verdict["status"]>([
  ["sat", "sat"],
  ["SATISFIABLE", "sat"],
  ["unsat", "unsat"],
  ["UNSATISFIABLE", "unsat"],
  ["unknown", "unknown"],
]);

function parse(text: string): Tree[] {
  const open: Tree[][] = [[]];
  for (const token of text.match(/"[^"]*"|\|[^|]*\||[()]|[^\s()]+/g) ?? []) {
    if (token === "(") open.push([]);
    else {
      const done = token === ")" && open.length > 1 ? (open.pop() ?? []) : token;
      open.at(-1)?.push(done);
    }
  }
  return open[0] ?? [];
}

/** With zero for the infinitesimal. */
function evaluate(tree: Tree): Fraction {
  if (tree === "epsilon") return [0n, 1n];
  if (typeof tree === "string") {
    const [whole = "", decimals = ""] = tree.split(".");
    return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
  }
  const [operator, ...rest] = tree;
  const operands = rest.map(evaluate);
  if (operator === "to_real") return operands[0] ?? [0n, 1n];
  if (operator === "-" && operands.length === 1) operands.unshift([0n, 1n]);
  return operands.reduce(([a, b], [c, d]) => {
    if (operator === "+") return [a * d + c * b, b * d];
    if (operator === "-") return [a * d - c * b, b * d];
    if (operator === "*") return [a * c, b * d];
    if (operator === "/") return [a * d, b * c];
    throw new Error(`An optimum has the operator ${String(operator)}.`);
  });
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const mentions = (tree: Tree, word: string): boolean =>
  typeof tree === "string" ? tree === word : tree.some((part) => mentions(part, word));

function optimumOf(value: Tree): string {
  if (mentions(value, "oo")) return "unbounded";
  const [over, under] = evaluate(value);
  const common = gcd(over < 0n ? -over : over, under);
  const fraction = under === common ? `${over / common}` : `${over / common}/${under / common}`;
  return mentions(value, "epsilon") ? `${fraction} approached` : fraction;
}

export function runFromSmtOutput(output: string, seconds: number, limit: number): Run {
  const verdicts: { status: Verdict["status"]; optima: string[] }[] = [];
  // After the answer to an OPB or WCNF file, Z3 prints the bare optimum.
  const bare = /^sat\n {3}(\S.*)\n$/.exec(output)?.[1];
  let error: Tree | undefined;
  for (const item of parse(bare ? `sat (objectives (${bare}))` : output)) {
    const [status, last] = [STATUSES.get(item), verdicts.at(-1)];
    // After an error, the solver answers about some other problem.
    if (status && error) return failed(String(error), limit);
    if (status) verdicts.push({ status, optima: [] });
    if (typeof item === "string") continue;
    if (item[0] === "error" && !/not available|unsat/.test(String(item[1]))) error ??= item[1];
    if (item[0] !== "objectives" || last?.status !== "sat") continue;
    const values = item.slice(1).map((objective) => objective.at(-1) ?? "");
    if (mentions(values, "interval")) last.status = "unknown";
    else last.optima = values.map(optimumOf);
  }
  return verdicts.length > 0
    ? finished(verdicts, seconds, limit)
    : failed(output || "no answer", limit);
}
