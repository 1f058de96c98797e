import { expect, test } from "vitest";
import { loadFinished, saveFinished } from "./progress";

function storageWith(text: string) {
  const items = new Map([["farkas.course", text]]);
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
  } as Storage;
}

test("frozen progress of version 1 is read, and added to", () => {
  const storage = storageWith('{"version":1,"finished":["modelling","cdcl"]}');
  expect(loadFinished(storage)).toEqual(["modelling", "cdcl"]);
  saveFinished(storage, "duality");
  saveFinished(storage, "cdcl");
  expect(storage.getItem("farkas.course")).toBe(
    '{"version":1,"finished":["modelling","cdcl","duality"]}',
  );
});

test("damaged progress starts afresh, and that of a later version is not written over", () => {
  const damaged = storageWith('{"version":1,"fini');
  saveFinished(damaged, "cdcl");
  expect(loadFinished(damaged)).toEqual(["cdcl"]);

  const later = storageWith('{"version":2,"marks":{}}');
  saveFinished(later, "cdcl");
  expect(later.getItem("farkas.course")).toBe('{"version":2,"marks":{}}');
});
