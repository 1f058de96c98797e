// What the solver makes of the text on the page without solving it, kept up as the user types.
import { computed, effect, signal } from "@preact/signals";
import type { Diagnosis } from "#wasm";
import type { Problem } from "../work/problem";
import { problem } from "../work/workspace";
import { PromptWorker } from "./PromptWorker";

const TYPING_PAUSE_MS = 300;
/** A change of more characters than this is a paste, which is read at once. */
const KEYSTROKE = 8;

/** Its own worker, so that errors stay live during a long solve. */
const worker = new PromptWorker();

/** The latest reading, which lags behind the text for a moment after each edit. */
export const findings = signal<(Diagnosis & { readonly problem: Problem }) | null>(null);
export const currentFormat = computed(() => findings.value?.format ?? "fk");

async function diagnose(read: Problem): Promise<void> {
  try {
    const found = await worker.call("diagnose", [read]);
    if (found) findings.value = { ...found, problem: read };
  } catch {
    // Solve reports why the text could not be read.
    findings.value = null;
  }
}

let previous = problem.peek().text;
effect(() => {
  const read = problem.value;
  const isTyping =
    read.text !== previous && Math.abs(read.text.length - previous.length) <= KEYSTROKE;
  previous = read.text;
  const timer = setTimeout(() => void diagnose(read), isTyping ? TYPING_PAUSE_MS : 0);
  return () => clearTimeout(timer);
});
