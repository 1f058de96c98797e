// Phones drop a tab that is out of sight, and the reader should not have to find the paragraph again.
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { withStorage } from "../work/workspace";

/** In session storage, followed by a lesson's id: how far it is scrolled. */
const PREFIX = "farkas.place.";

export function usePlace(body: RefObject<HTMLElement | null>, id: string | undefined): void {
  useLayoutEffect(() => {
    const element = body.current;
    if (!element || !id) return;
    element.scrollTop = Number(withStorage(() => sessionStorage.getItem(PREFIX + id)));
    element.onscroll = () =>
      withStorage(() => sessionStorage.setItem(PREFIX + id, String(element.scrollTop)));
  }, [body, id]);
}
