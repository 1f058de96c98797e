import type { Diagnostic } from "#wasm";

/** The solver words its messages to stand after a colon; here each stands alone. */
export function asSentence(phrase: string): string {
  return phrase.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/[^.?!]$/, "$&.");
}

/** The cause, then the cure. */
export function explainFault({ message, help }: Diagnostic): string {
  return (help ? [message, help] : [message]).map(asSentence).join(" ");
}
