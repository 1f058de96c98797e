// The npm package: the solver for Node and for bundled pages. `farkas/wasm` has every export as it is.
import init, * as wasm from "#wasm";
import type { Answer, Diagnostic, Format, Progress } from "#wasm";

export type { Answer, Format, Progress };

export interface Settings {
  /** By default it is told from the text. */
  format?: Format;
  /** Names and values, as `farkas --set` takes them. */
  options?: Record<string, string | number>;
  /** The CSV text of each file that a `table` reads, by name. */
  attachments?: Record<string, string>;
  /** Called from inside the run. If it throws, the run goes on without it and then rejects. */
  onProgress?: (progress: Progress) => void;
}

/** A fault in the text of a problem. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Counted from 1. */
  readonly line: number;
  /** In characters, counted from 1. */
  readonly column: number;
  /** What would cure it. */
  readonly help: string | null;
  /** Those of the checks before the fault. */
  readonly answers: Answer[];

  constructor({ message, line, column, help }: Diagnostic, answers: Answer[]) {
    super(`line ${line}, column ${column}: ${message}`);
    this.line = line;
    this.column = column;
    this.help = help;
    this.answers = answers;
  }
}

let loading: Promise<unknown> | null = null;

/** Loads the solver, once. `solve` does so by itself; the functions of `farkas/wasm` do not. */
export async function load(): Promise<void> {
  // Bundlers know this form, and copy the file. The path starts from js/dist.
  const url = new URL("../../wasm/pkg/farkas_wasm_bg.wasm", import.meta.url);
  // Node cannot fetch a file, and an import of node:fs would trouble bundlers.
  const files = url.protocol === "file:" && globalThis.process?.getBuiltinModule("node:fs");
  loading ??= init({ module_or_path: files ? files.readFileSync(url) : url });
  try {
    await loading;
  } catch (error) {
    loading = null;
    throw error;
  }
}

/** One answer for each check in the text. The run occupies the calling thread until it ends. */
export async function solve(text: string, settings: Settings = {}): Promise<Answer[]> {
  const { format, options = {}, attachments = {}, onProgress } = settings;
  const words = Object.entries(options).map(([name, value]) => [name, String(value)] as const);
  await load();
  const answers: Answer[] = [];
  const thrown: unknown[] = [];
  const input = { text, format, options: Object.fromEntries(words), attachments };
  const { error } = wasm.solve(input, (progress) => {
    if (progress.news.kind === "answer") answers.push(progress.news.answer);
    try {
      if (thrown.length === 0) onProgress?.(progress);
    } catch (fault) {
      // Thrown through the solver, it would leave the run's memory taken for good.
      thrown.push(fault);
    }
  });
  if (thrown.length > 0) throw thrown[0];
  if (error) throw new InputError(error, answers);
  return answers;
}
