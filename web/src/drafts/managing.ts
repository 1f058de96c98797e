// What the list does to a draft.
import { SolverWorker } from "../solver/SolverWorker";
import { type Draft, loadDraft, saveDraft } from "../work/drafts";
import { download } from "../work/files";
import { fileName } from "../work/formats";
import { edit, isOnPage, save } from "../work/workspace";

const worker = new SolverWorker();

/** As it is stored now: another tab may have changed it since it was listed. */
export function latest(draft: Draft): Draft {
  return loadDraft(localStorage, draft.id) ?? draft;
}

export function rename(draft: Draft, name: string): void {
  if (isOnPage(draft)) {
    edit({ name });
    if (!save()) throw new Error("There is no room to save it.");
  } else {
    const stored = latest(draft);
    saveDraft(localStorage, { ...stored.problem, name }, stored);
  }
}

export async function downloadDraft({ problem }: Draft): Promise<void> {
  // Work must be able to leave even when the solver cannot be reached.
  const found = await worker.call("diagnose", [problem]).catch(() => null);
  download(found ? fileName(problem.name, found.format) : problem.name, problem.text);
}
