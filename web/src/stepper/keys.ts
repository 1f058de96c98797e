import { useLayoutEffect } from "preact/hooks";
import type { Replay } from "./Replay";
import { LANDMARKS, advance, byHand, jump, stepsOverPivots, togglePlaying } from "./moving";

const TAKES_KEYS = "input:not([type=range]), textarea, select, .editor, .sheet";
const TAKES_SPACE = "button, summary, a, [role=button]";

function actionOf({ key, shiftKey }: KeyboardEvent, replay: Replay): (() => void) | undefined {
  const over = stepsOverPivots.value !== shiftKey;
  const landmark = LANDMARKS.find((name) => name[0] === key.toLowerCase());
  if (landmark) return () => void jump(replay, landmark, shiftKey ? -1 : 1);
  return {
    ArrowLeft: () => advance(replay, -1, over),
    ArrowRight: () => advance(replay, 1, over),
    Home: () => replay.goTo(0),
    End: () => replay.goTo(replay.lastStep.value),
  }[key];
}

export function useKeys(replay: Replay): void {
  // A plain effect runs a frame late, and would miss a key pressed as the first step appears.
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const isIn = (selector: string): boolean =>
        event.target instanceof Element && event.target.closest(selector) !== null;
      const isModified = event.altKey || event.ctrlKey || event.metaKey;
      if (event.defaultPrevented || isModified || isIn(TAKES_KEYS)) return;
      const action = actionOf(event, replay);
      if (action) byHand(action);
      else if (event.key === " " && !isIn(TAKES_SPACE)) togglePlaying(replay);
      else return;
      event.preventDefault();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [replay]);
}
