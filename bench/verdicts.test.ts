import { expect, test } from "vitest";
import { meanRatio, medianOf } from "./runs";
import { runFromSmtOutput } from "./smtOutput";
import { type Verdict, disagreement } from "./verdicts";

const read = (output: string) => runFromSmtOutput(output, 1, 10);
const sat = (...optima: string[]): Verdict => ({ status: "sat", optima });

test.each([
  ["(|a (b)| (/ 6.0 4.0))", "3/2"],
  ["((+ x y) (- 0.25))", "-1/4"],
  ["( 0)", "0"],
  ["(x (+ (/ (- 7) 2) (* (- 1.0) epsilon)))", "-7/2 approached"],
  ["(x (* (- 1) oo))", "unbounded"],
])("Z3's objective %s is %s", (objective, optimum) => {
  expect(read(`sat\n(objectives\n ${objective}\n)\n`).verdicts).toEqual([sat(optimum)]);
});

test("a peer's time counts only for a whole answer to the whole problem", () => {
  expect(read("sat\n   3\n").verdicts).toEqual([sat("3")]);
  expect(read('unsat\n(error "model is not available")').outcome).toBe("solved");
  expect(read('(error "unknown constant x")\nsat').outcome).toBe("failed");
  expect(read("").outcome).toBe("failed");
  expect(read("sat\nunknown")).toMatchObject({ outcome: "unsolved", seconds: 10 });
});

test.each<[Verdict, Verdict, boolean]>([
  [sat("1/3"), sat("~0.3333333"), true],
  [sat("1/3"), sat(), true],
  [sat("1/3"), { status: "unknown", optima: [] }, true],
  [sat("1/3"), sat("~0.3334"), false],
  [sat("1/3"), sat("333333333/1000000000"), false],
  [sat("2"), sat("2 approached"), false],
  [sat("unbounded"), sat("~1e30"), false],
  [sat(), { status: "unsat", optima: [] }, false],
])("%j and %j agree: %s", (one, other, isAgreed) => {
  expect(disagreement({ one: [one], other: [other] }) === null).toBe(isAgreed);
});

test("times are summed up by medians and a shifted geometric mean", async () => {
  const times = [3, 1, 2];
  expect(await medianOf(3, () => times.pop(), Number)).toBe(2);
  expect(
    meanRatio([
      [0.07, 0],
      [0, 0.01],
    ]),
  ).toBeCloseTo(2);
});
