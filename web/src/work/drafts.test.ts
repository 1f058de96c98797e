import { expect, test } from "vitest";
import { listDrafts, saveDraft } from "./drafts";
import { problemFrom } from "./problem";

function storageWith(entries: Record<string, string> = {}) {
  const items = new Map(Object.entries(entries));
  return {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index],
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => void items.set(key, value),
  } as Storage;
}

test("a frozen draft of version 1 opens, whatever lies beside it", () => {
  const storage = storageWith({
    "farkas.draft.a":
      '{"version":1,"savedAt":5,"name":"n","text":"t","format":null,"options":{"seed":"7"}}',
    "farkas.draft.b": "{cut sho",
    "another.site": "1",
  });
  const problem = { name: "n", text: "t", format: null, options: { seed: "7" } };
  expect(listDrafts(storage)).toEqual([{ id: "a", savedAt: 5, problem }]);
});

test("two tabs that edit one draft both keep their work", () => {
  const storage = storageWith();
  const common = saveDraft(storage, problemFrom("common"), null);
  saveDraft(storage, problemFrom("one tab"), common);
  saveDraft(storage, problemFrom("other tab"), common);
  expect(
    listDrafts(storage)
      .map(({ problem }) => problem.text)
      .sort(),
  ).toEqual(["one tab", "other tab"]);
});

test("a frozen draft with an attachment opens, without what is not text", () => {
  const storage = storageWith({
    "farkas.draft.a":
      '{"version":1,"savedAt":5,"name":"n","text":"t","attachments":{"a.csv":"x\\n1","b.csv":7}}',
  });
  expect(listDrafts(storage)[0]?.problem.attachments).toEqual({ "a.csv": "x\n1" });
});
