// Reads what a learner types as an answer, to a teacher's question or to a lesson's task.
export const NUMBER = /^-?\d+(\/\d+)?$/;

const WORDS: Readonly<Record<string, readonly string[]>> = {
  sat: ["sat", "satisfiable", "feasible"],
  unsat: ["unsat", "unsatisfiable", "infeasible"],
  unbounded: ["unbounded"],
  true: ["true"],
  false: ["false"],
};

/** As a whole number or a fraction. Decimals are read exactly. */
export function readNumber(typed: string): string | null {
  const plain = typed
    .trim()
    .replace("−", "-")
    .replace(/^\+/, "")
    .replace(/\s*\/\s*/, "/");
  if (NUMBER.test(plain)) return /\/0+$/.test(plain) ? null : plain;
  const [, sign, whole, places] = /^(-?)(\d*)\.(\d+)$/.exec(plain) ?? [];
  return places ? `${sign}${whole}${places}/1${"0".repeat(places.length)}` : null;
}

/** A number, or one of the keys of `WORDS`. */
export function readReply(typed: string): string | null {
  const word = typed.trim().toLowerCase();
  return Object.keys(WORDS).find((key) => WORDS[key]?.includes(word)) ?? readNumber(typed);
}
