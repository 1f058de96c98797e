import { messageOf, notify } from "../ui/notice";

/** How long the page may take to draw what a lesson has asked for. */
const PATIENCE_MS = 5000;

export function report(action: Promise<void>): void {
  action.catch((error) => notify(messageOf(error)));
}

/**
 * Scrolls to a part of the page once it is drawn, as a phone shows one part at a time. `control`
 * stays in sight, though the pane may have shrunk to make room.
 */
export function reveal(selector: string, control: Element): void {
  const deadline = performance.now() + PATIENCE_MS;
  requestAnimationFrame(function look(now) {
    const part = document.querySelector(selector);
    if (!part) return void (now < deadline && requestAnimationFrame(look));
    control.scrollIntoView({ block: "nearest" });
    part.scrollIntoView({ block: "start" });
  });
}
