// Mutates links, both packed and inside their JSON: `npx vite-node --root . tests/fuzz/link.ts [SECONDS] [SEED]`.
// Each must open a problem that survives being shared again, or be refused in the page's own words.
import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { readLink, writeLink } from "../../web/src/links/link";

const [seconds = 600, seed = 1] = process.argv.slice(2).map(Number);

let state = seed;
function below(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const oneOf = <T>(items: readonly T[]) => items[below(items.length)] as T;

const WHOLE = {
  name: "plan.fk",
  text: 'table t from "t.csv" # x ≥ 3',
  format: "fk",
  options: { seed: "7", engine: "cdcl" },
  attachments: { "t.csv": "a;b\r\n1;2,5" },
  view: "steps",
  step: 12,
  choices: ["decide p"],
  ask: ["pivot"],
  askFrom: 4,
  predict: ["level"],
  compare: { rows: [{ search: "binary" }, {}], seconds: 10 },
};
const KEYS = [...Object.keys(WHOLE), "rows", "__proto__", "toString", "valueOf", "length", ""];
const LEAVES = [null, true, 0, -1, 0.5, 2 ** 32, 1e308, "", "answer", "\ud800", "\0", "<b>"];
const PIECES = [..."#&=%+-_ .\\\"'{}[],:09eAé", "%E2", "&run=1", "&step=", "&v=2", "&z=", "1e999"];

function anyValue(depth: number): unknown {
  const some = <T>(make: () => T) => Array.from({ length: below(3) }, make);
  const kind = depth > 0 ? below(4) : 3;
  if (kind === 0) return some(() => anyValue(depth - 1));
  if (kind === 1) return Object.fromEntries(some(() => [oneOf(KEYS), anyValue(depth - 1)]));
  return oneOf(LEAVES);
}

function mutateValue(value: unknown): unknown {
  if (below(12) === 0) return anyValue(3);
  if (Array.isArray(value)) return value.map(mutateValue);
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(() => below(12) > 0);
  return Object.fromEntries(kept.map(([key, inner]) => [key, mutateValue(inner)]));
}

function mutateText(text: string): string {
  const at = below(text.length + 1);
  const insertion = oneOf(["", oneOf(PIECES), text.slice(below(text.length)).slice(0, 9)]);
  const mutant = text.slice(0, at) + insertion + text.slice(at + oneOf([0, 1, 5, text.length]));
  return below(3) === 0 ? mutateText(mutant) : mutant;
}

const pack = (json: string) => `#v=1&z=${deflateRawSync(json).toString("base64url")}`;
const MUTANTS = [
  () => pack(JSON.stringify(mutateValue(WHOLE))),
  () => pack(mutateText(JSON.stringify(WHOLE))),
  () => mutateText(pack(JSON.stringify(WHOLE))),
  () => mutateText("#lang=smt2&code=(assert%20(%3E%20(+%20x%201)%20%E2%82%AC))&run=1&step=3"),
  () => mutateText("#example=brewery&embed=1&step=12"),
];

async function check(fragment: string): Promise<void> {
  const link = await readLink(fragment).catch((error: Error) => {
    assert.match(`${error.name}: ${error.message}`, /^Error: This link /);
  });
  if (!link) return;
  assert(link.step === null || (Number.isInteger(link.step) && link.step >= 0), "not a step");
  if (!link.source || !("problem" in link.source)) return;
  const again = await readLink(await writeLink(link.source.problem, link));
  assert.deepEqual([again.source, again.step], [link.source, link.step]);
}

let runs = 0;
for (const end = Date.now() + seconds * 1000; Date.now() < end; runs++) {
  const fragment = oneOf(MUTANTS)();
  await check(fragment).catch((error: unknown) => {
    throw new Error(`Run ${runs} fails on ${JSON.stringify(fragment)}`, { cause: error });
  });
}
console.log(`${runs} links, no fault`);
