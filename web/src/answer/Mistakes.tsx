import type { JSX } from "preact";
import type { Diagnostic } from "#wasm";
import { cursorRequest } from "../editor/highlight";
import { explainFault } from "../solver/faults";
import { spanConverter } from "../solver/offsets";
import { Partly } from "../ui/Partly";
import { Prose } from "../ui/Prose";

const AT_ONCE = 20;

/** Each with its place, its cause and its cure. */
export function Mistakes({
  faults,
  text,
}: {
  faults: readonly Diagnostic[];
  text: string;
}): JSX.Element {
  return (
    <Partly size={faults.length} portion={AT_ONCE}>
      {(shown) => (
        <ul class="mistakes" aria-label="Mistakes">
          {faults.slice(0, shown).map((fault) => (
            <li>
              <button
                class="place"
                onClick={() => (cursorRequest.value = spanConverter(text)(fault.span))}
              >
                Line {fault.line}, column {fault.column}
              </button>
              . <Prose text={explainFault(fault)} />
            </li>
          ))}
        </ul>
      )}
    </Partly>
  );
}
