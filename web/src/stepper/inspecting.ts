// A node of the tree lends its tableau and its region to the step on show.
import { signal } from "@preact/signals";
import type { Frame } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { messageOf, notify } from "../ui/notice";
import type { Replay } from "./Replay";

const worker = new SolverWorker();

/** It lasts as long as the frame `over` is on show. */
const inspection = signal<{ over: Frame | null; lender: Frame } | null>(null);

export function lenderOf(replay: Replay | null): Frame | undefined {
  const current = inspection.value;
  return current?.over === replay?.frame.value ? current?.lender : undefined;
}

export function stopInspecting(): void {
  inspection.value = null;
}

export async function inspect(replay: Replay, step: number): Promise<void> {
  const over = replay.frame.value;
  const fetched = (): Promise<Frame | undefined> =>
    worker.call("replay", [replay.input(), step, step + 1, step + 1]).then(
      (steps) => steps?.frames[0],
      (error) => void notify(messageOf(error)),
    );
  const lender = replay.frames().find((frame) => frame.step === step) ?? (await fetched());
  if (lender) inspection.value = { over, lender };
}

export function withInspected(replay: Replay, frame: Frame): Frame {
  const lender = lenderOf(replay);
  if (!lender) return frame;
  const { simplex, space, solid, cut } = lender;
  return { ...frame, simplex, space, solid, cut };
}
