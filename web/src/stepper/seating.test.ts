import { expect, test } from "vitest";
import { seated } from "./seating";

test.each([
  ["", "db", "abcdefgh"],
  ["c", "db", "abcdefgh"],
  ["gh", "db", "ahcgefdb"],
  ["fh", "g", "abcdhfge"],
])("urgent %j and spare %j sit as %s", (urgent, spare, seats) => {
  expect(seated([..."abcdefgh"], [...urgent], [...spare]).join("")).toBe(seats);
});
