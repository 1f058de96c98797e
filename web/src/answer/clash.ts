// After an unsat answer: which constraints are to blame.
import { computed, effect, signal } from "@preact/signals";
import type { Clash } from "#wasm";
import { clashHighlight } from "../editor/highlight";
import { SolverWorker } from "../solver/SolverWorker";
import { spanConverter } from "../solver/offsets";
import { problem } from "../work/workspace";
import { settledCheck } from "./solving";

const SECONDS = 2;
const worker = new SolverWorker({ isUnhurried: true });

const refuted = computed(() =>
  settledCheck.value?.check.answer?.status === "unsat" ? settledCheck.value : null,
);

/** Null unless the check shown is unsat. */
export const clash = signal<Clash | "searching" | "not found" | null>(null);

effect(() => {
  const of = refuted.value;
  clash.value = of && "searching";
  if (!of) return;
  let isWanted = true;
  void worker
    .call("clash", [of.problem, of.index, SECONDS])
    .catch(() => null)
    .then((found) => isWanted && (clash.value = found ?? "not found"));
  return () => {
    isWanted = false;
    worker.stop();
  };
});

effect(() => {
  const [found, text] = [clash.value, refuted.value?.problem.text];
  if (!found || typeof found === "string" || text !== problem.value.text) {
    clashHighlight.value = null;
    return;
  }
  // The instances of a loop share their span.
  const spans = new Map(found.members.map(({ span }) => [`${span.start} ${span.end}`, span]));
  clashHighlight.value = { tone: "conflict", ranges: [...spans.values()].map(spanConverter(text)) };
});
