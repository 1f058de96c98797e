// What a lesson does to the rest of the page. It opens problems as examples are opened, so the
// reader's own text stays among the drafts.
import { signal } from "@preact/signals";
import { openDraft, show } from "../app/opening";
import { openSensitivity, sensitivityView } from "../duality/opening";
import { CHOICE_KINDS, type Course, keysOf } from "../links/exercise";
import { SolverWorker } from "../solver/SolverWorker";
import { UNSTEERED } from "../stepper/Replay";
import { predict } from "../stepper/drive/questions";
import { byHand } from "../stepper/moving";
import { currentReplay } from "../stepper/stepping";
import { notice, notify } from "../ui/notice";
import type { Problem } from "../work/problem";
import { drafts, problem, setAddress } from "../work/workspace";
import { type Solver, surveyOf } from "./asking";
import { fetchLesson } from "./course";
import { learn, learning } from "./learning";
import type { Pointer, Scene, Task } from "./lesson";
import { follow, isSaid } from "./pointers";

/** A call that a later one overtakes never returns, so whatever waited for it is dropped. */
export function solverIn(worker: SolverWorker): Solver {
  return async (...call) => (await worker.call(...call)) ?? new Promise(() => {});
}

const solver = solverIn(new SolverWorker());

/** The pointer followed last. */
export const followed = signal<Pointer | null>(null);

export function isOnPage({ text, options }: Problem): boolean {
  const settings = (all: object): string => String(Object.entries(all).sort());
  return problem.value.text === text && settings(problem.value.options) === settings(options);
}

function put({ problem: next }: Scene, run: boolean, step: number | null, steering?: Course): void {
  const lesson = learning.value;
  const exercise = steering && { steering, predict: [] };
  if (show(next, { run, step, exercise }) && typeof lesson === "object" && lesson)
    setAddress(`lesson=${lesson.id}`);
}

export function showProblem(scene: Scene): void {
  followed.value = null;
  put(scene, false, null);
}

function showStep(scene: Scene, step: number, steering = UNSTEERED): void {
  const open = currentReplay.value;
  if (open?.steering.value === steering && isOnPage(scene.problem)) {
    predict([], step);
    byHand(() => open.goTo(step));
  } else byHand(() => put(scene, false, step, steering));
  if (currentReplay.value) currentReplay.value.featured.value = [...scene.panels];
}

export async function showPointer(pointer: Pointer): Promise<void> {
  const { step, says } = await follow(solver, pointer);
  notice.value = null;
  followed.value = pointer;
  if (step !== null) showStep(pointer, step);
  else {
    put(pointer, true, null);
    if (pointer.kind === "prices") openSensitivity();
    else sensitivityView.value = null;
  }
  const untrue = pointer.claims.find((claim) => !isSaid(claim, says));
  if (untrue) notify(`The lesson expects “${untrue}” here, but the solver says: ${says}`);
}

/** Goes to the first choice of a run to steer, or to the reader's latest draft of a text to edit. */
export async function startTask(task: Task): Promise<void> {
  followed.value = null;
  if (task.kind === "steer") {
    const ask = keysOf(CHOICE_KINDS).filter((kind) => task.asks.includes(kind));
    const steering = { ...UNSTEERED, ask };
    const { timeline } = await surveyOf(solver, { ...task.problem, steering });
    return showStep(task, timeline.length - 1, steering);
  }
  const draft = drafts().find((other) => other.problem.name === task.problem.name);
  if (draft) openDraft(draft);
  else showProblem(task);
}

/** Opens the pane, and leaves the editor as it is. */
export async function resumeLesson(id: string): Promise<void> {
  learn(await fetchLesson(id));
}

export async function openLesson(id: string): Promise<void> {
  const lesson = await fetchLesson(id);
  learn(lesson);
  const [first] = lesson.scenes.values();
  if (first) showProblem(first);
}
