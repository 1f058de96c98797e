import type { JSX } from "preact";
import type { Frame } from "#wasm";
import { toneOf } from "./tones";

export function Narration({ frame }: { frame: Frame }): JSX.Element {
  return (
    <p
      class={`card narration tone-${toneOf(frame.kind)}`}
      data-testid="narration"
      aria-live="polite"
      aria-atomic="true"
      tabIndex={0}
    >
      <strong>{frame.title}.</strong>{" "}
      {frame.narration.map(({ text, math, atom, quantity }) =>
        math ? (
          <span class="math" data-atom={atom} data-quantity={quantity}>
            {text}
          </span>
        ) : (
          text
        ),
      )}
    </p>
  );
}
