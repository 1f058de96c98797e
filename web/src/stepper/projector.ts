// How the page suits a projector. Both ways last only while the stepper is open.
import { signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import "./projector.css";

export const isLargeType = signal(false);
/** Large type, and the window left to the steps. */
export const isPresenting = signal(false);

export function togglePresenting(): void {
  isPresenting.value = !isPresenting.value;
}

function useRootClass(name: string, isOn: boolean): void {
  useLayoutEffect(() => {
    const { classList } = document.documentElement;
    classList.toggle(name, isOn);
    return () => classList.remove(name);
  }, [name, isOn]);
}

/** Without steps there are no controls, and so the bar must stay. */
export function useProjector(hasSteps: boolean): void {
  const isFilling = isPresenting.value && hasSteps;
  useRootClass("large-type", isLargeType.value || isFilling);
  useRootClass("presenting", isFilling);
  useLayoutEffect(() => () => void (isPresenting.value = false), []);
}
