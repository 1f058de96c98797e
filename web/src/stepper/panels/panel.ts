import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame } from "#wasm";
import type { Survey } from "../Replay";

export interface PanelProps {
  readonly frame: Frame;
  readonly survey: Survey;
}

/** A pure function of a frame that draws one card of the stepper's grid. */
export interface Panel {
  readonly View: (props: PanelProps) => JSX.Element;
  /** Once true of any frame the panel stays, so that panels keep their places. */
  readonly hasContent: (props: PanelProps) => boolean;
  /** All that `View` takes from its props. Steps that leave this as it is do not draw the panel. */
  readonly reads?: (frame: Frame) => unknown;
  /** Whether the panel explains the conflict of this frame, and so must be in sight. */
  readonly isUrgent?: (frame: Frame) => boolean;
}

/** Scrolls the card around the element that gets this ref so that the first match is in view. */
export function useKeptInView<E extends HTMLElement>(...selectors: string[]): RefObject<E | null> {
  const content = useRef<E>(null);
  useLayoutEffect(() => {
    const body = content.current?.closest(".card-body");
    const target = selectors.map((selector) => body?.querySelector(selector)).find(Boolean);
    if (!body || !target) return;
    const [outer, inner] = [body.getBoundingClientRect(), target.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      body.scrollTop += inner.top - outer.top - outer.height / 2;
    }
    // The head of a row stays put, and covers the cells that scroll under it.
    const head = target.closest("td")?.parentElement?.querySelector("th");
    const left = Math.max(outer.left, head?.getBoundingClientRect().right ?? 0);
    // On a phone, so does its value.
    const value = head?.parentElement?.querySelector(".value");
    const isPinned = value && getComputedStyle(value).position === "sticky";
    const right = Math.min(outer.right, isPinned ? value.getBoundingClientRect().left : Infinity);
    if (inner.left < left || inner.right > right) {
      body.scrollLeft += inner.left - left - Math.max(0, right - left - inner.width) / 2;
    }
  });
  return content;
}
