import { expect, test } from "vitest";
import { problemFrom } from "../work/problem";
import { loadUnsent } from "./unsent";

const FROZEN =
  '{"version":1,"about":["real x","",""],"task":{"note":"Monday","asks":"status"},"fields":["note","asks"]}';
const storageWith = (text: string) => ({ getItem: () => text }) as unknown as Storage;

test("a frozen note of version 1 is read, for its own problem only", () => {
  const [storage, own] = [storageWith(FROZEN), problemFrom("real x")];
  expect(loadUnsent(storage, own)).toEqual({ note: "Monday", asks: "status" });
  expect(loadUnsent(storage, problemFrom("real y"))).toEqual({});
  const task = { note: "From someone else", question: "", asks: null, variable: "" };
  expect(loadUnsent(storage, { ...own, task })).toEqual({});
  expect(loadUnsent(storageWith(FROZEN.replace(":1,", ":2,")), own)).toEqual({});
});
