// Events name steps by what happens in them, so that they outlast changes to the solver.
import type { Steps } from "#wasm";

type Timeline = Pick<Steps, "timeline" | "kinds">;

export function stepsOfKind({ timeline, kinds }: Timeline, kind: string): number[] {
  const code = kinds.findIndex((known) => known === kind);
  if (code < 0) throw new Error(`There is no kind of step called “${kind}”.`);
  return [...timeline.keys()].filter((step) => timeline[step] === code);
}

/** `conflict` is the first conflict, and `phaseTwo/pivot:2` the second pivot after phase two starts. */
export function stepOf(run: Timeline, event: string): number | undefined {
  let step: number | undefined = -1;
  for (const part of event.split("/")) {
    const [kind = "", ordinal = "1"] = part.split(":");
    const after: number = step;
    const later = stepsOfKind(run, kind).filter((other) => other > after);
    step = ordinal === "last" ? later.at(-1) : later[Number(ordinal) - 1];
    if (step === undefined) break;
  }
  return step;
}
