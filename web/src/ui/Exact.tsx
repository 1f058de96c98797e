import type { JSX } from "preact";
import { decimalBeside, withMinusSign } from "./numbers";

/** An exact number, with a decimal beside it if it is long. */
export function Exact({ value }: { value: string }): JSX.Element {
  const beside = decimalBeside(value);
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
