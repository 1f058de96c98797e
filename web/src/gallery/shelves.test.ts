import { expect, test } from "vitest";
import { SHELVES, search } from "./shelves";

const found = (query: string) =>
  search(query).flatMap(({ entries, generators }) =>
    [...entries, ...generators].map(({ id }) => id),
  );

test("no words find everything", () => expect(search(" – ")).toEqual(SHELVES));

test.each([
  ["BLAND", ["cycling"]],
  ["klee-minty", ["klee-minty"]],
  ["mps", ["lorries"]],
  ["pigeon intsat", ["counting", "pigeonhole"]],
  ["knaps", ["knapsack"]],
  ["practice simplex", ["simplex"]],
  ["zebra (", []],
])("“%s” finds %j", (query, ids) => expect(found(query)).toEqual(ids));
