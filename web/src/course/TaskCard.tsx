import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { SolverWorker } from "../solver/SolverWorker";
import { currentReplay } from "../stepper/stepping";
import { Prose } from "../ui/Prose";
import { messageOf } from "../ui/notice";
import { problem } from "../work/workspace";
import type { Solver } from "./asking";
import { finish, finished } from "./course";
import type { Task } from "./lesson";
import { checkRun } from "./runs";
import { isOnPage, solverIn, startTask } from "./showing";
import { report, reveal } from "./sight";
import { type Objection, checkNumbers, checkText } from "./tasks";

const SUCCESS = {
  edit: "Your text allows what it should, and forbids the rest.",
  numbers: "The solver has tried your answer against every condition.",
  steer: "Your run does what was asked.",
};

async function check(solver: Solver, task: Task, typed: readonly string[]): Promise<Objection> {
  if (task.kind === "numbers") return checkNumbers(solver, task, typed);
  if (task.kind === "edit") {
    if (problem.value.name === task.problem.name)
      return checkText(solver, task, problem.value.text);
    return "Another problem is in the editor. Press Start, then write your lines.";
  }
  const steering = isOnPage(task.problem) && currentReplay.value?.steering.value;
  if (steering && steering.choices.length > 0) return checkRun(solver, task, steering);
  return "Press Start, then make your choices in the stepper. Leave the text and the settings as they are.";
}

export function TaskCard({ task, id }: { task: Task; id: string }): JSX.Element {
  const worker = useMemo(() => new SolverWorker(), []);
  useEffect(() => () => worker.close(), [worker]);
  const [verdict, setVerdict] = useState<{ objection: Objection } | "checking" | null>(null);
  const card = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (verdict) card.current?.scrollIntoView({ block: "nearest" });
  }, [verdict]);

  async function submit(form: HTMLFormElement): Promise<void> {
    setVerdict("checking");
    const typed = [...form.querySelectorAll("input")].map(({ value }) => value);
    const objection = await check(solverIn(worker), task, typed).catch(messageOf);
    setVerdict({ objection });
    if (objection === null) finish(id);
  }

  function start({ currentTarget }: { currentTarget: Element }): void {
    setVerdict(null);
    const part = task.kind === "steer" ? ".drive" : ".source";
    report(startTask(task).then(() => reveal(part, currentTarget)));
  }

  return (
    <form
      class="task"
      ref={card}
      onSubmit={(event) => {
        event.preventDefault();
        void submit(event.currentTarget);
      }}
    >
      <div class="task-row">
        {task.kind === "numbers" ? (
          task.asks.map((name) => (
            <label key={name}>
              <code>{name}</code>
              <input class="field" autocomplete="off" onInput={() => setVerdict(null)} />
            </label>
          ))
        ) : (
          <button type="button" class="button" onClick={start}>
            Start
          </button>
        )}
        <button class="button primary">Check</button>
      </div>
      <p role="status" data-testid="task-verdict">
        {verdict === "checking" ? (
          "Checking…"
        ) : verdict?.objection ? (
          <>
            <strong class="task-no">Not yet.</strong> <Prose text={verdict.objection} />
          </>
        ) : verdict ? (
          <>
            <strong class="task-yes">Right.</strong> {SUCCESS[task.kind]}
          </>
        ) : (
          finished.value.includes(id) && <span class="note">You have done this task before.</span>
        )}
      </p>
    </form>
  );
}
