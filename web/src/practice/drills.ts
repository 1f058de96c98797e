// The kinds of exercise. Dice write candidates, and the solver's run shows which is worth doing.
// A seed must give the same exercise for ever, so no roll and no test here may change.
import type { Frame, Input, StepKind, Steps } from "#wasm";
import { dice } from "../generators/dice";
import type { Exercise } from "../links/exercise";
import { type Problem, type Settings, problemFrom } from "../work/problem";

type Roll = (sides: number) => number;

interface Drill {
  readonly title: string;
  readonly summary: string;
  readonly instruction: string;
  readonly options: Settings;
  readonly exercise: Exercise;
  /** The kind of step that the learner starts at. */
  readonly opening: StepKind;
  /** The kind of step that is the work, and the least and the most of them. */
  readonly work: readonly [StepKind, number, number];
  write(roll: Roll): string;
  isWorthDoing(frames: readonly Frame[]): boolean;
}

const MOST_STEPS = 60;
const MOST_CANDIDATES = 3000;
/** Short runs are much the commonest, so most seeds ask more of their first candidates. */
const CHOOSY = 250;
const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

const cdcl: Drill = {
  title: "Learn and backjump",
  summary: "CDCL on fresh clauses: say what each conflict teaches, and where it jumps",
  instruction:
    "The solver decides and propagates. At each conflict, work out the first-UIP clause, and then the level to jump back to.",
  options: { engine: "cdcl" },
  exercise: { steering: { choices: [], ask: [], askFrom: 0 }, predict: ["clause", "level"] },
  opening: "start",
  work: ["conflict", 1, 3],
  write(roll) {
    const names = [..."abcdefg"];
    const clauses = times(12 + roll(3), () => {
      const left = [...names];
      const picked = times(roll(3) === 1 ? 2 : 3, () =>
        left.splice(roll(left.length) - 1, 1),
      ).flat();
      return picked
        .sort()
        .map((name) => (roll(2) === 1 ? `not ${name}` : name))
        .join(" or ");
    });
    return `bool ${names.join(", ")}\n\n${[...new Set(clauses)].join("\n")}\n`;
  },
  // Of the clauses that are no units, one must jump over a level, and one take several resolutions.
  isWorthDoing(frames) {
    const lessons = frames.flatMap(({ kind, analysis }) => {
      const target = kind === "learn" && analysis?.learned?.backjumpLevel;
      return target ? { jump: analysis.level - target, work: analysis.resolutions.length } : [];
    });
    return lessons.some(({ jump }) => jump > 1) && lessons.some(({ work }) => work > 1);
  },
};

/** At most two digits over at most one. */
const SMALL = /^[−-]?\d{1,2}(\/\d)?$/;

const simplex: Drill = {
  title: "Pivot to the optimum",
  summary: "The simplex method on a fresh linear program: you pick every pivot",
  instruction:
    "Pick each pivot of the primal simplex: a column that raises Z, and the row that the ratio test gives. The solver does the arithmetic.",
  options: { engine: "simplex" },
  exercise: { steering: { choices: [], ask: ["pivot"], askFrom: 0 }, predict: [] },
  opening: "ratioTest",
  work: ["pivot", 2, 4],
  write(roll) {
    const names = [..."xyz"].slice(0, 1 + roll(2));
    // No factor is 0 or negative, so the origin is feasible and the region is bounded.
    const sum = (most: number): string =>
      names.map((name) => `${roll(most)}${name}`.replace(/^1/, "")).join(" + ");
    const rows = times(3, (row) => `c${row + 1}: ${sum(4)} <= ${5 + roll(19)}`);
    return `real ${names.join(", ")} >= 0\n\n${rows.join("\n")}\n\nmaximize ${sum(6)}\n`;
  },
  // A basic variable at 0 would mean a tie in the ratio test, and a reduced cost of 0 a second optimum.
  isWorthDoing(frames) {
    const tableaux = frames.flatMap((frame) => frame.simplex ?? []);
    const last = tableaux.at(-1);
    return (
      last?.rows.length === 3 &&
      last.columns.every(({ basic }, column) => basic || last.objective.cells[column] !== "0") &&
      tableaux.every(
        ({ rows, objective }) =>
          rows.every(({ value }) => value !== "0") &&
          [...rows, objective].every(({ cells, value }) =>
            [...cells, value].every((cell) => SMALL.test(cell)),
          ),
      )
    );
  },
};

export const DRILLS: Readonly<Record<string, Drill>> = { cdcl, simplex };

export interface Made {
  readonly problem: Problem;
  readonly exercise: Exercise;
  readonly step: number;
  /** The number of the solver's learned clauses, or of its pivots. */
  readonly size: number;
}

/** `replay` is the solver's. Null if it is overtaken. Throws an error that is fit to show. */
export async function makeExercise(
  id: string,
  seed: number,
  replay: (input: Input, first: number, end: number, limit: number) => Promise<Steps | null>,
): Promise<Made | null> {
  const drill = Object.hasOwn(DRILLS, id) ? DRILLS[id] : undefined;
  if (!drill)
    throw new Error(
      `There is no practice called “${id}”. There are ${Object.keys(DRILLS).join(" and ")}.`,
    );
  const {
    options,
    exercise,
    opening,
    work: [work, least, most],
  } = drill;
  const roll = dice(seed);
  const choosy = roll(3) > 1 ? CHOOSY : 0;
  for (let tried = 0; tried < MOST_CANDIDATES; tried++) {
    const problem = { ...problemFrom(drill.write(roll), `practice-${id}-${seed}.fk`), options };
    // Frames cost far more than the bare run.
    const survey = await replay(problem, 0, 0, MOST_STEPS);
    if (!survey) return null;
    const kinds = Array.from(survey.timeline, (kind) => survey.kinds[kind]);
    const count = (wanted: StepKind): number => kinds.filter((kind) => kind === wanted).length;
    const enough = tried < choosy ? least + 1 : least;
    if (!survey.complete || count(work) < enough || count(work) > most) continue;
    const steps = await replay(problem, 0, MOST_STEPS, MOST_STEPS);
    if (!steps) return null;
    if (drill.isWorthDoing(steps.frames))
      return {
        problem,
        exercise,
        step: kinds.indexOf(opening),
        size: count("learn") + count("pivot"),
      };
  }
  throw new Error("This seed gives no exercise. Try another.");
}
