// What the page says of the solver is so.
import { expect, test } from "vitest";
import { engineOfScript } from "../../web/src/answer/chooser";
import { PHRASES } from "../../web/src/help/language";
import { answersOf } from "./module";

test("the language in brief is a model", () => {
  expect(answersOf(PHRASES.map(([code]) => code).join("\n"))).toMatchObject([{ status: "sat" }]);
});

test("the engine of each check is the one that the script is said to choose", () => {
  const text = `; (set-option :engine benders) (check-sat)
    (declare-const |(check-sat)| Int) (echo "(set-option :engine eager)") (check-sat)
    (set-option :engine intsat) (check-sat)
    ( set-option
      :engine branch-and-cut) (check-sat-assuming ()) (reset-assertions) (check-sat)
    (reset) (check-sat) (set-option :engine eager)`;
  const engines = answersOf(text, {}, { engine: "cdcl" }).map(({ engine }) => engine);
  expect(new Set(engines).size).toBe(3);
  expect(engines.map((_, check) => engineOfScript(text, check) ?? "cdcl")).toEqual(engines);
});
