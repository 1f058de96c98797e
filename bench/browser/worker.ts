// Solves and posts its progress as the playground's worker does, and times the reporting.
import init, { type Input, solve } from "#wasm";

export interface Ended {
  readonly error: string | null;
  /** The share of the solve that went on reporting. */
  readonly observerShare: number;
}

const CALIBRATION_READINGS = 2000;

// The solver reads the clock just before it turns a message into JavaScript values. So from its last
// reading to the end of the callback, it is reporting.
const clock = performance.now.bind(performance);
let [lastReading, readings] = [0, 0];
performance.now = () => {
  readings++;
  return (lastReading = clock());
};

function millisecondsPerReading(): number {
  const started = clock();
  for (let count = 0; count < CALIBRATION_READINGS; count++) clock();
  return (clock() - started) / CALIBRATION_READINGS;
}

onmessage = async ({ data }: MessageEvent<{ module: WebAssembly.Module; input: Input }>) => {
  try {
    await init({ module_or_path: data.module });
    let reporting = (readings = 0);
    const { seconds, error } = solve(data.input, (progress) => {
      postMessage({ progress });
      reporting += clock() - lastReading;
    });
    postMessage({ isSolved: true });
    const observerShare = (reporting + readings * millisecondsPerReading()) / (1000 * seconds);
    postMessage({ ended: { error: error?.message ?? null, observerShare } satisfies Ended });
  } catch (error) {
    postMessage({ ended: { error: String(error), observerShare: 0 } satisfies Ended });
  }
};
