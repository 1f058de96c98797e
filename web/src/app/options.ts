import { computed, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { OptionInfo } from "#wasm";
import { shownCheck } from "../answer/solving";
import { PromptWorker } from "../solver/PromptWorker";
import { engineOf } from "../stepper/engineOf";
import { replay, startStepping } from "../stepper/stepping";
import { messageOf, notify } from "../ui/notice";
import type { Settings } from "../work/problem";
import { edit, problem } from "../work/workspace";

const worker = new PromptWorker();
const table = signal<OptionInfo[] | null>(null);

/** The solver's table of options; null until it has been fetched. */
export function useOptionTable(): OptionInfo[] | null {
  useEffect(() => {
    if (table.value) return;
    worker.call("options", []).then(
      (rows) => (table.value = rows),
      (error) => notify(messageOf(error)),
    );
  }, []);
  return table.value;
}

/** The one chosen, or else the one that the solver picked, as far as a run has shown it. */
export const engineInUse = computed((): string | undefined => {
  const { engine } = problem.value.options;
  if (engine && engine !== "auto") return engine;
  const survey = replay.value?.survey.value;
  if (survey) return engineOf(survey);
  const check = shownCheck.value;
  return check?.answer?.engine ?? (check?.tree ? "branch-and-cut" : undefined);
});

export function setOptions(options: Settings): void {
  edit({ options });
  if (replay.value) startStepping();
}

/** The empty value returns the option to its preset. */
export function setOption(name: string, value: string): void {
  const changed = Object.entries({ ...problem.value.options, [name]: value });
  setOptions(Object.fromEntries(changed.filter(([, chosen]) => chosen !== "")));
}
