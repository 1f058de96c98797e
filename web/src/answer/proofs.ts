// After the answers are shown, another worker finds them again with proofs, and checks those.
import { computed, effect, signal } from "@preact/signals";
import type { Answer, ProofNote } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { messageOf } from "../ui/notice";
import { type Run, startRun } from "./run";
import { run, settledCheck } from "./solving";

const LEAST_SECONDS = 30;
/** How many times as long as the solve the proof may take. */
const PATIENCE = 10;
export const READABLE_CHARACTERS = 200_000;

const worker = new SolverWorker({ isUnhurried: true });

/** One check's part of the proof file. */
export interface Part {
  readonly note: ProofNote;
  readonly file: Blob;
  /** All of the file, if it is small. */
  readonly beginning: string;
  readonly drat: Blob | null;
}

interface Proofs {
  readonly of: Run;
  readonly parts: readonly Part[];
}

const proofs = signal<Proofs | null>(null);

const needsProof = (answer: Answer | null): boolean =>
  answer?.status === "unsat" || Boolean(answer?.objectives.length);

/** Null if the check shown has nothing to prove. */
export const shownProof = computed((): Part | "proving" | null => {
  const settled = settledCheck.value;
  if (!settled || !needsProof(settled.check.answer) || proofs.value?.of !== run.value) return null;
  return proofs.value.parts[settled.index] ?? "proving";
});

/** The parts of all checks, once they are there. */
export const proofFile = computed(() => {
  const all = proofs.value;
  const isWhole = all && all.parts.length === all.of.answered.length;
  return isWhole ? new Blob(all.parts.map(({ file }) => file)) : null;
});

/** What a proof is about. Models and cores may differ between two runs. */
const claimOf = ({ status, objectives, front }: Answer): string =>
  JSON.stringify([
    status,
    objectives.map((it) => [it.status, it.value]),
    front?.complete,
    front?.points.map(({ values }) => values.map(({ value }) => value)),
  ]);

const isSettled = ({ status, reason, front }: Answer): boolean =>
  status !== "unknown" && !reason && !front;

const without = (obstacle: string, texts: Blob[] = []): Part => ({
  note: { by: [], trusted: [], obstacle },
  file: new Blob(texts),
  beginning: "",
  drat: null,
});

/** What is wrong, if the second run shows that the first cannot be believed. */
function faultOf(first: Answer, second: Answer): string | null {
  if (second.reason?.startsWith("internal error")) return second.reason;
  const clash = isSettled(first) && isSettled(second) && claimOf(first) !== claimOf(second);
  return clash ? "internal error: the run that was to prove the answer found another" : null;
}

function prove(of: Run): () => void {
  let [texts, drats, beginning] = [[] as Blob[], [] as Blob[], ""];
  const parts: Part[] = [];
  const seconds = Math.max(LEAST_SECONDS, PATIENCE * (of.answered.at(-1)?.seconds ?? 0));
  const publish = (): void => void (proofs.value = { of, parts: [...parts] });

  function conclude(second: Answer): void {
    const first = of.answered[parts.length]?.answer ?? second;
    const message = faultOf(first, second);
    if (message) {
      run.value = { ...startRun(of.problem), ending: { kind: "withdrawn", message } };
      return;
    }
    const drat = drats.length > 0 ? new Blob(drats) : null;
    const note = second.proof ?? { by: [], trusted: [] };
    parts.push(
      claimOf(first) === claimOf(second)
        ? { note, file: new Blob(texts), beginning, drat }
        : without(second.reason ?? "the run that was to prove it took another way", texts),
    );
    [texts, drats, beginning] = [[], [], ""];
    publish();
  }

  publish();
  worker
    .call("prove", [of.problem, seconds], (news) => {
      if (news.kind === "answer") return conclude(news.answer);
      (news.kind === "text" ? texts : drats).push(new Blob([news.text]));
      if (news.kind === "text") beginning ||= news.text.slice(0, READABLE_CHARACTERS);
    })
    .then(
      // Wasm never gives memory back, so a worker that has held a large proof is let go.
      (result) => result !== null && worker.close(),
      (error: unknown) => {
        while (parts.length < of.answered.length) parts.push(without(messageOf(error)));
        publish();
      },
    );
  return () => {
    worker.stop();
    proofs.value = null;
  };
}

const finished = computed(() => (run.value?.ending?.kind === "finished" ? run.value : null));

effect(() => {
  const of = finished.value;
  if (of?.answered.some(({ answer }) => needsProof(answer))) return prove(of);
});
