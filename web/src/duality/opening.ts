// The little that the page knows of the sensitivity report before its code is fetched.
import { computed, signal } from "@preact/signals";
import { settledCheck } from "../answer/solving";
import { notify } from "../ui/notice";
import type { SensitivityView } from "./SensitivityView";

/** The check shown, if the simplex has answered it. */
export const linearCheck = computed(() =>
  settledCheck.value?.check.answer?.evidence ? settledCheck.value : null,
);

/** Null while the report is closed. */
export const sensitivityView = signal<typeof SensitivityView | null>(null);

export function openSensitivity(): void {
  import("./SensitivityView").then(
    (loaded) => (sensitivityView.value = loaded.SensitivityView),
    () => notify("The report could not be loaded. Check the connection and reload the page."),
  );
}
