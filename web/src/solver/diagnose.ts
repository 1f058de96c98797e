import type { Range } from "../editor/highlight";
import type { Problem } from "../work/problem";
import { SolverWorker } from "./SolverWorker";
import { explainFault } from "./faults";
import { spanConverter } from "./offsets";

/** Its own worker, so that errors stay live during a long solve. */
const worker = new SolverWorker();

interface Findings {
  readonly format: string;
  readonly errors: (Range & { message: string })[];
}

/** Null if a newer text overtook this one, or if reading failed, which Solve will report. */
export async function diagnose(problem: Problem): Promise<Findings | null> {
  const found = await worker.call("diagnose", [problem]).catch(() => null);
  if (!found) return null;
  const toRange = spanConverter(problem.text);
  const errors = found.errors.map((error) => ({
    ...toRange(error.span),
    message: explainFault(error),
  }));
  return { format: found.format, errors };
}
