// Panels only say what their elements stand for. The marks and the clicks are added from here.
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

const FIELDS = ["atom", "positive", "row", "column", "node", "basic"] as const;
const TARGETS = "[data-atom], [data-row], [data-column], [data-node], [data-basic]";
const MARK = "data-pick";

/** The elements that something stands for. A field that is missing matches any. */
type Pattern = { readonly [Field in (typeof FIELDS)[number]]?: number | boolean | null };

/** The first pattern that fits, provided that the patterns are about this sort of element. */
function match<P extends Pattern>(patterns: readonly P[], data: DOMStringMap): P | undefined {
  const given = (pattern: P): (keyof Pattern)[] =>
    FIELDS.filter((field) => (pattern[field] ?? null) !== null);
  if (!patterns.some((pattern) => given(pattern).some((field) => field in data))) return undefined;
  return patterns.find((pattern) =>
    given(pattern).every((field) => String(pattern[field]) === data[field]),
  );
}

/** In the stepper around `inside`, marks the elements that fit and reports clicks on them. */
export function useClicks<P extends Pattern>(
  inside: RefObject<HTMLElement | null>,
  patterns: readonly P[],
  markOf: (pattern: P) => "open" | "closed" | "picked",
  onPick: (pattern: P) => void,
  targets = TARGETS,
): void {
  useLayoutEffect(() => {
    const stepper = inside.current?.closest(".stepper");
    if (!stepper) return;
    const unmark = (): void =>
      stepper.querySelectorAll(`[${MARK}]`).forEach((element) => element.removeAttribute(MARK));
    const mark = (): void => {
      unmark();
      for (const element of stepper.querySelectorAll<HTMLElement>(targets)) {
        const pattern = match(patterns, element.dataset);
        if (pattern) element.setAttribute(MARK, markOf(pattern));
      }
    };
    const onClick = ({ target }: Event): void => {
      const element = target instanceof Element && target.closest<HTMLElement>(`[${MARK}]`);
      const pattern = element && match(patterns, element.dataset);
      if (pattern) onPick(pattern);
    };
    // A panel may redraw by itself.
    const observer = new MutationObserver(mark);
    const attributeFilter = FIELDS.map((field) => `data-${field}`);
    observer.observe(stepper, { childList: true, subtree: true, attributeFilter });
    stepper.addEventListener("click", onClick);
    mark();
    return () => {
      observer.disconnect();
      stepper.removeEventListener("click", onClick);
      unmark();
    };
  });
}
