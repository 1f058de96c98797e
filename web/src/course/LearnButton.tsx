import type { JSX } from "preact";
import { learn, learning } from "./learning";

export function LearnButton(): JSX.Element {
  const isOpen = learning.value !== null;
  return (
    <button class="button" aria-pressed={isOpen} onClick={() => learn(isOpen ? null : "contents")}>
      Learn
    </button>
  );
}
