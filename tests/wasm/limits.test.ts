// The limits on input hold with 32-bit words and the stack of a browser too.
import { expect, test } from "vitest";
import { answersOf } from "./module";

const nest = (depth: number) => `(assert ${"(not ".repeat(depth)}true${")".repeat(depth)})`;

test.each([
  ["64 MiB", `p cnf 1 1\n${" ".repeat(2 ** 26)}`],
  ["200,000 levels", nest(200_001)],
  ["20 million terms", "real x[1..100000, 1..100000]"],
  ["100,000 digits", "real x\nx >= 1e100001"],
])("a text past the limit of %s is refused by name", (limit, text) => {
  expect(() => answersOf(text)).toThrow(limit);
});

test("a deep term and a long fraction are solved", () => {
  const digits = Array.from({ length: 1500 }, (_, n) => n * n).join("");
  for (const text of [`${nest(199_990)} (check-sat)`, `real x\nx >= 0.${digits}`])
    expect(answersOf(text)[0]?.status).toBe("sat");
});
