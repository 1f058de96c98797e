// The questions that a lesson puts to the solver, which is a worker in the page and plain wasm in tests.
import type { Answer, Input, Steps } from "#wasm";
import { explainFault } from "../solver/faults";
import type { Api, Arguments, Method, ProgressOf } from "../solver/protocol";

export type Solver = <M extends Method>(
  method: M,
  args: Arguments<M>,
  onProgress?: (progress: ProgressOf<M>) => void,
) => Promise<ReturnType<Api[M]>>;

/** A lesson looks no further into a run. */
const MOST_STEPS = 50_000;

export async function answerTo(solver: Solver, input: Input): Promise<Answer> {
  const answers: Answer[] = [];
  const { error } = await solver("solve", [input], ({ news }) => {
    if (news.kind === "answer") answers.push(news.answer);
  });
  if (error) throw new Error(explainFault(error));
  const [answer] = answers;
  if (!answer || answer.status === "unknown")
    throw new Error(`The solver cannot decide this: ${answer?.reason ?? "nothing is asked"}.`);
  return answer;
}

/** The whole run, without its frames. */
export async function surveyOf(solver: Solver, input: Input): Promise<Steps> {
  const run = await solver("replay", [input, 0, 0, MOST_STEPS]);
  if (run.error) throw new Error(explainFault(run.error));
  return run;
}

export function equationsOf({ model }: Answer): string[] {
  return Object.entries(model ?? {}).map(([name, value]) => `${name} = ${String(value)}`);
}
