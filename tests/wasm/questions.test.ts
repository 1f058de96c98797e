import { expect, test } from "vitest";
import { type Question, type Solver, mark } from "../../web/src/task/checking";
import { answersOf, convert, exampleFiles, exampleText } from "./module";

const solver: Solver = {
  answers: async ({ text, attachments, options }) => answersOf(text, attachments, options),
  asSmtLib: async (input) => convert(input, "smt2").text ?? "",
};
const OPTIMUM: Question = { asks: "optimum", variable: "" };
const STATUS: Question = { asks: "status", variable: "" };
const valueOf = (variable: string): Question => ({ asks: "value", variable });

const inputOf = (problem: string) => ({
  text: /^[\w-]+\.\w+$/.test(problem) ? exampleText(problem) : problem,
  attachments: exampleFiles(["stocks.csv"]),
});
/** Every point from (−1, 5) to (3, 1) is optimal. */
const EDGE = "real x in -1..9\nreal y >= 1\nx + y <= 4\nmaximize x + y";

test.each<[string, Question, string[], string[]]>([
  [
    "two-phase.fk",
    OPTIMUM,
    ["17/5", " 34 / 10 ", "3.4", "+3.40"],
    ["3", "3.4000000000000000001", "unbounded"],
  ],
  ["cycling.fk", OPTIMUM, ["-1/20", "−.05"], ["1/20"]],
  ["never-reached.fk", OPTIMUM, ["16/5"], ["17/5"]],
  ["real x\nmaximize x", OPTIMUM, ["Unbounded"], ["0", "infeasible"]],
  ["no-plan.fk", OPTIMUM, ["infeasible", "unsat"], ["0"]],
  ["no-plan.fk", valueOf("desks"), ["infeasible"], ["3"]],
  ["pigeons.cnf", STATUS, ["Unsatisfiable"], ["Satisfiable"]],
  ["brewery.fk", STATUS, ["Satisfiable"], ["Unsatisfiable"]],
  ["brewery.fk", valueOf("ale"), ["12", "24/2"], ["11", "-1", "true", "infeasible"]],
  [EDGE, valueOf("x"), ["-1", "-1/2", "0", "2.5", "3"], ["3.1", "-2"]],
  ["int n in 1..3", valueOf("n"), ["1", "2", "6/2"], ["3/2", "4"]],
  ["bool p, q\np or q", valueOf("p"), ["true", "false"], ["1"]],
  ["assignment.fk", valueOf("does[1,2]"), ["true"], ["false"]],
  ["assignment.fk", valueOf("does[3,3]"), ["true", "false"], []],
  ["monotone.fk", valueOf("price"), ["11"], ["10", "12"]],
  ["lorries.mps", valueOf("large"), ["4"], ["3"]],
  ["feed.lp", valueOf("oats"), ["31/32"], ["1"]],
  ["guards.wcnf", valueOf("x3"), ["false"], ["true"]],
  ["committee.opb", valueOf("x5"), ["true"], ["false"]],
  ["bool p, q\nnot (p and q)\nsoft 2: p\nsoft 2: q", valueOf("p"), ["true", "false"], []],
  ["(declare-const a Int)(assert (< 0 a 3))(check-sat)", valueOf("a"), ["1", "2"], ["0"]],
])("question %# is marked", async (problem, question, right, wrong) => {
  for (const [verdict, replies] of Object.entries({ right, wrong }))
    for (const reply of replies)
      expect([reply, (await mark(solver, inputOf(problem), question, reply)).verdict]).toEqual([
        reply,
        verdict,
      ]);
});

test.each(["", "1/0", "1,5", "x", "1) (assert false"])("“%s” is no reply", async (reply) => {
  expect((await mark(solver, inputOf("brewery.fk"), OPTIMUM, reply)).verdict).toBe("unread");
});

test.each<[string, Question, RegExp]>([
  ["narrowing.fk", OPTIMUM, /no objective/],
  ["trade-off.smt2", OPTIMUM, /no single best/],
  ["never-reached.fk", valueOf("x"), /No solution is the best/],
  ["brewery.fk", valueOf("toString"), /no variable “toString”/],
  ["portfolio.fk", valueOf("name[1]"), /neither a number/],
  ["(check-sat)(check-sat)", STATUS, /exactly one/],
])("%s cannot be asked that", async (problem, question, reason) => {
  await expect(mark(solver, inputOf(problem), question, "1")).rejects.toThrow(reason);
});
