import type { JSX } from "preact";
import type { Frame } from "#wasm";
import { toneOf } from "./tones";

/** A formula this short stays on one line, with the comma after it. */
const UNBROKEN = 24;

export function Narration({ frame }: { frame: Frame }): JSX.Element {
  const letters = frame.narration.reduce((sum, { text }) => sum + text.length, frame.title.length);
  return (
    <p
      class={`card narration tone-${toneOf(frame.kind)}`}
      style={{ "--letters": letters }}
      data-testid="narration"
      aria-live="polite"
      aria-atomic="true"
      tabIndex={0}
    >
      <strong>{frame.title}.</strong>{" "}
      {frame.narration.map(({ text, math, atom, quantity }) =>
        math ? (
          <span
            class={`math ${text.length <= UNBROKEN ? "short" : ""}`}
            data-atom={atom}
            data-quantity={quantity}
          >
            {text}
          </span>
        ) : (
          text
        ),
      )}
    </p>
  );
}
