import type { ComponentChildren, JSX } from "preact";
import "./finder.css";

/** Shorter lists are taken in at a glance. */
export const WORTH_FINDING = 13;

export function isFound(name: string, sought: string): boolean {
  return name.toLowerCase().includes(sought.trim().toLowerCase());
}

interface Props {
  sought: string;
  seek: (text: string) => void;
  /** Further controls of the list. */
  children?: ComponentChildren;
}

/** The head of a long list of names. */
export function Finder({ sought, seek, children }: Props): JSX.Element {
  return (
    <div class="finder">
      <input
        class="field"
        type="search"
        aria-label="Find a name"
        placeholder="Find a name"
        value={sought}
        onInput={({ currentTarget }) => seek(currentTarget.value)}
      />
      {children}
    </div>
  );
}
