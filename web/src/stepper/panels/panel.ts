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
    if (inner.left < outer.left || inner.right > outer.right) {
      body.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
    }
  });
  return content;
}
