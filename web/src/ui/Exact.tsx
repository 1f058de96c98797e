import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { approximate, decimal, decimalBeside, withMinusSign } from "./numbers";

/** A longer fraction says nothing to the eye. */
const LONGEST_SHOWN = 24;
const DIGITS_INSTEAD = 10;

function Folded({ value }: { value: string }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      ≈&nbsp;{decimal(approximate(value), DIGITS_INSTEAD)}{" "}
      <button class="unfold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        in full
      </button>
      {isOpen && <span class="exact unfolded">{withMinusSign(value)}</span>}
    </>
  );
}

/** An exact number, with a decimal beside it if it is long, and before it if it is very long. */
export function Exact({ value }: { value: string }): JSX.Element {
  const beside = decimalBeside(value);
  if (beside && value.length > LONGEST_SHOWN) return <Folded value={value} />;
  return (
    <>
      <span class="exact">{withMinusSign(value)}</span>
      {beside && (
        <>
          {" "}
          <span class="beside">{beside}</span>
        </>
      )}
    </>
  );
}
