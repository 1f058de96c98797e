import { expect, test } from "vitest";
import { makeExercise } from "../../web/src/practice/drills";
import { pivotsOf } from "../../web/src/practice/pivots";
import { exampleText, replay } from "./module";

const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 999_999_999];

async function make(drill: string, seed: number) {
  const made = await makeExercise(drill, seed, async (...args) => replay(...args));
  if (!made) throw new Error("Nothing overtakes it here.");
  return { ...made, frames: replay(made.problem, 0, 64, 64).frames };
}

test.each(["cdcl", "simplex"])("the seeds of %s give their frozen exercises", async (drill) => {
  const texts = [];
  for (const seed of SEEDS) texts.push((await make(drill, seed)).problem.text);
  expect(new Set(texts).size).toBe(SEEDS.length);
  const all = texts.map((text, at) => `# seed ${SEEDS[at]}\n${text}`).join("\n");
  await expect(all).toMatchFileSnapshot(`samples/practice-${drill}.txt`);
});

test.each(SEEDS)("seed %i has few conflicts, and a jump over a level", async (seed) => {
  const { frames, size } = await make("cdcl", seed);
  const jumps = frames.flatMap(({ kind, step, trail }) =>
    kind === "backjump" ? (frames[step - 1]?.trail?.level ?? 0) - (trail?.level ?? 0) : [],
  );
  expect(jumps).toHaveLength(size);
  expect(size).toBeLessThanOrEqual(3);
  expect(Math.max(...jumps)).toBeGreaterThan(1);
});

test.each(SEEDS)(
  "seed %i starts at a choice, and the solver's pivots are marked right",
  async (seed) => {
    const { problem, exercise, step, frames, size } = await make("simplex", seed);
    expect([2, 3, 4]).toContain(size);
    expect(pivotsOf(frames).map(({ verdict }) => verdict)).toEqual(Array(size).fill("right"));
    expect(
      replay({ ...problem, steering: exercise.steering }, step, step + 1, 64).frames[0]?.offer
        ?.kind,
    ).toBe("pivot");
  },
);

test.each([
  [["s_corn with beer"], "right", /Z rose/],
  [["s_malt with ale"], "right", /Z rose/],
  [["s_hops with beer"], "wrong", /s_corn fell below 0/],
  [["s_corn with beer", "beer with s_corn"], "wrong", /Z fell/],
  [["s_hops with beer", "s_corn with ale"], "unread", /feasible again/],
])("in the brewery, %j is marked %s", (pivots, verdict, remark) => {
  const steering = { choices: pivots.map((pivot) => `pivot ${pivot}`) };
  const { frames } = replay({ text: exampleText("brewery.fk"), steering }, 0, 64, 64);
  expect(pivotsOf(frames)[pivots.length - 1]).toMatchObject({
    verdict,
    remark: expect.stringMatching(remark),
    choicesUsed: pivots.length,
  });
});

test("an unknown kind is refused", () =>
  expect(make("constructor", 1)).rejects.toThrow("cdcl and simplex"));
