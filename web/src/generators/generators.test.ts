import { expect, test } from "vitest";
import { GENERATORS, generate } from ".";
import { dice } from "./dice";

test.each(GENERATORS)("$id writes its frozen sample", async ({ id, isFixed }) => {
  const { text } = generate(id, isFixed ? {} : { seed: 7 });
  await expect(text).toMatchFileSnapshot(`samples/${id}.fk`);
});

test.each(GENERATORS.filter(({ isFixed }) => !isFixed))("$id depends on its seed", ({ id }) => {
  const { text } = generate(id, { seed: 7 });
  const problem = (whole: string) => whole.slice(whole.indexOf("\n"));
  expect(problem(generate(id, { seed: 8 }).text)).not.toBe(problem(text));
});

test("the first roll is even over neighbouring seeds", () => {
  const rolls = Array.from({ length: 6000 }, (_, seed) => dice(seed)(6));
  const counts = [1, 2, 3, 4, 5, 6].map((side) => rolls.filter((roll) => roll === side).length);
  expect(counts.reduce((sum, count) => sum + count)).toBe(6000);
  expect(Math.min(...counts)).toBeGreaterThan(900);
});

test("bad sizes are refused", () => {
  for (const jobs of [1, 31, 2.5, NaN])
    expect(() => generate("job-shop", { jobs })).toThrow("from 2 to 30");
  expect(() => generate("job-shop", { job: 3 })).toThrow("It takes jobs, stages, seed");
  expect(() => generate("shop")).toThrow("strip-packing, job-shop");
});
