// The ways in which a problem gets onto the page, and what happens once it is there.
import { signal } from "@preact/signals";
import { clearRun, solve } from "../answer/solving";
import { isComparing, startComparing } from "../compare/comparing";
import { followLessonLink } from "../course/learning";
import { type Arrival, readLink } from "../links/link";
import { predict } from "../stepper/drive/questions";
import { startStepping, stopStepping } from "../stepper/stepping";
import { fetched } from "../ui/lazy";
import { messageOf, notice, notify } from "../ui/notice";
import { attach, isTable, readAttachments } from "../work/attachments";
import { FIRST_EXAMPLE, fetchBundled } from "../work/bundled";
import type { Draft } from "../work/drafts";
import { readFile } from "../work/files";
import { type Problem, problemFrom } from "../work/problem";
import { keep, lastDraft, open, opened, setAddress } from "../work/workspace";

/** A longer file becomes a draft only once it is edited: two of them would fill the storage. */
const LONGEST_KEPT = 1_000_000;

const WAIT: Arrival = { run: false, step: null };
const SOLVE: Arrival = { run: true, step: null };

/** Whether the page shows the example that greets a visitor who has brought nothing. */
export const isGreeting = signal(false);

export function solveInView(): void {
  stopStepping();
  isComparing.value = false;
  void solve();
}

export function show(
  problem: Problem,
  { run, step, exercise, compare }: Arrival,
  draft: Draft | null = null,
): boolean {
  if (!open(problem, draft)) return false;
  isGreeting.value = false;
  clearRun();
  stopStepping();
  if (compare) startComparing(compare);
  else isComparing.value = false;
  if (run) void solve();
  predict(exercise?.predict ?? [], step ?? 0);
  if (step !== null) startStepping(step, exercise?.steering);
  return true;
}

async function reportingFailure(action: () => Promise<void>): Promise<void> {
  notice.value = null;
  await action().catch((error) => notify(messageOf(error)));
}

async function fetchExample(id: string): Promise<Problem> {
  return (await fetched("The list of examples", import("../work/examples"))).fetchExample(id);
}

export function openPractice(practice: string, seed: number | null = null): Promise<void> {
  return reportingFailure(async () => {
    // It takes the solver, and a new page must not stay empty until that has arrived.
    if (opened.value === 0 && show(problemFrom(""), WAIT)) notify("Making the exercise…");
    const { startPractice } = await fetched("Practice", import("../practice/practising"));
    await startPractice({ practice, seed }, show);
    notice.value = null;
  });
}

export function openExample(id: string): Promise<void> {
  return reportingFailure(async () => {
    if (show(await fetchExample(id), SOLVE)) setAddress(`example=${id}&run=1`);
  });
}

export function openAsDraft(problem: Problem): void {
  if (!show(problem, SOLVE)) return;
  setAddress("");
  keep();
}

/** Attaches files to the problem on the page, each in place of one with its name. */
export function attachFiles(files: readonly File[]): Promise<void> {
  return reportingFailure(async () => attach(await readAttachments(files)));
}

/** Opens the first file that is no table, with the tables attached. Tables alone join the problem on the page. */
export function openFiles(files: readonly File[]): Promise<void> {
  const model = files.find((file) => !isTable(file));
  if (!model) return attachFiles(files);
  return reportingFailure(async () => {
    const attachments = await readAttachments(files.filter(isTable));
    const read = await readFile(model);
    if (!read) return;
    const problem = files.some(isTable) ? { ...read, attachments } : read;
    if (read.text.length <= LONGEST_KEPT) openAsDraft(problem);
    else if (show(problem, SOLVE)) setAddress("");
  });
}

export function openDraft(draft: Draft): void {
  if (show(draft.problem, WAIT, draft)) setAddress("");
}

export function openBlank(): void {
  if (show(problemFrom(""), WAIT)) setAddress("");
}

/** Opens what the address names. Failing that, a new page gets the last draft or an example. */
export async function openAddress(): Promise<void> {
  await reportingFailure(async () => {
    if (await followLessonLink()) return;
    const { source, ...arrival } = await readLink(location.hash);
    if (source && "practice" in source) void openPractice(source.practice, source.seed);
    else if (source)
      show("problem" in source ? source.problem : await fetchExample(source.example), arrival);
  });
  if (opened.value > 0) return;
  const draft = lastDraft();
  if (draft) show(draft.problem, WAIT, draft);
  else
    await fetchBundled(FIRST_EXAMPLE).then(
      (example) => (isGreeting.value = show(example, SOLVE)),
      (error) => notify(messageOf(error)),
    );
}
