import type { Answer } from "#wasm";
import { SolverWorker } from "../solver/SolverWorker";
import { explainFault } from "../solver/faults";
import type { Solver } from "./checking";

const SECONDS = 30;

/** A solver with a worker of its own, which gives up on a long run. A call ends the one before. */
export function patientSolver(): Solver & { close: () => void } {
  const worker = new SolverWorker();
  async function inTime<T>(call: Promise<T | null>): Promise<T> {
    const timer = setTimeout(() => worker.stop(), SECONDS * 1000);
    const result = await call.finally(() => clearTimeout(timer));
    if (result === null) throw new Error(`The solver needs more than ${SECONDS} seconds.`);
    return result;
  }
  return {
    async answers(input) {
      const answers: Answer[] = [];
      const { error } = await inTime(
        worker.call(
          "solve",
          [input],
          ({ news }) => news.kind === "answer" && answers.push(news.answer),
        ),
      );
      if (error) throw new Error(`Line ${error.line}: ${explainFault(error)}`);
      return answers;
    },
    async asSmtLib(input) {
      const { text, error } = await inTime(worker.call("convert", [input, "smt2"]));
      if (error) throw new Error(explainFault(error));
      return text ?? "";
    },
    close: () => worker.close(),
  };
}
