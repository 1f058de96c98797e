import { computed, effect } from "@preact/signals";
import { run } from "../answer/solving";
import { isEmbedded } from "../links/link";
import { findings } from "../solver/diagnose";

const QUIET_MS = 4000;

/** The solver has arrived, and nobody is waiting for it. */
const isQuiet = computed(() => (run.value ? run.value.ending !== null : findings.value !== null));

/** Storing the site fetches all of it, which must not hold up the first answer. */
export function storeSiteWhenQuiet(): void {
  if (import.meta.env.DEV || isEmbedded(location.hash)) return;
  const stopWatching = effect(() => {
    if (!isQuiet.value) return;
    const timer = setTimeout(() => {
      stopWatching();
      // Plain HTTP, private windows and some frames have no service workers. The page needs none.
      import("./storing").then(({ storeSite }) => storeSite()).catch(() => undefined);
    }, QUIET_MS);
    return () => clearTimeout(timer);
  });
}
