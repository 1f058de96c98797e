import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../ui/notice";
import type { Task } from "../work/problem";
import { problem } from "../work/workspace";
import { type Mark, mark } from "./checking";
import { patientSolver } from "./solver";
import "../styles/banner.css";

const HEADLINES = { right: "Right.", wrong: "Not yet.", unread: "" };

function Reply({ task }: { task: Task }): JSX.Element {
  const [solver] = useState(patientSolver);
  useEffect(() => solver.close, []);
  const [typed, setTyped] = useState("");
  const [shown, setShown] = useState<Mark | null>(null);
  const tries = useRef(0);

  function type(reply: string): void {
    tries.current++;
    setTyped(reply);
    setShown(null);
  }
  async function check(reply: string): Promise<void> {
    type(reply);
    const mine = tries.current;
    setShown({ verdict: "unread", remark: "Checking…" });
    const result = await mark(solver, task.original ?? problem.value, task, reply).catch(
      (error): Mark => ({
        verdict: "unread",
        remark: `This cannot be checked. ${messageOf(error)}`,
      }),
    );
    if (mine === tries.current) setShown(result);
  }
  function submit(event: Event): void {
    event.preventDefault();
    void check(typed);
  }

  return (
    <form class="banner-row" onSubmit={submit}>
      {task.asks === "status" ? (
        ["Satisfiable", "Unsatisfiable"].map((word) => (
          <button
            key={word}
            type="button"
            class="button"
            aria-pressed={typed === word}
            onClick={() => void check(word)}
          >
            {word}
          </button>
        ))
      ) : (
        <>
          <label>
            {task.asks === "optimum" ? (
              "The optimum is"
            ) : (
              <span class="math">{task.variable} =</span>
            )}{" "}
            <input
              class="field"
              data-testid="reply"
              required
              maxLength={1000}
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              value={typed}
              onInput={({ currentTarget }) => type(currentTarget.value)}
            />
          </label>
          <button class="button">Check</button>
        </>
      )}
      <p role="status" data-testid="reply-mark" data-verdict={shown?.verdict}>
        {shown && (
          <>
            <strong class={shown.verdict}>{HEADLINES[shown.verdict]}</strong> {shown.remark}{" "}
          </>
        )}
        {task.original && (
          <span class="note">
            Replies are checked against the problem as it was set, without your edits.
          </span>
        )}
      </p>
    </form>
  );
}

/** Anyone can write a link, so its words are plain text and are not passed off as the page's. */
export function TaskView({ task }: { task: Task }): JSX.Element {
  return (
    <details class="banner" open data-testid="task">
      <summary>From the author of the link</summary>
      {(task.note || task.question) && (
        <div class="banner-words" role="group" aria-label="Note and question" tabIndex={0}>
          {task.note && <p>{task.note}</p>}
          {task.question && <p class="question">{task.question}</p>}
        </div>
      )}
      {task.asks && <Reply task={task} />}
    </details>
  );
}
