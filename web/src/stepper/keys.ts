import { useLayoutEffect } from "preact/hooks";
import type { Replay } from "./Replay";
import {
  type Direction,
  LANDMARKS,
  advance,
  byHand,
  jump,
  stepsOverPivots,
  togglePlaying,
} from "./moving";
import { isPresenting, togglePresenting } from "./projector";

const TAKES_KEYS = "input:not([type=range]), textarea, select, .editor, .sheet, dialog";
/** A presenter's clicker sends these, and must work after a click on a checkbox or a list too. */
const CLICKER = ["PageDown", "PageUp"];
const TAKES_PAGES = "textarea, .editor, .sheet, dialog";
const TAKES_SPACE = "button, summary, a, [role=button]";

interface Binding {
  /** As `KeyboardEvent.key` has it, in any case. */
  readonly key: string;
  readonly label: string;
  readonly does: string;
  readonly act: (replay: Replay, isShifted: boolean) => void;
}

const walk = (direction: Direction) => (replay: Replay, isShifted: boolean) =>
  byHand(() => advance(replay, direction, stepsOverPivots.value !== isShifted));

/** Help lists these. */
export const STEPPER_KEYS: readonly Binding[] = [
  { key: "ArrowRight", label: "→", does: "Next step; with Shift, over pivots", act: walk(1) },
  { key: "ArrowLeft", label: "←", does: "Step back; with Shift, over pivots", act: walk(-1) },
  { key: "PageDown", label: "Page Down", does: "Next step, as a clicker sends it", act: walk(1) },
  { key: "PageUp", label: "Page Up", does: "Step back", act: walk(-1) },
  { key: " ", label: "Space", does: "Play or pause", act: togglePlaying },
  { key: "Home", label: "Home", does: "First step", act: (replay) => byHand(() => replay.goTo(0)) },
  {
    key: "End",
    label: "End",
    does: "Last step",
    act: (replay) => byHand(() => replay.goTo(replay.lastStep.value)),
  },
  ...LANDMARKS.map((landmark): Binding => ({
    key: landmark.charAt(0),
    label: landmark.charAt(0).toUpperCase(),
    does: `Next ${landmark}; with Shift, the one before`,
    act: (replay, isShifted) => byHand(() => void jump(replay, landmark, isShifted ? -1 : 1)),
  })),
  { key: "p", label: "P", does: "Present: only the steps, in large type", act: togglePresenting },
];

export function useKeys(replay: Replay): void {
  // A plain effect runs a frame late, and would miss a key pressed as the first step appears.
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isIn = (selector: string): boolean =>
        event.target instanceof Element && event.target.closest(selector) !== null;
      const isModified = event.altKey || event.ctrlKey || event.metaKey;
      const isTaken = isIn(CLICKER.includes(event.key) ? TAKES_PAGES : TAKES_KEYS);
      if (event.defaultPrevented || isModified || isTaken) return;
      if (event.key === "Escape" && !document.querySelector(".sheet")) isPresenting.value = false;
      const binding = STEPPER_KEYS.find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
      if (!binding || (event.key === " " && isIn(TAKES_SPACE))) return;
      binding.act(replay, event.shiftKey);
      event.preventDefault();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [replay]);
}
