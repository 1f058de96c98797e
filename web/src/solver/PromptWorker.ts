import type { Ending, Input, Progress } from "#wasm";
import { SolverWorker } from "./SolverWorker";
import { hasWholeBuild, moduleAtLeisure, moduleOf } from "./modules";
import type { Api, Arguments, CompactMethod } from "./protocol";

/** A longer text is worth waiting for the faster build. */
const LONG_TEXT = 16_000;
/** So is a run that has taken this long. */
const LONG_SECONDS = 0.25;

/** Answers with the compact build until the whole one has arrived, and turns to that where the compact one fails. */
export class PromptWorker {
  private readonly compact = new SolverWorker({ build: "compact" });
  private readonly whole = new SolverWorker();

  /** As `SolverWorker.call`. */
  async call<M extends CompactMethod>(
    method: M,
    args: Arguments<M>,
  ): Promise<ReturnType<Api[M]> | null> {
    this.stop();
    if (!hasWholeBuild()) {
      try {
        return await this.compact.call(method, args);
      } catch {
        // The whole build either can do it, or explains why not.
      }
    }
    this.compact.close();
    return this.whole.call(method, args);
  }

  /** Both builds take the same steps, so after `onRestart` the news begins again and gets further. */
  async solve(
    input: Input,
    onProgress: (progress: Progress) => void,
    onRestart: () => void,
  ): Promise<Ending | null> {
    this.stop();
    if (!hasWholeBuild() && input.text.length < LONG_TEXT) {
      const ending = await this.solveUnlessOutgrown(input, onProgress);
      if (ending !== "outgrown") return ending;
      onRestart();
    }
    this.compact.close();
    return this.whole.call("solve", [input], onProgress);
  }

  stop(): void {
    this.compact.stop();
    this.whole.stop();
  }

  private solveUnlessOutgrown(
    input: Input,
    onProgress: (progress: Progress) => void,
  ): Promise<Ending | "outgrown" | null> {
    return new Promise((settle) => {
      const outgrow = (): void => settle("outgrown");
      // Without a connection, the compact build carries on.
      const carryOn = (): void => undefined;
      let isLong = false;
      const follow = (progress: Progress): void => {
        onProgress(progress);
        if (isLong || progress.seconds < LONG_SECONDS) return;
        isLong = true;
        moduleOf("whole").then(outgrow, carryOn);
      };
      this.compact.call("solve", [input], follow).then((ending) => {
        settle(ending);
        if (ending) moduleAtLeisure("whole").catch(carryOn);
      }, outgrow);
    });
  }
}
