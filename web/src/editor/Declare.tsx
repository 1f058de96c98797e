import type { JSX } from "preact";
import { findings } from "../solver/diagnose";
import { problem } from "../work/workspace";
import { prefaceRequest } from "./highlight";

/** The solver's cure for a name that is new. One that may be a misspelling goes on after a comma. */
const CURE = /^add `(real|int|bool) ([^`[]+)`$/;

/** Textbooks declare nothing, so this is the first mistake of nearly everyone who copies from one. */
export function Declare(): JSX.Element | null {
  const found = findings.value;
  if (found?.format !== "fk" || found.problem.text !== problem.value.text) return null;
  const names = new Map<string, string[]>();
  for (const { help } of found.errors) {
    const [, sort, name] = CURE.exec(help ?? "") ?? [];
    if (sort && name) names.set(sort, [...(names.get(sort) ?? []), name]);
  }
  if (names.size === 0) return null;
  const lines = [...names].map(([sort, all]) => `${sort} ${all.join(", ")}`);
  return (
    <button
      class="button declare"
      onClick={() => (prefaceRequest.value = { lines: `${lines.join("\n")}\n` })}
    >
      <span>
        Add <code>{lines.join("; ")}</code>
      </span>
    </button>
  );
}
