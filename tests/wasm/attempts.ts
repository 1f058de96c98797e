// For each lesson: right answers to its task, and wrong ones with a part of the hint that they earn.
// An edit is a change to the text, and the others list numbers or choices.
export type Attempt = string[] | ((text: string) => string);

const adding = (lines: string) => (text: string) => `${text}${lines}\n`;
const deciding = (...literals: string[]) => literals.map((literal) => `decide ${literal}`);

export const FESTIVAL = "punk => rock\njazz + folk = 1\nrock + soul + punk <= 2";
const RISING = "axiom(int a, int b): a <= b => fare(a) <= fare(b)";
const FARES = `${RISING}\naxiom(int a): fare(a) >= 2`;

export const ATTEMPTS: Record<string, { right: Attempt[]; wrong: [Attempt, string][] }> = {
  modelling: {
    right: [
      adding(FESTIVAL),
      adding("rock or not punk\njazz xor folk\nnot (rock and soul and punk)"),
      (text) => adding(FESTIVAL)(text.replace("maximize 5 jazz", "maximise fans: 5*jazz")),
    ],
    wrong: [
      [adding(FESTIVAL.replace("punk => rock", "rock => punk")), "Rule 1"],
      [adding(FESTIVAL.replace("= 1", "<= 1")), "Rule 2"],
      [adding(FESTIVAL.replace("punk => rock", "punk <=> rock")), "says too much"],
      [adding("false"), "says too much"],
      [adding(`${FESTIVAL} or`), "has a mistake"],
      [
        (text) => adding(FESTIVAL)(text.replace("<= 12", "<= 99")).replace(/rock \+ s.*/, ""),
        "`fees`",
      ],
      [(text) => adding(FESTIVAL)(text.replace("maximize", "minimize")), "Keep the objective"],
      [(text) => adding(FESTIVAL)(text.replace("5 jazz", "6 jazz")), "Keep the objective"],
      [adding(`${FESTIVAL}\nsoft 9: folk`), "Keep the objective"],
      [() => "", "Keep that declaration"],
      [() => "to be or not", "has a mistake"],
    ],
  },
  cdcl: {
    right: [deciding("b", "a", "p", "c"), deciding("p", "a", "b", "d")],
    wrong: [
      [deciding("a", "b", "p", "c"), "No backjump goes"],
      [deciding("b"), "no backjump yet"],
    ],
  },
  "lazy-smt": {
    right: [deciding("a + 2 ≤ b"), deciding("c + 2 ≤ b")],
    wrong: [
      [deciding("lunch ≤ 12", "a + 2 ≤ b", "a + 2 ≤ b"), "has 4 conflicts"],
      [deciding("lunch ≤ 12"), "not finished"],
    ],
  },
  "smt-simplex": {
    right: [
      ["2", "1", "1"],
      ["1", "1/2", "0.5"],
      ["+1", "1 / 2", ".50"],
    ],
    wrong: [
      [["1", "1", "1"], "coefficient −1"],
      [["0", "0", "0"], "`0 ≤ 0`"],
      [["-2", "-1", "-1"], "negative"],
      [["2", "1/0", "1"], "Give `v`"],
      [["2", "1", "1 or true"], "Give `w`"],
    ],
  },
  "two-graphs": {
    right: [["6"]],
    wrong: [
      [["5"], "Too tight"],
      [["6.5"], "tighter"],
    ],
  },
  combination: {
    right: [["9"]],
    wrong: [
      [["10"], "by itself"],
      [["8"], "still a model"],
    ],
  },
  optimisation: {
    right: [[...deciding("train"), "finish"]],
    wrong: [
      [deciding("train"), "Let it finish"],
      [[...deciding("bike"), "finish"], "already the best"],
      [[...deciding("taxi"), "finish"], "did not fail"],
      [[...deciding("coach"), "finish"], "only one better"],
    ],
  },
  "primal-simplex": {
    right: [
      ["pivot s₂ with a", "pivot s_cap with c"],
      ["pivot s_cap with c", "pivot s₂ with a"],
    ],
    wrong: [
      [["pivot s₁ with a", "pivot s₂ with b"], "not optimal"],
      [["pivot s₁ with a", "finish"], "That makes"],
    ],
  },
  duality: {
    right: [["0", "3", "2/5"]],
    wrong: [
      [["1", "2", "0"], "worth 13"],
      [["0", "7", "0"], "the bound 1120"],
    ],
  },
  "branch-and-cut": {
    right: [
      ["1", "1", "5"],
      ["2", "3", "12"],
    ],
    wrong: [
      [["0", "0", "-1"], "also the solution"],
      [["1", "0", "3"], "also the solution"],
      [["2", "5", "16"], "left side is 16"],
    ],
  },
  intsat: {
    right: [deciding("x ≥ 4")],
    wrong: [
      [deciding("x ≤ 1"), "conflict"],
      [deciding("x ≥ 1"), "stopped short"],
      [deciding("x ≥ 1", "x ≥ 4"), "2 decisions"],
    ],
  },
  "modulo-theories": {
    right: [adding(FARES), adding(`${RISING}\nfare(0) >= 2`)],
    wrong: [
      [(text) => adding(FARES)(text.replace("maximize km", "")), "Keep the objective"],
      [adding(RISING), "less than 2"],
      [adding("km <= 19\naxiom(int a): fare(a) >= 2"), "two distances"],
      [adding(FARES.replace(">= 2", "> 2")), "too much"],
      [adding("axiom(int a, int b): a < b => fare(a) < fare(b)"), "cannot decide"],
      [(text) => adding(FARES)(text.replace("fare(20) = 9", "")), "three facts"],
    ],
  },
};
