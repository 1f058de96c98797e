// What keeps a step cheap: a panel is drawn when it has changed and can be seen.
import type { JSX, RefObject } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

/** Less of a card than this is its title. */
const LEAST_SHARE_IN_SIGHT = 0.2;
const PAUSE_MILLISECONDS = 250;

/** Draws again only when `data`, which is plain, reads otherwise. Frames share no objects. */
export function useDrawing(data: unknown, draw: () => JSX.Element): JSX.Element {
  return useMemo(draw, [JSON.stringify(data)]);
}

function useIsInSight(element: RefObject<HTMLElement | null>): boolean {
  const [isInSight, setInSight] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (changes) => setInSight((changes.at(-1)?.intersectionRatio ?? 1) >= LEAST_SHARE_IN_SIGHT),
      { threshold: LEAST_SHARE_IN_SIGHT },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInSight;
}

/** Out of sight, the value catches up only at a pause, which serves screen readers and printing. */
export function useLagging<T>(value: T, element: RefObject<HTMLElement | null>, isDue: boolean): T {
  const shown = useRef(value);
  const [, setCaughtUp] = useState({});
  if (useIsInSight(element) || isDue) shown.current = value;
  useEffect(() => {
    if (shown.current === value) return;
    const timer = setTimeout(() => {
      shown.current = value;
      setCaughtUp({});
    }, PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [value]);
  return shown.current;
}
