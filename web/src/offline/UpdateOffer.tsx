import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Icon } from "../ui/Icon";
import { notify } from "../ui/notice";
import { save } from "../work/workspace";
import "./offline.css";

export const isOffered = signal(false);

function update(): void {
  if (save()) location.reload();
  else notify("Your changes could not be saved in this browser. Download them, then reload.");
}

/** It floats, so that nothing moves in the middle of a lecture. */
export function UpdateOffer(): JSX.Element {
  return (
    <div role="status">
      {isOffered.value && (
        <div class="update-offer">
          A new version is ready.
          <button class="button" onClick={update}>
            Reload to update
          </button>
          <button class="button quiet" aria-label="Later" onClick={() => (isOffered.value = false)}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
