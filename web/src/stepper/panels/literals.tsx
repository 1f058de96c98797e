import type { ComponentChildren, JSX } from "preact";
import type { LiteralView } from "#wasm";
import "./search.css";
import { count } from "../../ui/numbers";

/** The attributes by which the stepper knows what is pointed at or clicked. */
export function marks({ atom, positive }: LiteralView): Record<string, string> {
  return { "data-atom": String(atom), "data-positive": String(positive) };
}

export function Chip(props: { literal: LiteralView; focused?: boolean }): JSX.Element {
  return (
    <span class={`chip math ${props.focused ? "focused" : ""}`} {...marks(props.literal)}>
      {props.literal.text}
    </span>
  );
}

export function leftOut(omitted: number | undefined, what = "more"): string | null {
  return omitted ? `${count(omitted)} ${what} not shown` : null;
}

/** Joins literals by ∨; a line may break only after one. */
export function Or(props: { items: ComponentChildren[]; omitted: number }): JSX.Element {
  const items = props.omitted ? [...props.items, `${count(props.omitted)} more`] : props.items;
  return (
    <span class="math disjunction">
      {items.length === 0 && "⊥"}
      {items.map((item, position) => (
        <span>
          {item}
          {position < items.length - 1 && <span class="or"> ∨ </span>}
        </span>
      ))}
    </span>
  );
}
