import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { count } from "./numbers";

interface Props {
  size: number;
  portion: number;
  /** What is counted, where that is not plain to see. */
  of?: string;
  children: (shown: number) => JSX.Element;
}

/** Draws only the start of something long, until the user asks for more. */
export function Partly({ size, portion, of, children }: Props): JSX.Element {
  const [shown, setShown] = useState(portion);
  return (
    <>
      {children(shown)}
      {shown < size && (
        <button class="button quiet" onClick={() => setShown(4 * shown)}>
          Show more {of} ({count(size - shown)} left)
        </button>
      )}
    </>
  );
}
